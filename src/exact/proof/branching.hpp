#pragma once

#include <optional>
#include <vector>

#include "exact/proof/node.hpp"

namespace axial3::exact {

// Chooses the pair of members on which a node is split (Ryan and Foster's rule). Keeping a pair
// apart bans a whole line of cells, so the two branches are better balanced than with one cell.
class Branching {
 public:
  // A pair that the relaxed solution has partly together; none if that solution is integral.
  std::optional<Pair> fractionalPair(const Node& node, double room);
  // Any pair that costs both branches a cell; none if no layer has two cells.
  static std::optional<Pair> anyPair(const Node& node);

 private:
  struct Candidate {
    int basisRow = 0;
    std::array<int, 2> axes{};
    int otherSlot = 0;
    int next = 0;  // with the same first slot
    double value = 0;
  };

  void measureFreedom(const Simplex& simplex, double room);
  void collect(const Node& node);

  std::vector<Candidate> candidates_;
  std::vector<int> firstCandidate_;  // by slot
  std::vector<double> freedom_;      // by slot
};

}  // namespace axial3::exact
