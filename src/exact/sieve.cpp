#include "exact/sieve.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <unordered_map>
#include <utility>

#include "exact/lanes.hpp"
#include "problem/random.hpp"

namespace axial3::exact {
namespace {

constexpr int kLongestScan = 4096;

constexpr auto isCheaper = [](const Cell& a, const Cell& b) {
  return a.reduced < b.reduced || (a.reduced == b.reduced && a.lot < b.lot);
};

}  // namespace

Sieve::Sieve(const Excess& excess, Prices prices) : excess_(&excess), prices_(std::move(prices)) {
  if (prices_.numbering.first(kColumns) == Numbering::kNone) return;
  for (int j = 0; j < excess.problem().columns(); ++j) {
    columnFloors_.push_back(excess.floor(kColumns, j));
  }
}

Sieve Sieve::cheapest(const Excess& excess, Prices prices, int quota, double room,
                      std::uint64_t seed) {
  Sieve sieve(excess, std::move(prices));
  sieve.quota_ = std::min(quota, kMaxCells / excess.problem().layers());
  sieve.room_ = std::max(room, 0.0);
  sieve.seed_ = seed;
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
  const double largest = std::numeric_limits<double>::max();
  batch_.clear();
  batchLimit_ = quota_ > 0 ? 2 * quota_ : std::max(4096, 4 * layers * layers);
  worst_.lot = std::numeric_limits<std::uint32_t>::max();
  worst_.reduced = std::min(largest, prices_.values[layer_] + room_);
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

// A quick test that lets through every cell that consider() would take. It leaves out the prices of
// long axes, which need a look-up and can only make a cell dearer.
Work Sieve::scan(int row, int from, int to) {
  const double* costs = excess_->problem().row(layer_, row);
  const double layerFloor = excess_->floor(kLayers, layer_);
  const double rowFloor = excess_->floor(kRows, row);
  const int firstRow = prices_.numbering.first(kRows);
  const double rowPrice = firstRow == Numbering::kNone ? 0 : prices_.values[firstRow + row];
  Work work = 8 + (to - from) / 2;
  const auto take = [&](int column) {
    consider(row, column);
    work += batch_.size() < batchLimit_ ? 16 : thin();
  };

  if (columnFloors_.empty()) {
    for (int j = from; j < to; ++j) {
      if (costs[j] - layerFloor - rowFloor - rowPrice <= worst_.reduced) take(j);
    }
    return work;
  }
  const double* floors = columnFloors_.data();
  const double* prices = prices_.values.data() + prices_.numbering.first(kColumns);
  const auto reducedAt = [&](int j) {
    return loadLanes(costs + j) - layerFloor - rowFloor - loadLanes(floors + j) - rowPrice -
           loadLanes(prices + j);
  };
  int j = from;
  for (; j + 4 <= to; j += 4) {
    const Lanes first = reducedAt(j);
    const Lanes second = reducedAt(j + 2);
    if (leastLane(lesser(first, second)) > worst_.reduced) continue;
    const std::array<double, 4> reduced{first[0], first[1], second[0], second[1]};
    for (int lane = 0; lane < 4; ++lane) {
      if (reduced[lane] <= worst_.reduced) take(j + lane);
    }
  }
  for (; j < to; ++j) {
    if (costs[j] - layerFloor - rowFloor - floors[j] - rowPrice - prices[j] <= worst_.reduced) {
      take(j);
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
  cell.reduced = cell.excess - prices_.of(kRows, row) - prices_.of(kColumns, column);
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
  return 40 * size;
}

}  // namespace axial3::exact
