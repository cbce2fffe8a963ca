#include "exact/bound/twins.hpp"

#include <algorithm>
#include <cstring>
#include <numeric>

namespace axial3::exact {
namespace {

std::uint64_t mix(std::uint64_t hash, double cost) {
  std::uint64_t bits = 0;
  std::memcpy(&bits, &cost, sizeof bits);
  return ((hash ^ (hash >> 29U)) + (bits ^ (bits >> 32U))) * 0x9e3779b97f4a7c15U;
}

}  // namespace

Twins::Twins(const Problem& problem, const Numbering& numbering)
    : problem_(problem),
      firstRow_(numbering.first(kRows)),
      firstColumn_(numbering.first(kColumns)),
      done_(problem.rows() * problem.columns() > 20 * kStepWork),
      hashes_(numbering.size()) {
  // Rows start from another hash than columns, so that the two never mix.
  if (firstRow_ != Numbering::kNone) std::fill_n(hashes_.begin() + firstRow_, problem.rows(), 1);
}

// Most problems have no twins, and the first layer shows it.
Work Twins::step() {
  hashLayer();
  ++layer_;
  if (layer_ <= 2 || layer_ == problem_.layers()) {
    group();
    done_ = groups_.empty() || layer_ == problem_.layers();
  }
  return 2 * problem_.rows() * problem_.columns();
}

void Twins::hashLayer() {
  for (int i = 0; i < problem_.rows(); ++i) {
    const std::span<const double> costs(problem_.row(layer_, i), problem_.columns());
    if (firstRow_ != Numbering::kNone) {
      std::uint64_t& hash = hashes_[firstRow_ + i];
      hash = std::accumulate(costs.begin(), costs.end(), hash, mix);
    }
    if (firstColumn_ != Numbering::kNone) {
      const auto hashes = hashes_.begin() + firstColumn_;
      std::transform(hashes, hashes + problem_.columns(), costs.begin(), hashes, mix);
    }
  }
}

void Twins::group() {
  std::vector<int> slots(hashes_.size() - problem_.layers());
  std::iota(slots.begin(), slots.end(), problem_.layers());
  std::stable_sort(slots.begin(), slots.end(),
                   [&](int a, int b) { return hashes_[a] < hashes_[b]; });
  groups_.clear();
  for (auto first = slots.begin(); first != slots.end();) {
    const auto last = std::find_if(first, slots.end(),
                                   [&](int slot) { return hashes_[slot] != hashes_[*first]; });
    if (last - first > 1) groups_.emplace_back(first, last);
    first = last;
  }
}

void Twins::average(std::span<double> bySlot) const {
  for (const std::vector<int>& group : groups_) {
    double sum = 0;
    for (const int slot : group) sum += bySlot[slot];
    for (const int slot : group) bySlot[slot] = sum / static_cast<double>(group.size());
  }
}

}  // namespace axial3::exact
