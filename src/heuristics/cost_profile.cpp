#include "heuristics/cost_profile.hpp"

#include <algorithm>
#include <cmath>

namespace axial3 {
namespace {

// The least magnitude of a cost that is not 0.
double finestCost(const Problem& problem, double shift) {
  if (problem.lowest() + shift > 0) return problem.lowest() + shift;
  double finest = kForbidden;
  for (const double cost : problem.costs()) {
    const double magnitude = std::abs(cost + shift);
    if (magnitude < finest && magnitude > 0) finest = magnitude;
  }
  return finest;
}

double negligibleProbability(const Problem& problem, double shift) {
  const double coarsest =
      std::max(std::abs(problem.lowest() + shift), std::abs(problem.highest() + shift));
  const double spread = coarsest > 0 ? finestCost(problem, shift) / coarsest : 1;
  // The floor keeps probabilities far from the denormal numbers, on which arithmetic crawls.
  return std::max(0x1p-50 * spread, 1e-100);
}

}  // namespace

CostProfile::CostProfile(const Problem& source)
    : problem(source),
      shift(source.sense() == Sense::maximize ? -source.lowest() : 0),
      negligible(negligibleProbability(source, shift)),
      allowedInLayer(source.layers()),
      allowedInRow(source.layers(), source.rows()),
      allowedInColumn(source.layers(), source.columns()),
      leastInRow(source.layers(), source.rows()) {
  const std::vector<double> zeros(problem.columns());
  for (int k = 0; k < problem.layers(); ++k) {
    std::fill_n(allowedInRow[k].begin(), problem.rows(), problem.columns());
    std::fill_n(allowedInColumn[k].begin(), problem.columns(), problem.rows());
    allowedInLayer[k] = problem.rows() * problem.columns();
    for (int i = 0; i < problem.rows(); ++i) {
      const double* costs = problem.row(k, i);
      leastInRow[k][i] = kernels::leastScore(costs, shift, 0, zeros);
      if (problem.forbiddenCells() == 0) continue;
      for (int j = 0; j < problem.columns(); ++j) {
        const int forbidden = costs[j] == kForbidden ? 1 : 0;
        allowedInRow[k][i] -= forbidden;
        allowedInColumn[k][j] -= forbidden;
        allowedInLayer[k] -= forbidden;
      }
    }
  }
}

kernels::Matrix CostProfile::matrix(int layer) const {
  return {problem.row(layer, 0), problem.rows(), problem.columns(), shift,
          allowedInLayer[layer] < problem.rows() * problem.columns()};
}

}  // namespace axial3
