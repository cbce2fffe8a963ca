#include "exact/proof/simplex.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <utility>

#include "problem/lanes.hpp"

namespace axial3::exact {
namespace {

constexpr double kFeasible = 1e-7;
constexpr double kLeastPivot = 1e-6;
constexpr double kZero = 1e-11;
constexpr int kBlock = 8;

// inverseRow · A[variable]
double entry(const double* inverseRow, const Variable& variable) {
  return inverseRow[variable.slots[0]] + inverseRow[variable.slots[1]] +
         inverseRow[variable.slots[2]];
}

// inverseRow ← inverseRow − factor · pivotRow. Returns |inverseRow|², which is almost free while
// the row is in registers.
double eliminate(double* inverseRow, const double* pivotRow, double factor, int count) {
  Lanes evenSquares{};
  Lanes oddSquares{};
  const auto update = [&](int at) {
    const Lanes lanes = loadLanes(inverseRow + at) - factor * loadLanes(pivotRow + at);
    storeLanes(inverseRow + at, lanes);
    return lanes * lanes;
  };
  for (int at = 0; at < count; at += kBlock) {
    evenSquares += update(at) + update(at + 2);
    oddSquares += update(at + 4) + update(at + 6);
  }
  const Lanes squares = evenSquares + oddSquares;
  return squares[0] + squares[1];
}

}  // namespace

// The first basis is one banned artificial variable for each constraint.
void Simplex::start(std::vector<Variable> variables, std::vector<double> reduced,
                    std::vector<double> prices, double tolerance) {
  const int size = static_cast<int>(prices.size());
  const auto none = static_cast<std::uint16_t>(size);
  stride_ = (size + kBlock) / kBlock * kBlock;  // with a column of zeros for `none`
  tolerance_ = tolerance;
  objective_ = std::accumulate(prices.begin(), prices.end(), 0.0);
  inverse_.assign(static_cast<std::size_t>(size) * stride_, 0);
  for (int basisRow = 0; basisRow < size; ++basisRow) inverse_[basisRow * stride_ + basisRow] = 1;
  prices_ = std::move(prices);
  prices_.resize(stride_);
  basic_.assign(size, {{none, none, none}, true});
  values_.assign(size, 1);
  weights_.assign(size, 1);
  nonbasic_ = std::move(variables);
  reduced_ = std::move(reduced);
}

std::size_t Simplex::bytes() const {
  return sizeof(double) * inverse_.size() +
         (sizeof(Variable) + 2 * sizeof(double)) * reduced_.size();
}

Simplex::Outcome Simplex::iterate(double objectiveLimit, Work& work) {
  if (objective_ > objectiveLimit) return Outcome::cutOff;
  const int leaving = chooseLeaving();
  if (leaving < 0) return Outcome::optimal;
  const double violation = std::abs(values_[leaving]);
  const double sign = values_[leaving] > 0 ? 1 : -1;
  const int entering = chooseEntering(leaving, sign);
  work += 3 * constraints() + 3 * static_cast<Work>(nonbasic_.size()) / 2;

  // Without an entering variable the prices can rise for ever: the problem is infeasible.
  const double length = entering < 0 ? std::numeric_limits<double>::infinity()
                                     : std::max(0.0, reduced_[entering]) / slopes_[entering];
  if (objective_ + length * violation > objectiveLimit) {
    const double enough = (2 * (objectiveLimit - objective_) + 64 * tolerance_) / violation;
    movePrices(leaving, sign * std::min(length, enough));
    return Outcome::cutOff;
  }
  objective_ += length * violation;
  movePrices(leaving, sign * length);
  for (std::size_t at = 0; at < reduced_.size(); ++at) reduced_[at] -= length * slopes_[at];
  work += updateInverse(leaving, nonbasic_[entering]);

  std::swap(basic_[leaving], nonbasic_[entering]);
  reduced_[entering] = length;
  if (nonbasic_[entering].banned) {
    nonbasic_[entering] = nonbasic_.back();
    reduced_[entering] = reduced_.back();
    nonbasic_.pop_back();
    reduced_.pop_back();
  }
  return Outcome::pivoted;
}

// argmax violation² / weight: the steepest edge.
int Simplex::chooseLeaving() const {
  int leaving = -1;
  double steepest = 0;
  for (int basisRow = 0; basisRow < constraints(); ++basisRow) {
    // A banned variable is violated on both sides. Arithmetic spares an unpredictable branch.
    const double value = values_[basisRow];
    const double counted = basic_[basisRow].banned;
    const double violation = (std::abs(value) - value + counted * (std::abs(value) + value)) / 2;
    if (violation * violation > steepest * weights_[basisRow] + kFeasible * kFeasible) {
      steepest = violation * violation / weights_[basisRow];
      leaving = basisRow;
    }
  }
  return leaving;
}

// argmin (reduced + tolerance) / slope over positive slopes. The tolerance settles near-ties in
// favour of a large pivot, which keeps the inverse accurate.
int Simplex::chooseEntering(int leaving, double sign) {
  const double* pivotRow = &inverse_[leaving * stride_];
  const int count = static_cast<int>(nonbasic_.size());
  slopes_.resize(count);
  const double tolerance = tolerance_;
  int entering = -1;
  double least = std::numeric_limits<double>::max();
  for (int at = 0; at < count; ++at) {
    const double slope = slopes_[at] = sign * entry(pivotRow, nonbasic_[at]);
    if (reduced_[at] + tolerance < least * slope && slope > kLeastPivot) {
      least = (std::max(0.0, reduced_[at]) + tolerance) / slope;
      entering = at;
    }
  }
  return entering;
}

// p ← p + length · (the leaving row of the inverse)
void Simplex::movePrices(int leaving, double length) {
  eliminate(prices_.data(), &inverse_[leaving * stride_], -length, stride_);
}

// One Gauss–Jordan step, on the inverse and the basic values.
Work Simplex::updateInverse(int leaving, const Variable& entering) {
  const Variable variable = entering;
  const int stride = stride_;
  double* pivotRow = &inverse_[leaving * stride];
  const double scale = 1 / entry(pivotRow, variable);
  for (int at = 0; at < stride; ++at) pivotRow[at] *= scale;
  weights_[leaving] *= scale * scale;
  const double value = values_[leaving] *= scale;

  // Listing the basis rows that change first spares a branch for each that cannot be predicted.
  const int size = constraints();
  changes_.resize(size);
  int count = 0;
  for (int basisRow = 0; basisRow < size; ++basisRow) {
    const double factor = entry(&inverse_[basisRow * stride], variable);
    changes_[count] = {basisRow, factor};
    count += static_cast<int>(std::abs(factor) > kZero) & static_cast<int>(basisRow != leaving);
  }
  for (const auto [basisRow, factor] : std::span(changes_.data(), count)) {
    values_[basisRow] -= factor * value;
    weights_[basisRow] = eliminate(&inverse_[basisRow * stride], pivotRow, factor, stride);
  }
  return 3 * size + static_cast<Work>(count) * (4 + stride / 4);
}

}  // namespace axial3::exact
