#include "exact/improve/improver.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "exact/improve/completion.hpp"

namespace axial3::exact {
namespace {

constexpr int kLargestWidth = 1 << 13;
// Temperatures, as parts of a layer's tenth reduced cost. No one value suits every problem, and
// taking them in turn also keeps beams of equal width from repeating each other.
constexpr std::array<double, 5> kHeats{0.3, 0.25, 0.2, 0.25, 0.15};
// If this many beams find no plan at all, the next ones are hotter, and pay less heed to costs.
constexpr int kPassesForCost = 3;
constexpr double kHeatForAny = 5;

}  // namespace

Improver::Improver(const Excess& excess, Ascent& ascent, Bracket& bracket)
    : excess_(excess), ascent_(ascent), bracket_(bracket), seats_(excess), reassignment_(seats_) {
  polish(bracket.best());
}

// Local search on the greedy plan comes first, and its prices may help the ascent.
Work Improver::step() {
  if (!reassignment_.done()) {
    const Work work = reassignment_.advance(kStepWork);
    bracket_.offer(seats_.planOf(reassignment_.cells()));
    if (reassignment_.done() && passes_ == 0 && !ascent_.settled()) suggestPrices();
    return work;
  }
  if (beam_) return beam_->done() ? finishBeam() : beam_->step(bracket_.cutoff());
  if (!sieve_) {
    const double room = roomUnder(bracket_.cutoff(), ascent_.prices().bound());
    sieve_.emplace(excess_, ascent_.prices(), quota(), room, passes_);
  }
  return sieve_->done() ? startBeam() : sieve_->step();
}

void Improver::suggestPrices() {
  Prices prices = ascent_.prices();
  std::fill(prices.values.begin(), prices.values.end(), 0);
  for (const int axis : {kRows, kColumns})
    seats_.copyPrices(axis, reassignment_.prices(axis), prices);
  ascent_.suggest(std::move(prices.values));
}

// Enough cells that a layer still has about ten free ones when 15 uses are left, and a few more
// with each pass.
int Improver::quota() const {
  const Cube& cube = excess_.cube();
  const double used = std::max(0, cube.planSize() - 15);
  const auto freePart = [&](int axis) {
    return 1 - used / std::max<double>(cube.planSize(), cube.layout().axes[axis].room());
  };
  const double enough = std::min(1e6, 10 / (freePart(kRows) * freePart(kColumns)));
  return static_cast<int>(enough) + 4 * std::min(passes_, 16);
}

Work Improver::startBeam() {
  std::vector<Cell>& cells = sieve_->cells();
  const auto work = 30 * static_cast<Work>(cells.size());
  const bool seeksAny = bracket_.best().empty() && passes_ >= kPassesForCost;
  const double temperature = (seeksAny ? kHeatForAny : 1) * kHeats[passes_ % kHeats.size()] *
                             sieve_->typicalReducedCost(10).value_or(1);
  beam_.emplace(std::move(cells), sieve_->prices(), excess_.cube(), temperature, width_);
  sieve_.reset();
  return work;
}

Work Improver::finishBeam() {
  const Cube& cube = excess_.cube();
  Plan plan = beam_->result();
  beam_.reset();
  ++passes_;
  width_ = std::min(3 * width_, kLargestWidth);

  // Idle cells are the ones to give way if members have been left short.
  if (!bracket_.isPlan(plan))
    std::erase_if(plan, [&](const Index& cell) { return cube.isIdle(cell); });
  const Work left = cube.planSize() - std::ssize(plan);
  const Work freeRows =
      std::min<Work>(cube.rows(), cube.layout().axes[kRows].room() - std::ssize(plan));
  const Work work =
      std::min<Work>(left, cube.layers()) * std::max<Work>(freeRows, 1) * cube.columns();
  if (work > 100 * kStepWork) return kStepWork;  // too early a dead end to be worth finishing
  plan = completeGreedily(cube, plan);
  bracket_.offer(plan);
  polish(plan);
  return work;
}

void Improver::polish(const Plan& plan) {
  if (!bracket_.isPlan(plan)) return;
  if (auto seated = seats_.seat(plan)) reassignment_.start(std::move(*seated));
}

}  // namespace axial3::exact
