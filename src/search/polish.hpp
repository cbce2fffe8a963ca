#pragma once

#include <vector>

#include "problem/problem.hpp"

namespace axial3::search {

// Improves a full assignment until no new choice along any one axis lowers its cost by more than
// rounding. The cells are in the problem's standard form, and come back in layer order.
//
// Throws std::invalid_argument unless they are a full assignment of allowed cells.
[[nodiscard]] std::vector<Triple> polish(const Problem& problem, std::vector<Triple> cells);

}  // namespace axial3::search
