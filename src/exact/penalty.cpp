#include "exact/penalty.hpp"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "exact/common/safe_sum.hpp"

namespace axial3::exact {
namespace {

constexpr std::size_t kMaxCopiedCells = 1 << 20;
constexpr double kLeastShrinkage = 1024;

}  // namespace

std::optional<Penalty> Penalty::find(const Problem& problem) {
  if (problem.costs().size() > kMaxCopiedCells) return std::nullopt;
  const double widest = (problem.highest() - problem.lowest()) / kLeastShrinkage / problem.layers();
  Penalty penalty;
  penalty.layers_ = problem.layers();
  penalty.cheapBase_ = problem.lowest();
  double width = 0;
  for (const double cost : problem.costs()) {
    if (cost == kForbidden) continue;
    const double aboveLowest = cost - problem.lowest();
    const double belowHighest = problem.highest() - cost;
    width = std::max(width, std::min(aboveLowest, belowHighest));
    if (width >= widest) return std::nullopt;  // ordinary costs leave here after a cell or two
    if (belowHighest < aboveLowest) penalty.dearBase_ = std::min(penalty.dearBase_, cost);
    penalty.integral_ = penalty.integral_ && cost == std::floor(cost);
  }
  if (width == 0) return std::nullopt;
  // A power of two, so that multiples of it are exact.
  penalty.distance_ = std::ldexp(1.0, std::ilogb(width * problem.layers()) + 2);
  return penalty;
}

Problem Penalty::shrink(const Problem& problem) const {
  std::vector<double> costs(problem.costs().begin(), problem.costs().end());
  for (double& cost : costs) {
    cost = cost < dearBase_ ? cost - cheapBase_ : cost - dearBase_ + distance_;
  }
  return {{problem.layers(), problem.rows(), problem.columns()}, std::move(costs)};
}

// With bound = q · distance + r, an assignment has more than q dear cells, or q of them and offsets
// of at least r.
double Penalty::restoreBound(double bound) const {
  const double dearCells = std::floor(std::max(0.0, bound) / distance_);
  SafeSum sum;
  sum.add(bound);
  sum.add(-dearCells * distance_);
  sum.add(dearCells * dearBase_);
  sum.add((layers_ - dearCells) * cheapBase_);
  return integral_ ? std::ceil(sum.lower()) + 0.0 : sum.lower();
}

}  // namespace axial3::exact
