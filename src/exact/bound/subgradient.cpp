#include "exact/bound/subgradient.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "problem/lanes.hpp"

namespace axial3::exact {
namespace {

constexpr double kDeflection = 0.7;
constexpr double kLongestStride = 0.45;  // of the radius

}  // namespace

Work Subgradient::renewCore(std::span<const Cell> cells, std::size_t kept, Prices& prices) {
  const auto isCheaper = [&](const Entry& a, const Entry& b) {
    return a.reduced(prices.values.data()) < b.reduced(prices.values.data());
  };
  for (std::vector<Entry>& entries : core_) {
    if (entries.size() <= kept) continue;
    std::stable_sort(entries.begin(), entries.end(), isCheaper);
    entries.resize(kept);
  }
  for (const Cell& cell : cells) {
    const Entry entry{prices.numbering.request(kRows, cell.index[kRows]),
                      prices.numbering.request(kColumns, cell.index[kColumns]), cell.excess};
    std::vector<Entry>& entries = core_[cell.index[kLayers]];
    const auto isSame = [&](const Entry& other) {
      return other.row == entry.row && other.column == entry.column;
    };
    if (std::none_of(entries.begin(), entries.end(), isSame)) entries.push_back(entry);
  }
  prices.values.resize(prices.numbering.size());
  coreSize_ = 0;
  for (const std::vector<Entry>& entries : core_) coreSize_ += static_cast<Work>(entries.size());
  return 30 * coreSize_;
}

void Subgradient::start(const Prices& prices, double radius, double stride) {
  const int layers = static_cast<int>(core_.size());
  trial_ = prices.values;
  trial_.push_back(0);
  peak_ = lowest_ = highest_ = trial_;
  for (int slot = layers; slot < prices.numbering.size(); ++slot) {
    lowest_[slot] -= radius;
    highest_[slot] += radius;
    if (prices.numbering.isOptional(slot)) highest_[slot] = std::min(highest_[slot], 0.0);
  }
  gradient_.resize(trial_.size());
  direction_.assign(trial_.size(), 0);
  peakValue_ = lagrangianBound(prices.values);
  radius_ = radius;
  stride_ = std::min(stride, kLongestStride * radius);
  // The larger the problem, the more the pass that follows outweighs these steps.
  stepsLeft_ = 30 + layers;
  failures_ = 0;
}

Work Subgradient::step() {
  Work work = 0;
  for (; stepsLeft_ > 0 && work < kStepWork; --stepsLeft_) {
    const double value = evaluate();
    adaptStride(value > peakValue_);
    if (value > peakValue_) {
      peakValue_ = value;
      peak_ = trial_;
    }
    move();
    work += coreSize_ + 3 * static_cast<Work>(trial_.size());
  }
  return work;
}

bool Subgradient::peakIsFarOut() const {
  for (std::size_t slot = core_.size(); slot + 1 < peak_.size(); ++slot) {
    if (std::abs(peak_[slot] - (lowest_[slot] + radius_)) > radius_ / 2) return true;
  }
  return false;
}

// The two lanes take the two halves, which may share the middle entry.
const Subgradient::Entry& Subgradient::cheapestOf(const std::vector<Entry>& entries,
                                                  const double* prices) {
  const int half = static_cast<int>(entries.size() + 1) / 2;
  const Entry* low = entries.data();
  const Entry* high = low + (entries.size() - half);
  Lanes least{kForbidden, kForbidden};
  Lanes where{};
  Lanes here{0, static_cast<double>(high - low)};
  for (int at = 0; at < half; ++at, here += 1) {
    const Lanes reduced{low[at].reduced(prices), high[at].reduced(prices)};
    where = reduced < least ? here : where;
    least = lesser(least, reduced);
  }
  const std::array<double, 2> places{where[0], where[1]};
  return low[static_cast<int>(places[least[1] < least[0] ? 1 : 0])];
}

// L(p) = Σ p[i] + Σ p[j] + Σ_k min (excess − p[i] − p[j]), and its subgradient
// g[member] = 1 − the number of layers whose minimum uses the member.
double Subgradient::evaluate() {
  double value = 0;
  for (std::size_t slot = core_.size(); slot < trial_.size(); ++slot) {
    value += trial_[slot];
    gradient_[slot] = 1;
  }
  for (std::size_t layer = 0; layer < core_.size(); ++layer) {
    const Entry& chosen = cheapestOf(core_[layer], trial_.data());
    trial_[layer] = chosen.reduced(trial_.data());
    value += trial_[layer];
    --gradient_[chosen.row];
    --gradient_[chosen.column];
  }
  twins_.average(gradient_);
  return value;
}

// The stride follows its own record. Polyak's rule would scale it by the best known cost, which
// may be missing, or hold a penalty of 1e300.
void Subgradient::adaptStride(bool gained) {
  const int patience = 4 + static_cast<int>(core_.size()) / 22;
  if (gained) {
    stride_ = std::min(1.1 * stride_, kLongestStride * radius_);
    failures_ = 0;
  } else if (++failures_ == patience) {
    stride_ *= 0.55;
    failures_ = 0;
  }
}

// d ← β d + (1 − β) g, then p ← p + stride · √L · d / |d| within the box. The memory in d damps the
// zigzag of plain steps, and |d| leaves out the prices that the box holds back.
void Subgradient::move() {
  const std::size_t layers = core_.size();
  Lanes squares{};
  for (std::size_t slot = layers; slot + 1 < trial_.size(); slot += 2) {
    const Lanes direction = kDeflection * loadLanes(&direction_[slot]) +
                            (1 - kDeflection) * loadLanes(&gradient_[slot]);
    storeLanes(&direction_[slot], direction);
    const Lanes price = loadLanes(&trial_[slot]);
    const Lanes room =
        direction > 0 ? loadLanes(&highest_[slot]) - price : price - loadLanes(&lowest_[slot]);
    squares += room > 0 ? direction * direction : Lanes{};
  }
  const double square = squares[0] + squares[1];
  if (square < 1e-6) return;
  const double length = stride_ * std::sqrt(static_cast<double>(layers) / square);
  for (std::size_t slot = layers; slot + 1 < trial_.size(); slot += 2) {
    const Lanes moved = loadLanes(&trial_[slot]) + length * loadLanes(&direction_[slot]);
    storeLanes(&trial_[slot],
               lesser(greater(moved, loadLanes(&lowest_[slot])), loadLanes(&highest_[slot])));
  }
}

}  // namespace axial3::exact
