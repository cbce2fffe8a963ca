#include "exact/common/cheapest_sieve.hpp"

#include <algorithm>
#include <utility>

namespace axial3::exact {
namespace {

constexpr int kMaxListed = 250'000;

int affordable(int quota, const Excess& excess) {
  return std::min(quota, kMaxListed / excess.problem().layers());
}

}  // namespace

CheapestSieve::CheapestSieve(const Excess& excess, Prices prices, int quota, double room,
                             std::uint64_t seed)
    : Sieve(excess, std::move(prices), std::max(room, 0.0), 2 * affordable(quota, excess), seed),
      quota_(affordable(quota, excess)) {
  cells().reserve(quota_ * excess.problem().layers());
}

Work CheapestSieve::thin(Batch& batch) {
  const auto size = static_cast<Work>(batch.candidates.size());
  keepCheapest(batch);
  return 16 * size;
}

Work CheapestSieve::closeLayer(Batch& batch) {
  std::vector<Candidate>& candidates = batch.candidates;
  const auto size = static_cast<Work>(candidates.size());
  keepCheapest(batch);
  std::sort(candidates.begin(), candidates.end());
  if (!candidates.empty()) setLayerPrice(candidates.front().priced);
  keep(candidates);
  return 60 * size;
}

void CheapestSieve::keepCheapest(Batch& batch) const {
  std::vector<Candidate>& candidates = batch.candidates;
  if (candidates.size() <= quota_) return;
  std::nth_element(candidates.begin(), candidates.begin() + quota_, candidates.end());
  batch.bar = candidates[quota_];
  candidates.resize(quota_);
}

std::optional<double> CheapestSieve::typicalReducedCost(int rank) const {
  const double noise = excess().margin(std::max(0.0, lagrangianBound(prices().values))) / 1024;
  std::vector<double> samples;
  for (auto first = cells().begin(); first != cells().end();) {
    const int layer = first->index[kLayers];
    const auto last = std::find_if(first, cells().end(),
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
