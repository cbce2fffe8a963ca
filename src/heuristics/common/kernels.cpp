#include "heuristics/common/kernels.hpp"

#include <algorithm>
#include <array>

#include "problem/lanes.hpp"
#include "problem/problem.hpp"

namespace axial3::kernels {
namespace {

// Several rows go through together, so that b and byColumn are loaded once for all of them and the
// rows' sums do not wait for each other. Plain costs, neither shifted nor forbidden, skip the mask.
template <int kRows, bool kPlain>
void sumRows(const Matrix& c, int firstRow, int apart, const double* a, const double* b,
             double* byRow, double* byColumn) {
  const int columns = c.columns;
  const int stride = apart * columns;
  const Lanes shift = both(c.shift);
  const auto seen = [shift](Lanes costs) {
    if constexpr (kPlain) return costs;
    return costs < both(kForbidden) ? costs + shift : both(0);
  };

  const double* costs = c.costs + static_cast<std::size_t>(firstRow) * columns;
  std::array<Lanes, kRows> rowSums{};
  std::array<Lanes, kRows> rowWeights{};
  for (int r = 0; r < kRows; ++r) rowWeights[r] = both(a[firstRow + r * apart]);
  const auto add = [&](Lanes columnWeights, Lanes columnSums, auto costsOfRow) {
#pragma GCC unroll 8
    for (int r = 0; r < kRows; ++r) {
      const Lanes cells = seen(costsOfRow(r));
      rowSums[r] += cells * columnWeights;
      columnSums += cells * rowWeights[r];
    }
    return columnSums;
  };

  int j = 0;
  for (; j + 2 <= columns; j += 2) {
    const Lanes sums = add(loadLanes(b + j), loadLanes(byColumn + j),
                           [&](int r) { return loadLanes(costs + r * stride + j); });
    storeLanes(byColumn + j, sums);
  }
  if (j < columns) {
    byColumn[j] = add(Lanes{b[j], 0}, both(byColumn[j]),
                      [&](int r) { return both(costs[r * stride + j]); })[0];
  }
  for (int r = 0; r < kRows; ++r) byRow[firstRow + r * apart] = rowSums[r][0] + rowSums[r][1];
}

template <bool kPlain>
void sumMatrix(const Matrix& c, const double* a, const double* b, double* byRow, double* byColumn) {
  constexpr int kBlock = 5;
  // A block takes one row from each fifth of the layer. Memory is then read in five long streams,
  // which the processor prefetches, where neighbouring rows would make many short ones.
  const int apart = c.rows / kBlock;
  for (int i = 0; i < apart; ++i) sumRows<kBlock, kPlain>(c, i, apart, a, b, byRow, byColumn);
  for (int i = kBlock * apart; i < c.rows; ++i) sumRows<1, kPlain>(c, i, 0, a, b, byRow, byColumn);
}

}  // namespace

void weightedSums(const Matrix& c, const double* a, const double* b, double* byRow,
                  double* byColumn) {
  std::fill_n(byColumn, c.columns, 0.0);
  if (c.shift == 0 && !c.hasForbidden) {
    sumMatrix<true>(c, a, b, byRow, byColumn);
  } else {
    sumMatrix<false>(c, a, b, byRow, byColumn);
  }
}

double leastScore(const double* costs, double shift, double r, std::span<const double> s) {
  return leastOf(s.size(), [&](auto read) { return read(costs) + shift - r - read(s.data()); });
}

double greatest(std::span<const double> values) {
  return -leastOf(values.size(), [&](auto read) { return -read(values.data()); });
}

double thirdLeast(std::span<const double> values) {
  // Each lane keeps its three least in order; a new value sinks through them without a branch.
  std::array<Lanes, 3> least{both(kForbidden), both(kForbidden), both(kForbidden)};
  const auto sink = [&least](Lanes value) {
    for (Lanes& kept : least) {
      const Lanes passedOn = greater(kept, value);
      kept = lesser(kept, value);
      value = passedOn;
    }
  };
  std::size_t x = 0;
  for (; x + 2 <= values.size(); x += 2) sink(loadLanes(&values[x]));
  if (x < values.size()) sink(Lanes{values[x], kForbidden});
  for (const Lanes kept : std::array(least)) sink(both(kept[1]));
  return least[2][0];
}

}  // namespace axial3::kernels
