#include "heuristics/cell_finder.hpp"

#include "heuristics/common/kernels.hpp"

namespace axial3 {
namespace {

// The best cell so far. It starts before every cell, so that an infinite score never ties with it.
struct Leader {
  double score = kForbidden;
  int row = -1;
  int column = -1;

  [[nodiscard]] bool threatenedBy(double rival, int i) const {
    return rival <= score && (rival < score || i <= row);
  }

  void challenge(double rival, int i, int j) {
    if (threatenedBy(rival, i) && (rival < score || i < row || j < column)) *this = {rival, i, j};
  }
};

}  // namespace

std::optional<Triple> CellFinder::find(const CostProfile& costs, int layer, const Pass& pass,
                                       std::span<const double> r, std::span<const double> s) {
  // An S of −∞ gives a used column a score of +∞, so no loop below needs to test for one.
  openColumns_.assign(s.begin(), s.end());
  const std::span<double> open = openColumns_;
  for (const Triple used : pass.cells()) open[used.column] = -kForbidden;

  // The winner is nearly always one of the cheapest few in its row.
  Leader leader;
  for (const int i : pass.freeRows()) {
    for (const CheapCell cell : costs.shortlist(layer, i)) {
      leader.challenge(cell.cost - r[i] - open[cell.column], i, cell.column);
    }
  }

  // A row is read only if the rest of it could still win. The bound holds with rounding too,
  // because subtraction is monotone.
  const double greatestS = kernels::greatest(open);
  const std::span<const double> rest = costs.leastOffShortlist[layer];
  for (const int i : pass.freeRows()) {
    if (!leader.threatenedBy(rest[i] - r[i] - greatestS, i)) continue;
    const double* row = costs.problem.row(layer, i);
    const double least = kernels::leastScore(row, costs.shift, r[i], open);
    if (!leader.threatenedBy(least, i)) continue;
    int j = 0;
    while (row[j] + costs.shift - r[i] - open[j] > least) ++j;
    leader.challenge(least, i, j);
  }
  if (leader.row < 0) return std::nullopt;
  return Triple{layer, leader.row, leader.column};
}

}  // namespace axial3
