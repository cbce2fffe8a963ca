#include "exact/common/bracket.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace axial3::exact {
namespace {

// Sorts the cells along one axis and tells whether they all differ there.
bool sortDistinct(std::vector<Triple>& cells, int Triple::*axis) {
  std::sort(cells.begin(), cells.end(), [&](Triple a, Triple b) { return a.*axis < b.*axis; });
  const auto same = [&](Triple a, Triple b) { return a.*axis == b.*axis; };
  return std::adjacent_find(cells.begin(), cells.end(), same) == cells.end();
}

}  // namespace

void Bracket::offer(std::span<const Triple> cells) {
  if (cells.size() != excess_.problem().layers()) return;
  double total = 0;
  for (const Triple cell : cells) total += excess_.of(cell);
  if (total >= upper_) return;
  std::vector<Triple> sorted(cells.begin(), cells.end());
  for (const auto axis : {&Triple::column, &Triple::row, &Triple::layer}) {
    if (!sortDistinct(sorted, axis)) return;
  }
  best_ = std::move(sorted);
  upper_ = total;
  cutoff_ = std::min(cutoff_, total - excess_.margin(total));
}

void Bracket::raise(double bound) {
  if (bound > lower_) lower_ = excess_.roundUp(bound);
}

void Bracket::exclude(double total) {
  const double next = std::nextafter(total, kForbidden);
  raise(excess_.grain(total) > 0 ? std::floor(total) + 1 : next);
}

}  // namespace axial3::exact
