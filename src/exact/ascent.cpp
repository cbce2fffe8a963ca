#include "exact/ascent.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

namespace axial3::exact {
namespace {

constexpr int kFirstQuota = 5;
constexpr int kLargestQuota = 256;
constexpr int kIterations = 30;
constexpr double kDeflection = 0.7;
constexpr double kGrowth = 1.1;
constexpr double kDecay = 0.55;
constexpr double kPatience = 3;
constexpr double kSettled = 0.03;
constexpr double kFirstStride = 0.45;
constexpr int kMaxRounds = 100;
constexpr double kSpreadFloor = .25;
constexpr double kPatL = 0.045;
constexpr double kReach = 2.0;
constexpr double kRadius = 1;
constexpr double kGood = .5;
constexpr double kBad = .1;
constexpr double kRestride = 4;
constexpr double kPerLayer = 1;
constexpr int kKeep = 3;
constexpr double kQG = 1.5;

}  // namespace

Ascent::Ascent(const Excess& excess, Bracket& bracket)
    : excess_(excess),
      bracket_(bracket),
      best_(excess.problem()),
      sieve_(Sieve::cheapest(excess, best_, kFirstQuota, kForbidden, 0)),
      quota_(kFirstQuota),
      core_(excess.problem().layers()) {}

Work Ascent::step() {
  settled_ = false;
  if (sieve_) return sieve_->done() ? finishRound() : sieve_->step();
  Work work = 0;
  for (; iterationsLeft_ > 0 && work < kStepWork; --iterationsLeft_) {
    iterate();
    work += coreSize_ + 4 * static_cast<Work>(trial_.size());
  }
  if (iterationsLeft_ == 0) {
    Prices prices = best_;
    prices.values = peak_;
    sieve_ = Sieve::cheapest(excess_, std::move(prices), quota_, kReach * spread_, rounds_);
  }
  return work;
}

Work Ascent::finishRound() {
  const int layers = excess_.problem().layers();
  const double bound = lagrangianBound(sieve_->prices().values);
  const double promised = peakValue_ - bestBound_;
  const double gained = bound - bestBound_;
  if (rounds_ == 0 || gained > 0) {
    best_.values = sieve_->prices().values;
    bestBound_ = bound;
    bracket_.raise(bound);
    measureSpread(sieve_->cells());
  }
  if (rounds_ == 0) {
    radius_ = kRadius * spread_;
    stride_ = kFirstStride * radius_;
  } else {
    settled_ = promised <= kSettled * spread_ * layers + 1e-9 * bestBound_ || rounds_ >= kMaxRounds;
    // A core that promises much more than it delivers is too small.
    if (gained < kBad * promised) {
      quota_ = std::min<int>(kQG * quota_, kLargestQuota);
      radius_ /= 2;
    } else if (gained > kGood * promised && pressesOnBox()) {
      radius_ = std::min(2 * radius_, kMaxCost);
    }
    stride_ = std::min(kRestride * stride_, kFirstStride * radius_);
  }
  mergeIntoCore(sieve_->cells());
  sieve_.reset();
  ++rounds_;

  trial_ = peak_ = best_.values;
  peakValue_ = bestBound_;
  lowest_ = highest_ = best_.values;
  for (int slot = layers; slot < trial_.size(); ++slot) {
    lowest_[slot] -= radius_;
    highest_[slot] += radius_;
    if (best_.numbering.isOptional(slot)) highest_[slot] = std::min(highest_[slot], 0.0);
  }
  direction_.assign(trial_.size(), 0);
  gradient_.resize(trial_.size());
  // On a large problem the pass costs far more than the steps, so more of them are worth taking.
  iterationsLeft_ = kIterations + kPerLayer * layers;
  failures_ = 0;
  return 40 * coreSize_;
}

bool Ascent::pressesOnBox() const {
  for (std::size_t slot = core_.size(); slot < peak_.size(); ++slot) {
    if (std::abs(peak_[slot] - (lowest_[slot] + radius_)) > radius_ / 2) return true;
  }
  return false;
}

// The median over the layers of the first positive reduced cost from the fifth cell on: medians
// ignore penalties, and ties say nothing about scale.
void Ascent::measureSpread(const std::vector<Cell>& cells) {
  const double noise = excess_.margin(bestBound_) / 1024;
  std::vector<double> samples;
  for (auto first = cells.begin(); first != cells.end();) {
    const auto last = std::find_if(first, cells.end(), [&](const Cell& cell) {
      return cell.index[kLayers] != first->index[kLayers];
    });
    const auto sample = std::find_if(std::min(first + 4, last - 1, std::less<>()), last,
                                     [&](const Cell& cell) { return cell.reduced > noise; });
    if (sample != last) samples.push_back(sample->reduced);
    first = last;
  }
  if (samples.empty()) {
    if (spread_ == 0)
      spread_ = std::max(excess_.margin(0), 1e-3 * excess_.ceiling() / excess_.problem().layers());
    return;
  }
  const auto median = samples.begin() + (samples.size() - 1) / 2;
  std::nth_element(samples.begin(), median, samples.end());
  if (rounds_ == 0) firstSpread_ = *median;
  spread_ = std::max(*median, kSpreadFloor * firstSpread_);
}

void Ascent::mergeIntoCore(const std::vector<Cell>& cells) {
  const std::vector<double>& prices = best_.values;
  const auto isCheaper = [&](const Entry& a, const Entry& b) {
    return a.excess - prices[a.row] - prices[a.column] <
           b.excess - prices[b.row] - prices[b.column];
  };
  const auto slots = [](const Entry& entry) { return std::pair(entry.row, entry.column); };
  for (std::vector<Entry>& entries : core_) {
    if (entries.size() <= kKeep * quota_) continue;
    std::stable_sort(entries.begin(), entries.end(), isCheaper);
    entries.resize(kKeep * quota_);
  }
  for (const Cell& cell : cells) {
    core_[cell.index[kLayers]].push_back({best_.numbering.request(kRows, cell.index[kRows]),
                                          best_.numbering.request(kColumns, cell.index[kColumns]),
                                          cell.excess});
  }
  best_.values.resize(best_.numbering.size());
  coreSize_ = 0;
  for (std::vector<Entry>& entries : core_) {
    std::sort(entries.begin(), entries.end(),
              [&](const Entry& a, const Entry& b) { return slots(a) < slots(b); });
    const auto same = [&](const Entry& a, const Entry& b) { return slots(a) == slots(b); };
    entries.erase(std::unique(entries.begin(), entries.end(), same), entries.end());
    coreSize_ += static_cast<Work>(entries.size());
  }
}

// L(p) = Σ p[i] + Σ p[j] + Σ_k min (excess − p[i] − p[j]), on the core, and its subgradient
// g[member] = 1 − the number of layers whose minimum uses the member.
double Ascent::evaluate() {
  double value = 0;
  for (std::size_t slot = core_.size(); slot < trial_.size(); ++slot) {
    value += trial_[slot];
    gradient_[slot] = 1;
  }
  const double* prices = trial_.data();
  for (std::size_t layer = 0; layer < core_.size(); ++layer) {
    const std::vector<Entry>& entries = core_[layer];
    double least = kForbidden;
    const Entry* chosen = entries.data();
    for (const Entry& entry : entries) {
      const double reduced = entry.excess - prices[entry.row] - prices[entry.column];
      chosen = reduced < least ? &entry : chosen;
      least = std::min(least, reduced);
    }
    value += trial_[layer] = least;
    --gradient_[chosen->row];
    --gradient_[chosen->column];
  }
  return value;
}

// d ← β d + (1 − β) g,  p ← p + stride · d / rms(d). The memory in d damps the zigzag of plain
// steps.
void Ascent::iterate() {
  if (const double value = evaluate(); value > peakValue_) {
    peakValue_ = value;
    peak_ = trial_;
    stride_ = std::min(stride_ * kGrowth, kFirstStride * radius_);
    failures_ = 0;
  } else if (++failures_ >= kPatience + kPatL * core_.size()) {
    stride_ *= kDecay;
    failures_ = 0;
  }
  double squares = 0;
  for (int slot = static_cast<int>(core_.size()); slot < trial_.size(); ++slot) {
    double& direction = direction_[slot];
    direction = kDeflection * direction + (1 - kDeflection) * gradient_[slot];
    const bool stuck =
        direction > 0 ? trial_[slot] >= highest_[slot] : trial_[slot] <= lowest_[slot];
    squares += stuck ? 0 : direction * direction;
  }
  if (squares < 1e-12) return;
  const double length = stride_ * std::sqrt(static_cast<double>(core_.size()) / squares);
  for (int slot = static_cast<int>(core_.size()); slot < trial_.size(); ++slot) {
    trial_[slot] =
        std::min(std::max(trial_[slot] + length * direction_[slot], lowest_[slot]), highest_[slot]);
  }
}

}  // namespace axial3::exact
