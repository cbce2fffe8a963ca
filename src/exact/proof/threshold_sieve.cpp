#include "exact/proof/threshold_sieve.hpp"

#include <algorithm>
#include <unordered_map>

namespace axial3::exact {
namespace {

// About twice what dropDominated() can leave, or more.
std::size_t batchCapacity(int layers) { return std::max(4096, 4 * layers * layers); }

}  // namespace

ThresholdSieve::ThresholdSieve(const Excess& excess, const Prices& prices, double threshold)
    : Sieve(excess, prices, roomUnder(threshold, lagrangianBound(prices.values)),
            batchCapacity(excess.problem().layers()), /*seed=*/0) {}

Work ThresholdSieve::thin(Batch& batch) {
  const auto size = static_cast<Work>(batch.candidates.size());
  dropDominated(batch.candidates);
  batch.capacity = std::max(batch.capacity, 2 * batch.candidates.size());
  return 100 * size;
}

Work ThresholdSieve::closeLayer(Batch& batch) {
  const Problem& problem = excess().problem();
  const auto size = static_cast<Work>(batch.candidates.size());
  const bool isCube = isFull(problem, kRows) && isFull(problem, kColumns);
  if (!isCube && size > problem.layers()) dropDominated(batch.candidates);
  keep(batch.candidates);
  if (overflowed()) stop();
  return (isCube ? 5 : 60) * size;
}

// The other L − 1 layers block at most L − 1 rows and L − 1 columns. So a cell is never needed
// after L cells, no dearer, of its own row or column, nor after 2L(L − 1) + 1 cells that obey this
// rule: one of those is always free to replace it. This keeps ties on a long axis from flooding
// the list.
void ThresholdSieve::dropDominated(std::vector<Candidate>& candidates) const {
  const int layers = excess().problem().layers();
  const std::size_t enough = 2 * layers * (layers - 1) + 1;
  std::sort(candidates.begin(), candidates.end(), [](const Candidate& a, const Candidate& b) {
    return a.excess < b.excess || (a.excess == b.excess && a.index < b.index);
  });
  std::unordered_map<int, int> inRow;
  std::unordered_map<int, int> inColumn;
  std::size_t kept = 0;
  for (const Candidate& cell : candidates) {
    int& rowCount = inRow[cell.index[kRows]];
    if (rowCount == layers) continue;
    int& columnCount = inColumn[cell.index[kColumns]];
    if (columnCount == layers) continue;
    ++rowCount;
    ++columnCount;
    candidates[kept++] = cell;
    if (kept == enough) break;
  }
  candidates.resize(kept);
}

}  // namespace axial3::exact
