#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "exact/common/bracket.hpp"
#include "exact/common/work.hpp"

namespace axial3::exact {

// A quick proof of infeasibility. Seen along any one axis, an assignment is a bipartite matching
// between the other two, with one edge for each layer; so each of the three projections of the
// allowed cells must hold a matching that large.
class Projections : public Task {
 public:
  Projections(const Problem& problem, Bracket& bracket);

  Work step() override;
  [[nodiscard]] bool done() const { return matched_ == graphs_.size(); }

 private:
  // A bipartite graph as one bit set for each member of its shorter side.
  class Graph {
   public:
    Graph(int first, int second);
    void connect(int first, int second);
    // Adds one edge to the matching, if it is not yet the largest.
    bool augment(Work& work);
    [[nodiscard]] int matchingSize() const { return matchingSize_; }

   private:
    bool swapped_;
    int words_;
    std::vector<std::uint64_t> edges_;
    std::vector<int> partner_;  // of each member of the shorter side, or −1
    int matchingSize_ = 0;
  };

  const Problem& problem_;
  Bracket& bracket_;
  std::array<Graph, 3> graphs_;
  std::size_t scanned_ = 0;
  std::size_t matched_ = 0;
};

}  // namespace axial3::exact
