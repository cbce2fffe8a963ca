#pragma once

#include <algorithm>
#include <vector>

#include "exact/common/bracket.hpp"
#include "exact/proof/branching.hpp"
#include "exact/proof/node.hpp"

namespace axial3::exact {

// Depth-first branch and bound on a list of cells. It finds the best assignment within a threshold,
// or shows that there is none.
class Tree {
 public:
  // `cells` must hold a best assignment, if there is one within `threshold`.
  Tree(const Excess& excess, Bracket& bracket, std::vector<Cell> cells, const Prices& prices,
       double threshold, std::size_t snapshotBytes = 10 << 20);
  Tree(const Tree&) = delete;
  Tree& operator=(const Tree&) = delete;

  Work step();
  [[nodiscard]] bool done() const { return done_; }
  [[nodiscard]] std::int64_t nodes() const { return nodes_; }
  // A better assignment has brought the pruning level too far down for the tolerances.
  [[nodiscard]] bool outdated() const { return pruningLevel() < threshold_ / 4; }

 private:
  struct Decision {
    Pair pair;
    bool together = true;  // tried first, so the other branch is still to come
  };
  struct Snapshot {
    int depth = -1;
    Node node;
  };

  // A node whose bound is above this is closed. It falls as better assignments are found.
  [[nodiscard]] double pruningLevel() const { return std::min(threshold_, bracket_.cutoff()); }
  [[nodiscard]] double objectiveTolerance() const;
  void conclude(bool solved);
  [[nodiscard]] bool deservesRestart(bool solved, double bound) const;
  void restart();
  void settleSolved(double bound, double room);
  void settleUnsolved();
  void splitAnywhere();
  void offer(const std::vector<int>& cells);
  void branch(const Pair& pair);
  void backtrack();
  void enterNode();

  Bracket& bracket_;
  double threshold_;
  std::size_t snapshotBytes_;
  Model model_;
  Branching branching_;
  bool done_ = false;
  std::int64_t nodes_ = 0;

  Node node_;
  int pivots_ = 0;
  bool restarted_ = false;
  std::vector<Decision> path_;
  int depth_ = 0;  // the number of branches still to come
  // The nodes at the deepest open branches, as a ring. The others are rebuilt from the root.
  std::vector<Snapshot> snapshots_;
  Node root_;
};

}  // namespace axial3::exact
