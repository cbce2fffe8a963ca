#pragma once

#include <vector>

#include "exact/bracket.hpp"
#include "exact/branching.hpp"
#include "exact/node.hpp"

namespace axial3::exact {

// Depth-first branch and bound on a list of cells. It finds the best assignment within a target, or
// shows that there is none.
class Tree {
 public:
  // `cells` must hold a best assignment, if there is one within `target`.
  Tree(const Excess& excess, Bracket& bracket, std::vector<Cell> cells, const Prices& prices,
       double target, std::size_t snapshotBytes = 10 << 20);
  Tree(const Tree&) = delete;
  Tree& operator=(const Tree&) = delete;

  Work step();
  [[nodiscard]] bool done() const { return done_; }
  [[nodiscard]] std::int64_t nodes() const { return nodes_; }
  // A better assignment has brought the target so far down that the tolerances no longer suit it.
  [[nodiscard]] bool outdated() const { return target() < target_ / 4; }

 private:
  struct Decision {
    Pair pair;
    bool together = true;  // tried first, so the other branch is still to come
  };
  struct Snapshot {
    int depth = -1;
    Node node;
  };

  [[nodiscard]] double target() const { return std::min(target_, bracket_.target()); }
  [[nodiscard]] double blur() const;
  void conclude(bool solved);
  bool constrainOverused();
  void offer(const std::vector<int>& cells);
  void branch(const Pair& pair);
  void backtrack();
  void enterNode();

  Bracket& bracket_;
  double target_;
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
