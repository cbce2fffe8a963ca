#pragma once

#include <optional>

#include "heuristics/common/pass.hpp"
#include "problem/problem.hpp"

namespace axial3 {

// Ties go to the smallest row, then to the smallest column. None if every free cell is forbidden.
[[nodiscard]] std::optional<Triple> cheapestFreeCell(const Problem& problem, int layer,
                                                     const Pass& pass);

// Takes the cheapest free cell of each layer in turn.
[[nodiscard]] Assignment greedy(const Problem& problem);

}  // namespace axial3
