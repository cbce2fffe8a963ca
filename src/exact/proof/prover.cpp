#include "exact/proof/prover.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace axial3::exact {
namespace {

constexpr double kTreeGrowth = 5;
// Added to every count of nodes, since the growth of tiny trees says little.
constexpr double kSmallTree = 10;
// Better prices shorten the list, which pays for more rounds of the ascent once it is this long.
constexpr std::size_t kLongList = 20'000;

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

// The next tree covers the totals from the bound up to, but not including, bound + rise.
void Prover::aim() {
  const double lower = bracket_.lower();
  const double margin = excess_.margin(lower);
  const double gap = bracket_.cutoff() - lower;
  rise_ = std::clamp(rise_ > 0 ? rise_ : ascent_.spread(), margin, std::max(margin, gap));
  const double grain = excess_.grain(lower + rise_);
  threshold_ = lower + (grain > 0 ? (std::ceil(rise_ / grain) - 1) * grain : rise_);
  // One slightly larger tree is cheaper than two.
  const double stretch = overflowed_ ? 0 : 0.6 * rise_;
  if (threshold_ + stretch >= bracket_.cutoff()) threshold_ = bracket_.cutoff();
  lastRise_ = threshold_ - lower + grain;
  sieve_.emplace(excess_, ascent_.prices(), threshold_);
}

Work Prover::plantTree() {
  cells_ = sieve_->cells().size();
  overflowed_ = sieve_->overflowed();
  if (overflowed_) {
    // Both a lower threshold and better prices shorten the list.
    rise_ /= 4;
    leap_ = 2;
    ascending_ = true;
  } else {
    tree_.emplace(excess_, bracket_, std::move(sieve_->cells()), sieve_->prices(), threshold_);
  }
  sieve_.reset();
  return 30 * static_cast<Work>(cells_);
}

// Trees grow about exponentially with the threshold. The next rise aims at a fixed factor, so that
// all earlier trees together cost a fraction of the last.
void Prover::learnFromTree() {
  const double nodes = static_cast<double>(tree_->nodes()) + kSmallTree;
  const double growth = nodes / std::max(lastNodes_, kSmallTree);
  if (cells_ == lastCells_ && growth < 1.1) {
    // Nothing changed: the next costs of interest may be many powers of ten away.
    rise_ = lastRise_ * leap_;
    leap_ = std::min(leap_ * leap_, 1e30);
  } else {
    const double factor = std::log(kTreeGrowth) / std::log(std::max(growth, 1.01));
    rise_ = lastRise_ * std::clamp(factor, 0.3, 2.0);
    leap_ = 2;
  }
  // A tree that ends at its root shows that there are better prices to be had.
  ascending_ = tree_->nodes() == 0 || cells_ > kLongList;
  lastNodes_ = nodes;
  lastCells_ = cells_;
}

bool Prover::nearProof() const {
  return lastNodes_ > 0 && !overflowed_ && bracket_.cutoff() - bracket_.lower() <= 5 * rise_;
}

}  // namespace axial3::exact
