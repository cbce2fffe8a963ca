#include "exact/sieve.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <unordered_map>
#include <utility>

#include "problem/lanes.hpp"
#include "problem/random.hpp"

namespace axial3::exact {
namespace {

// Finite, so that forbidden cells stay out however much room there is.
constexpr double kAboveAllCosts = std::numeric_limits<double>::max() / 2;
constexpr int kLongestScan = 4096;
constexpr int kLongestTable = 1 << 16;

constexpr auto isCheaper = [](const Cell& a, const Cell& b) {
  return a.reduced < b.reduced || (a.reduced == b.reduced && a.lot < b.lot);
};

}  // namespace

Sieve::Sieve(const Excess& excess, Prices prices) : excess_(&excess), prices_(std::move(prices)) {
  const Problem& problem = excess.problem();
  for (int i = 0; i < problem.rows() && problem.rows() <= kLongestTable; ++i) {
    rowPrices_.push_back(prices_.of(kRows, i));
  }
  for (int j = 0; j < problem.columns() && problem.columns() <= kLongestTable; ++j) {
    columnPrices_.push_back(prices_.of(kColumns, j));
    columnOffsets_.push_back(excess.floor(kColumns, j) + columnPrices_[j]);
    largestOffset_ =
        std::max(largestOffset_, excess.floor(kColumns, j) + std::abs(columnPrices_[j]));
  }
  if (columnOffsets_.empty()) columnOffsets_.resize(kLongestScan);
}

Sieve Sieve::cheapest(const Excess& excess, Prices prices, int quota, double room,
                      std::uint64_t seed) {
  Sieve sieve(excess, std::move(prices));
  sieve.quota_ = std::min(quota, kMaxCheapest / excess.problem().layers());
  sieve.room_ = std::max(room, 0.0);
  sieve.seed_ = seed;
  sieve.cells_.reserve(sieve.quota_ * excess.problem().layers());
  sieve.openLayer();
  return sieve;
}

Sieve Sieve::within(const Excess& excess, Prices prices, double target) {
  Sieve sieve(excess, std::move(prices));
  sieve.room_ = roomUnder(target, lagrangianBound(sieve.prices_.values));
  sieve.openLayer();
  return sieve;
}

void Sieve::openLayer() {
  const int layers = excess_->problem().layers();
  batch_.clear();
  batchLimit_ = quota_ > 0 ? 2 * quota_ : std::max(4096, 4 * layers * layers);
  worst_.lot = std::numeric_limits<std::uint32_t>::max();
  worst_.reduced = std::min(kAboveAllCosts, prices_.values[layer_] + room_);
}

Work Sieve::step() {
  const Problem& problem = excess_->problem();
  Work work = 0;
  while (work < kStepWork && !done()) {
    const int end = std::min(column_ + kLongestScan, problem.columns());
    work += scan(row_, column_, end);
    column_ = end % problem.columns();
    if (column_ > 0 || ++row_ < problem.rows()) continue;
    work += closeLayer();
    row_ = 0;
    if (++layer_ < problem.layers()) openLayer();
  }
  return work;
}

// A quick test that lets through every cell that consider() would take: it folds all offsets into
// one for the column and one for the line, with an allowance for rounding them differently. It
// leaves out the prices of very long axes, which need a look-up and can only make a cell dearer.
Work Sieve::scan(int row, int from, int to) {
  const double* costs = excess_->problem().row(layer_, row) + from;
  const double* offsets = columnOffsets_.data() + (columnPrices_.empty() ? 0 : from);
  const double layerFloor = excess_->floor(kLayers, layer_);
  const double rowFloor = excess_->floor(kRows, row);
  const double rowPrice = rowPrices_.empty() ? 0 : rowPrices_[row];
  const double size = std::abs(layerFloor) + rowFloor + std::abs(rowPrice) + largestOffset_;
  const auto currentLimit = [&] {
    return layerFloor + rowFloor + rowPrice + worst_.reduced +
           8 * kEpsilon * (size + std::abs(worst_.reduced));
  };
  const auto pair = [&](int at) { return loadLanes(costs + at) - loadLanes(offsets + at); };

  const int count = to - from;
  Work work = 8 + count / 4;
  double limit = currentLimit();
  for (int block = 0; block < count; block += 8) {
    if (count >= 8) {
      const int at = std::min(block, count - 8);  // the last block overlaps the one before
      const Lanes least =
          lesser(lesser(pair(at), pair(at + 2)), lesser(pair(at + 4), pair(at + 6)));
      if (leastLane(least) > limit) continue;
    }
    for (int at = block; at < std::min(block + 8, count); ++at) {
      if (costs[at] - offsets[at] > limit) continue;
      consider(row, from + at);
      work += 25;
      if (batch_.size() < batchLimit_) continue;
      work += thin();
      limit = currentLimit();
    }
  }
  return work;
}

void Sieve::consider(int row, int column) {
  const Problem& problem = excess_->problem();
  const std::uint64_t position = (layer_ * problem.rows() + row) * problem.columns() + column;
  Cell cell{{layer_, row, column}};
  // One bit short, so that every lot comes before that of a fresh `worst_`.
  cell.lot = Random((seed_ << 32U) + position).next() >> 33U;
  cell.excess = excess_->of(cell.triple());
  cell.reduced = cell.excess - (rowPrices_.empty() ? prices_.of(kRows, row) : rowPrices_[row]) -
                 (columnPrices_.empty() ? prices_.of(kColumns, column) : columnPrices_[column]);
  if (isCheaper(cell, worst_)) batch_.push_back(cell);
}

Work Sieve::thin() {
  const auto size = static_cast<Work>(batch_.size());
  if (quota_ > 0) {
    keepCheapest();
    return 16 * size;
  }
  dropDominated();
  batchLimit_ = std::max(batchLimit_, 2 * batch_.size());
  return 100 * size;
}

void Sieve::keepCheapest() {
  if (batch_.size() <= quota_) return;
  std::nth_element(batch_.begin(), batch_.begin() + quota_, batch_.end(), isCheaper);
  worst_ = batch_[quota_];
  batch_.resize(quota_);
}

// The other L − 1 layers block at most L − 1 rows and L − 1 columns. So a cell is never needed
// after L cells, no dearer, of its own row or column, nor after 2L(L − 1) + 1 cells that obey this
// rule: one of those is always free to replace it. This keeps ties on a long axis from flooding
// the list.
void Sieve::dropDominated() {
  const int layers = excess_->problem().layers();
  const std::size_t enough = 2 * layers * (layers - 1) + 1;
  std::sort(batch_.begin(), batch_.end(), [](const Cell& a, const Cell& b) {
    return a.excess < b.excess || (a.excess == b.excess && a.index < b.index);
  });
  std::unordered_map<int, int> inRow;
  std::unordered_map<int, int> inColumn;
  std::size_t kept = 0;
  for (const Cell& cell : batch_) {
    int& rowCount = inRow[cell.index[kRows]];
    if (rowCount == layers) continue;
    int& columnCount = inColumn[cell.index[kColumns]];
    if (columnCount == layers) continue;
    ++rowCount;
    ++columnCount;
    batch_[kept++] = cell;
    if (kept == enough) break;
  }
  batch_.resize(kept);
}

Work Sieve::closeLayer() {
  const Problem& problem = excess_->problem();
  const auto size = static_cast<Work>(batch_.size());
  const bool isCube = isFull(problem, kRows) && isFull(problem, kColumns);
  if (quota_ > 0) {
    keepCheapest();
    std::sort(batch_.begin(), batch_.end(), isCheaper);
    if (!batch_.empty()) prices_.values[layer_] = batch_.front().reduced;
  } else if (!isCube && size > problem.layers()) {
    dropDominated();
  }
  for (Cell& cell : batch_) cell.reduced -= prices_.values[layer_];
  cells_.insert(cells_.end(), batch_.begin(), batch_.end());
  return (quota_ > 0 || !isCube ? 60 : 5) * size;
}

std::optional<double> Sieve::typicalReducedCost(int rank) const {
  const double noise = excess_->margin(std::max(0.0, lagrangianBound(prices_.values))) / 1024;
  std::vector<double> samples;
  for (auto first = cells_.begin(); first != cells_.end();) {
    const int layer = first->index[kLayers];
    const auto last = std::find_if(first, cells_.end(),
                                   [&](const Cell& cell) { return cell.index[kLayers] != layer; });
    const auto sample = std::find_if(first + std::min<std::ptrdiff_t>(rank, last - first - 1), last,
                                     [&](const Cell& cell) { return cell.reduced > noise; });
    if (sample != last) samples.push_back(sample->reduced);
    first = last;
  }
  if (samples.empty()) return std::nullopt;
  std::sort(samples.begin(), samples.end());
  return samples[(samples.size() - 1) / 2];
}

}  // namespace axial3::exact
