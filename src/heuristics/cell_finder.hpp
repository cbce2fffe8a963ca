#pragma once

#include <optional>
#include <span>
#include <vector>

#include "heuristics/common/cost_profile.hpp"
#include "heuristics/common/pass.hpp"

namespace axial3 {

// (9): finds the free cell of a layer with the least c − R[i] − S[j], the smallest i and then the
// smallest j on a tie. It reads few of the layer's costs, yet finds just what a full scan would.
class CellFinder {
 public:
  // None if every free cell is forbidden.
  std::optional<Triple> find(const CostProfile& costs, int layer, const Pass& pass,
                             std::span<const double> r, std::span<const double> s);

 private:
  std::vector<double> openColumns_;
};

}  // namespace axial3
