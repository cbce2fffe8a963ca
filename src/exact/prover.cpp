#include "exact/prover.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace axial3::exact {
namespace {

constexpr double kFirstRise = 1;
constexpr double kTreeGrowth = 5;
constexpr double kStretch = 1.6;
constexpr double kSmallTree = 10;
constexpr double kFarOff = 5;

}  // namespace

Work Prover::step() {
  if (ascending_) {
    const Work work = ascent_.step();
    ascending_ = !ascent_.settled();
    return work;
  }
  if (tree_) {
    const Work work = tree_->step();
    if (tree_->done()) learnFromTree();
    if (tree_->done() || tree_->outdated()) tree_.reset();
    return work;
  }
  if (!sieve_) aim();
  return sieve_->done() ? plantTree() : sieve_->step();
}

void Prover::aim() {
  if (rise_ == 0) rise_ = kFirstRise * ascent_.spread();
  const double lower = bracket_.lower();
  rise_ = std::clamp(rise_, excess_.margin(lower) / 2,
                     std::max(excess_.margin(lower), bracket_.target() - lower));
  target_ = lower + rise_;
  const double grain = excess_.grain(target_);
  if (grain > 0) target_ = lower + (std::ceil(rise_ / grain) - 1) * grain;
  // One slightly larger tree is cheaper than two.
  if (!overflowed_ && target_ + (kStretch - 1) * rise_ >= bracket_.target())
    target_ = bracket_.target();
  target_ = std::min(target_, bracket_.target());
  lastRise_ = target_ - lower + grain;
  sieve_ = Sieve::within(excess_, ascent_.prices(), target_);
}

Work Prover::plantTree() {
  cells_ = sieve_->cells().size();
  overflowed_ = sieve_->overflowed();
  if (overflowed_) {
    // Both a lower target and better prices shorten the list.
    rise_ /= 4;
    leap_ = 2;
    ascending_ = true;
  } else {
    tree_.emplace(excess_, bracket_, std::move(sieve_->cells()), sieve_->prices(), target_);
  }
  sieve_.reset();
  return 30 * static_cast<Work>(cells_);
}

// Trees grow about exponentially with the target. The next rise aims at a fixed factor, so that
// all earlier trees together cost a fraction of the last.
void Prover::learnFromTree() {
  const double nodes = static_cast<double>(tree_->nodes()) + kSmallTree;
  const double growth = nodes / std::max(lastNodes_, kSmallTree);
  if (cells_ == lastCells_ && growth < 1.1) {
    // Nothing changed: the next costs of interest may be many powers of ten away.
    rise_ = lastRise_ * leap_;
    leap_ = std::min(leap_ * leap_, 1e30);
  } else {
    rise_ =
        lastRise_ * std::clamp(std::log(kTreeGrowth) / std::log(std::max(growth, 1.01)), 0.3, 2.0);
    leap_ = 2;
  }
  lastNodes_ = nodes;
  lastCells_ = cells_;
}

bool Prover::farOff() const {
  return overflowed_ || (rise_ > 0 && bracket_.target() - bracket_.lower() > kFarOff * rise_);
}

}  // namespace axial3::exact
