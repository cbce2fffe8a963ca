#include "heuristics/greedy.hpp"

namespace axial3 {

std::optional<Triple> cheapestFreeCell(const Problem& problem, int layer, const Pass& pass) {
  std::optional<Triple> cheapest;
  double least = kForbidden;
  for (const int i : pass.freeRows()) {
    const double* costs = problem.row(layer, i);
    for (int j = 0; j < problem.columns(); ++j) {
      if (costs[j] < least && !pass.columnUsed(j)) {
        least = costs[j];
        cheapest = Triple{layer, i, j};
      }
    }
  }
  return cheapest;
}

Assignment greedy(const Problem& problem) {
  Pass pass(problem);
  for (int layer = 0; layer < problem.layers(); ++layer) {
    if (const auto cell = cheapestFreeCell(problem, layer, pass)) pass.take(*cell);
  }
  return problem.userAssignment(pass.cells());
}

}  // namespace axial3
