#pragma once

#include <vector>

#include "problem/problem.hpp"

namespace axial3::exact {

// Gives each layer that `cells` lacks its cheapest free cell, and stops at a layer that has none.
[[nodiscard]] std::vector<Triple> completeGreedily(const Problem& problem,
                                                   std::vector<Triple> cells);

}  // namespace axial3::exact
