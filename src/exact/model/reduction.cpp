#include "exact/model/reduction.hpp"

#include <algorithm>
#include <utility>

#include "exact/model/twins.hpp"

namespace axial3::exact {
namespace {

// Bounds are best where the layers are many, and seldom idle. Turning a cube costs a copy or slower
// passes, so it takes a clear gain. If all axes would be mostly idle, the least room is best.
int bestForLayers(const Layout& layout) {
  const auto merit = [&](int at) {
    const Axis& axis = layout.axes[at];
    if (axis.hasFees()) return 0.0;
    if (axis.room() > 2 * layout.most) return 1 / static_cast<double>(axis.room());
    const double busy = axis.room() == layout.fewest ? kMaxTriples : 1;
    return busy * axis.size() * (at == kLayers ? 1.25 : 1);
  };
  int best = kLayers;
  for (const int at : {kRows, kColumns}) {
    if (merit(at) > merit(best)) best = at;
  }
  return best;
}

// The layers' floors are subtracted first. If they lie far apart, subtracting those of another axis
// would round away the differences within a layer.
bool mustKeepLayers(const Cube& cube) {
  const auto isVast = [&](double spread) { return spread * cube.planSize() >= 0x1p52; };
  if (cube.layout().fewest < cube.planSize() || !isVast(cube.range())) return false;
  const std::vector<double> floors = findBases(cube, kLayers);
  const auto [least, greatest] = std::minmax_element(floors.begin(), floors.end());
  return isVast(*greatest - *least);
}

// Passes over a cube too large to copy are several times slower once it is not the problem's own.
bool isWorthMerging(const Cube& cube, int axis, const std::vector<std::vector<Twin>>& groups) {
  std::size_t spared = 0;
  for (const std::vector<Twin>& group : groups) spared += group.size() - 1;
  const std::size_t length = cube.length(axis);
  const std::size_t left = cube.position({cube.layers(), 0, 0}) / length * (length - spared);
  return spared > 0 && (!cube.isDense() || left <= Cube::kMaxCopiedCells || 3 * spared > length);
}

}  // namespace

Reduction::Reduction(const Problem& problem, const Units& units, Layout layout) {
  const bool keepsLayers =
      mustKeepLayers(cube_.emplace(problem, units, layout, Cube::Purpose::reading));
  const int withoutFees = keepsLayers ? kLayers : bestForLayers(layout);
  for (const int axis : {kLayers, kRows, kColumns}) {
    if (!cube_) cube_.emplace(problem, units, layout, Cube::Purpose::reading);
    if (mergeTwins(layout, axis, axis != withoutFees && units.areWhole())) cube_.reset();
  }
  const int layers = keepsLayers ? kLayers : bestForLayers(layout);
  if (cube_ && layers == kLayers && layout.fewest == cube_->planSize()) return;
  auto& axes = layout.axes;
  std::swap(axes[kLayers], axes[layers]);
  // A pass is quicker over long rows.
  if (axes[kRows].size() > 2 * axes[kColumns].size()) std::swap(axes[kRows], axes[kColumns]);
  cube_.emplace(problem, units, std::move(layout), Cube::Purpose::searching);
}

bool Reduction::mergeTwins(Layout& layout, int axis, bool withFees) {
  const std::vector<std::vector<Twin>> groups = findTwins(*cube_, axis, withFees);
  if (!isWorthMerging(*cube_, axis, groups)) return false;
  const Axis& members = layout.axes[axis];
  std::vector<Demand> demands;
  demands.reserve(members.size());
  for (int index = 0; index < members.size(); ++index) demands.push_back(members.demand(index));

  for (const std::vector<Twin>& group : groups) {
    Shares& shares = shares_[members.source()][members.origin(group.front().index)];
    Demand merged{0, 0};
    for (const auto [index, offset] : group) {
      const int min = demands[index].min;
      shares.push_back({members.origin(index), min});
      constant_.add(min * offset);
      merged.max = merged.min += min;
    }
    for (const auto [index, offset] : group) {
      const int extra =
          std::min<int>(demands[index].max - demands[index].min, layout.most - merged.max);
      shares.push_back({members.origin(index), extra});
      merged.max += extra;
      if (offset > 0 && extra > 0) merged.fees.resize(merged.max - extra - merged.min);
      if (offset > 0) merged.fees.insert(merged.fees.end(), extra, offset);
      demands[index].max = 0;
    }
    demands[group.front().index] = std::move(merged);
  }
  Axis merged(members.source());
  for (int index = 0; index < members.size(); ++index) {
    if (demands[index].max > 0) merged.add(members.origin(index), demands[index]);
  }
  layout.axes[axis] = std::move(merged);
  return true;
}

Reduction::Shares Reduction::sharesOf(Member member) const {
  const Axis& axis = cube_->layout().axes[member.axis];
  const int origin = axis.origin(member.index);
  const auto found = shares_[axis.source()].find(origin);
  if (found != shares_[axis.source()].end()) return found->second;
  return {{origin, axis.demand(member.index).max}};
}

std::vector<Triple> Reduction::restore(std::span<const Index> plan) const {
  std::array<std::map<int, Shares>, 3> left;  // the next share comes last
  std::vector<Triple> triples;
  for (const Index& cell : plan) {
    if (cube_->isIdle(cell)) continue;
    Index restored{};
    for (const int axis : {kLayers, kRows, kColumns}) {
      Shares& shares = left[axis][cell[axis]];
      if (shares.empty()) {
        shares = sharesOf({axis, cell[axis]});
        std::reverse(shares.begin(), shares.end());
      }
      while (shares.back().uses == 0) shares.pop_back();
      restored[cube_->layout().axes[axis].source()] = shares.back().origin;
      --shares.back().uses;
    }
    triples.push_back(tripleOf(restored));
  }
  return triples;
}

}  // namespace axial3::exact
