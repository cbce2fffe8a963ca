#include "exact/proof/prover.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace axial3::exact {
namespace {

constexpr double kTreeGrowth = 8;
// Added to every tree's effort, since the growth of tiny trees says little.
constexpr double kSmallTree = 10;
// Better prices shorten the list, which pays for more rounds of the ascent once it is this long.
constexpr std::size_t kLongList = 10'000;
// Beyond this, pivots on the whole list cost more than passes over the cube for what a part lacks.
constexpr std::size_t kLongestList = 30'000;
constexpr int kSampleQuota = 16;

// About what a node takes.
double nodeWork(const Cube& cube) { return 5000 + 20.0 * cube.layers() * cube.layers(); }

}  // namespace

Work Prover::step() {
  if (ascending_) {
    const Work work = ascent_.step();
    ascending_ = !ascent_.settled() || !plants_;
    return work;
  }
  if (tree_) {
    const Work work = tree_->step();
    effort_ += static_cast<double>(work) / nodeWork(excess_.cube());
    if (tree_->done()) learnFromTree();
    if (tree_->done() || tree_->outdated()) tree_.reset();
    return work;
  }
  if (sample_) return sample_->done() ? plantTree(*sample_, Tree::List::partial) : sample_->step();
  if (!sieve_) aim();
  return sieve_->done() ? finishSieve() : sieve_->step();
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
  const double stretch = overflows_ == 1 ? 0 : 0.6 * rise_;
  if (threshold_ + stretch >= bracket_.cutoff()) threshold_ = bracket_.cutoff();
  lastRise_ = threshold_ - lower + grain;
  sieve_.emplace(excess_, ascent_.prices(), threshold_, kLongestList);
}

// Both a lower threshold and better prices shorten the list. If they do not help at once, the
// cause is ties, and a sample of the cells serves as well as all.
Work Prover::finishSieve() {
  overflows_ = sieve_->overflowed() ? overflows_ + 1 : 0;
  if (overflows_ == 0) return plantTree(*sieve_, Tree::List::whole);
  sieve_.reset();
  if (overflows_ == 1) {
    rise_ /= 4;
    leap_ = 2;
    ascending_ = true;
  } else {
    const double room = roomUnder(threshold_, ascent_.prices().bound());
    sample_.emplace(excess_, ascent_.prices(), kSampleQuota, room, overflows_);
  }
  return 0;
}

Work Prover::plantTree(Sieve& sieve, Tree::List list) {
  const Work work = 30 * std::ssize(sieve.cells());
  cells_ = list == Tree::List::whole ? sieve.cells().size() : kLongestList;
  tree_.emplace(excess_, bracket_, std::move(sieve.cells()), list, sieve.prices(), threshold_,
                Tree::Memory{}, &endgame_);
  effort_ = 0;
  sieve_.reset();
  sample_.reset();
  return work;
}

// Trees grow about exponentially with the threshold. The next rise aims at a fixed factor, so that
// all earlier trees together cost a fraction of the last.
void Prover::learnFromTree() {
  const double effort = effort_ + kSmallTree;
  const double growth = effort / std::max(lastEffort_, kSmallTree);
  if (cells_ == lastCells_ && growth < 1.2) {
    // Nothing changed: the next costs of interest may be many powers of ten away.
    rise_ = lastRise_ * leap_;
    leap_ = std::min(leap_ * leap_, 1e30);
  } else {
    const double factor = std::log(kTreeGrowth) / std::log(std::max(growth, 1.01));
    rise_ = lastRise_ * std::clamp(factor, 0.3, 2.0);
    leap_ = 2;
  }
  // A tree that ends at its root shows that there are better prices to be had.
  ascending_ = tree_->endedAtRoot() || cells_ > kLongList;
  lastEffort_ = effort;
  lastCells_ = cells_;
}

bool Prover::nearProof() const {
  return lastEffort_ > 0 && overflows_ != 1 && bracket_.cutoff() - bracket_.lower() <= 5 * rise_;
}

}  // namespace axial3::exact
