#include "exact/bound/ascent.hpp"

#include <algorithm>
#include <utility>

namespace axial3::exact {
namespace {

// The cells that a round adds to each layer of the core.
constexpr int kFirstQuota = 5;
constexpr int kLargestQuota = 128;
// A gain for each cell of a plan, as a part of the spread, below which the tree does better than
// climbing.
constexpr double kSmallGain = 0.04;
constexpr int kMaxRounds = 100;

}  // namespace

Ascent::Ascent(const Excess& excess, Bracket& bracket)
    : excess_(excess),
      bracket_(bracket),
      best_(excess.cube()),
      climb_(excess.cube()),
      sieve_(std::in_place, excess, best_, kFirstQuota, kForbidden, 0),
      quota_(kFirstQuota) {}

Work Ascent::step() {
  settled_ = false;
  if (sieve_) return sieve_->done() ? finishRound() : sieve_->step();
  climbed_ = !suggested_;
  if (climbed_ && !climb_.done()) return climb_.step();

  Prices prices = best_;
  if (suggested_) {
    prices.values = std::move(*suggested_);
    prices.values.resize(best_.values.size());
    suggested_.reset();
  } else {
    prices.values.assign(climb_.peak().begin(), climb_.peak().end());
  }
  const double room = climbed_ ? 2 * spread_ : kForbidden;
  sieve_.emplace(excess_, std::move(prices), quota_, room, rounds_);
  return 0;
}

Work Ascent::finishRound() {
  const double before = best_.bound();
  const double bound = sieve_->prices().bound();
  if (rounds_ == 0 || bound > before) {
    best_.values = sieve_->prices().values;
    best_.rebates = sieve_->prices().rebates;
    bracket_.raise(bound);
    measureSpread();
  }
  if (rounds_ == 0) radius_ = spread_;
  if (climbed_) judgeClimb(climb_.peakValue() - before, bound - before);
  ++rounds_;

  // With a plan in it, the core cannot promise more than that costs.
  std::vector<Cell>& cells = sieve_->cells();
  for (const Index& cell : bracket_.best()) cells.push_back({cell, 0, excess_.of(cell)});
  const Work work = climb_.renewCore(cells, 3 * quota_, best_);
  climb_.start(best_, radius_, stride_);
  sieve_.reset();
  return work;
}

// Prices near the best can make near-ties of all the cheap cells, so the first measure sets a
// floor. Where even that finds only ties, the scale is guessed from the gap.
void Ascent::measureSpread() {
  const std::optional<double> typical = sieve_->typicalReducedCost(4);
  if (rounds_ == 0) {
    const double guess = bracket_.cutoff() / excess_.cube().planSize() / 1000;
    spread_ = typical.value_or(std::max(guess, excess_.margin(0)));
    leastSpread_ = spread_ / 4;
  } else if (typical) {
    spread_ = std::max(*typical, leastSpread_);
  }
}

// A trust region: the box grows while the core keeps its promises. When it does not, the box
// shrinks and the core grows.
void Ascent::judgeClimb(double promised, double gained) {
  const int uses = excess_.cube().planSize();
  const double small = kSmallGain * spread_ * uses + 1e-9 * bracket_.lower();
  settled_ = promised <= small || rounds_ >= kMaxRounds;
  if (gained < promised / 10) {
    quota_ = std::min(3 * quota_ / 2, kLargestQuota);
    radius_ /= 2;
  } else if (gained > promised / 2 && climb_.peakIsFarOut()) {
    radius_ = std::min(2 * radius_, kMaxCost);
  }
  // A climb ends on short strides. The next begins on longer ones, so as not to stall early.
  stride_ = std::max({4 * climb_.stride(), promised / uses / 10, settled_ ? spread_ / 3 : 0});
}

}  // namespace axial3::exact
