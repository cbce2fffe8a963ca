#pragma once

#include <vector>

#include "exact/common/excess.hpp"
#include "exact/common/prices.hpp"
#include "exact/proof/simplex.hpp"

namespace axial3::exact {

// The linear program that all nodes of one tree have in common. A member of a long axis gets a
// constraint only once there is demand for it.
struct Model {
  // For a search of the totals up to `threshold`.
  Model(const Excess& excess, std::vector<Cell> picked, const Prices& prices, double threshold);

  // Gives a constraint to each member that the relaxed solution uses more than once, and tells
  // whether `simplex` lacks any of those.
  bool constrainOverused(const Simplex& simplex);

  std::vector<Cell> cells;
  Numbering numbering;  // the members that have a constraint; it only grows
  int layers;
  double perturbation;  // the most that is added to a cost
};

}  // namespace axial3::exact
