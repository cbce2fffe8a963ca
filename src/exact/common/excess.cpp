#include "exact/common/excess.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numeric>

#include "exact/common/safe_sum.hpp"
#include "problem/lanes.hpp"

namespace axial3::exact {
namespace {

constexpr double kExactIntegers = 0x1p53;
constexpr double kRelativeTolerance = 1e-12;

// Adding 2⁵² rounds a smaller number to an integer; from there on every double is one.
bool isWhole(double value) {
  const double size = std::abs(value);
  return (size + 0x1p52 - 0x1p52 == size) | (size >= 0x1p52);
}

}  // namespace

Excess::Excess(const Problem& problem) : problem_(problem) {
  for (int layer = 0; layer < problem.layers(); ++layer) findLayerFloor(layer);
  const auto accept = [&](int axis) {
    for (int index = 0; index < floors_[axis].size() && !blocked_; ++index) {
      const double floor = floors_[axis][index];
      if (floor == kForbidden) blocked_ = Member{axis, index};
      floorSizes_ += std::abs(floor);
      if (axis != kLayers) lifted_ += floor;
    }
    return !blocked_;
  };
  if (!accept(kLayers)) return;
  if (isFull(problem, kRows)) findRowFloors();
  if (!accept(kRows)) return;
  if (isFull(problem, kColumns)) findColumnFloors();
  accept(kColumns);
}

void Excess::findLayerFloor(int layer) {
  const int count = problem_.rows() * problem_.columns();
  const std::span<const double> costs(problem_.row(layer, 0), count);
  const double floor = leastOf(costs.data(), count);
  floors_[kLayers].push_back(floor);
  integral_ = integral_ && std::all_of(costs.begin(), costs.end(), isWhole);
  if (integral_ && floor != kForbidden) refineGrain(costs, floor);
}

// Differences from 2⁵³ up are rounded, but no total that has a grain includes one.
void Excess::refineGrain(std::span<const double> costs, double floor) {
  for (const double cost : costs) {
    if (divisor_ == 1) return;
    const double above = cost - floor;
    if (above == 0 || above >= kExactIntegers || (divisor_ > 0 && isWhole(above / divisor_))) {
      continue;
    }
    divisor_ = static_cast<double>(
        std::gcd(static_cast<std::int64_t>(divisor_), static_cast<std::int64_t>(above)));
  }
}

void Excess::findRowFloors() {
  std::vector<double>& floors = floors_[kRows];
  floors.assign(problem_.rows(), kForbidden);
  for (int k = 0; k < problem_.layers(); ++k) {
    for (int i = 0; i < problem_.rows(); ++i) {
      if (floors[i] == 0) continue;  // it cannot get lower, and ties often bring it there early
      const double least = leastOf(problem_.row(k, i), problem_.columns());
      floors[i] = std::min(floors[i], least - floor(kLayers, k));
    }
  }
}

void Excess::findColumnFloors() {
  std::vector<double>& floors = floors_[kColumns];
  floors.assign(problem_.columns(), kForbidden);
  for (int k = 0; k < problem_.layers(); ++k) {
    const double layerFloor = floor(kLayers, k);
    for (int i = 0; i < problem_.rows(); ++i) {
      const double* costs = problem_.row(k, i);
      const double rowFloor = floor(kRows, i);
      for (int j = 0; j < floors.size(); ++j) {
        floors[j] = std::min(floors[j], costs[j] - layerFloor - rowFloor);
      }
    }
    if (*std::max_element(floors.begin(), floors.end()) == 0) return;
  }
}

double Excess::ceiling() const {
  return problem_.layers() * (problem_.highest() - problem_.lowest()) * (1 + 1e-9);
}

double Excess::grain(double total) const {
  return integral_ && total + lifted_ < kExactIntegers ? std::max(divisor_, 1.0) : 0;
}

// The second term is the rounding that the costs themselves carry: 0.1 + 0.2 ties with 0.3.
double Excess::margin(double total) const {
  if (const double step = grain(total); step > 0) return step;
  const double tolerance = kRelativeTolerance * total + 2 * kEpsilon * floorSizes_;
  return std::max(tolerance, std::numeric_limits<double>::denorm_min());
}

double Excess::roundUp(double bound) const {
  const double step = grain(bound);
  if (step == 0) return bound;
  const double rounded = std::ceil(bound / step) * step;
  return grain(rounded) > 0 ? rounded : bound;
}

double Excess::costBound(double bound) const {
  SafeSum sum;
  sum.add(bound);
  for (const std::vector<double>& floors : floors_) {
    for (const double floor : floors) sum.add(floor);
  }
  return integral_ ? std::ceil(sum.lower()) + 0.0 : sum.lower();
}

}  // namespace axial3::exact
