#include "exact/bound/blend.hpp"

#include <algorithm>
#include <utility>

#include "exact/model/kinship.hpp"

namespace axial3::exact {
namespace {

constexpr std::size_t kLeastSaving = 4;
constexpr std::size_t kMostCells = 1'100'000;  // to read in one step
constexpr int kMostSeatsToBlend = 1 << 16;

}  // namespace

// Returns each member's group.
std::vector<int> Blend::group(const Cube& cube, int axis) {
  const std::vector<int> kin = findKin(cube, axis);
  std::vector<int> groups;
  std::vector<std::vector<int>>& seats = seats_[axis];
  const auto leastOf = [&](int member) {
    return axis == kLayers ? cube.uses(member) : cube.demand(axis, member).min;
  };
  for (int member = 0; member < cube.length(axis); ++member) {
    const bool leads = kin.empty() || kin[member] == member;
    groups.push_back(leads ? static_cast<int>(seats.size()) : groups[kin[member]]);
    if (leads) seats.emplace_back();
    seats[groups[member]].insert(seats[groups[member]].end(), leastOf(member), member);
  }
  std::vector<int> needs(seats.size());
  for (int member = 0; member < groups.size(); ++member) {
    std::vector<int>& own = seats[groups[member]];
    needs[groups[member]] += leastOf(member);
    own.insert(own.end(), cube.demand(axis, member).max - leastOf(member), member);
  }
  for (int at = 0; at < seats.size(); ++at) {
    layout_.axes[axis].add(at, {needs[at], std::min<int>(seats[at].size(), cube.planSize())});
  }
  return groups;
}

std::optional<Blend> Blend::of(const Excess& excess) {
  const Cube& cube = excess.cube();
  const std::size_t cells = cube.position({cube.layers(), 0, 0});
  const auto isVast = [](const Axis& axis) { return axis.room() > kMostSeatsToBlend; };
  const auto& axes = cube.layout().axes;
  if (cells > kMostCells || std::any_of(axes.begin(), axes.end(), isVast)) return std::nullopt;
  Blend blend;
  const std::array groups{blend.group(cube, kLayers), blend.group(cube, kRows),
                          blend.group(cube, kColumns)};
  Layout& layout = blend.layout_;
  const Shape shape{layout.axes[kLayers].size(), layout.axes[kRows].size(),
                    layout.axes[kColumns].size()};
  if (kLeastSaving * shape.checkedCells() > cells) return std::nullopt;

  std::vector<double> costs(shape.checkedCells(), kForbidden);
  for (int k = 0; k < cube.layers(); ++k) {
    for (int i = 0; i < cube.rows(); ++i) {
      double* line = &costs[(groups[kLayers][k] * shape.rows + groups[kRows][i]) * shape.columns];
      for (int j = 0; j < cube.columns(); ++j) {
        const double own = excess.of({k, i, j});
        double& least = line[groups[kColumns][j]];
        if (own != kForbidden) least = std::min({least, own, kMaxCost});
      }
    }
  }
  const Problem& problem = blend.problem_.emplace(shape, std::move(costs));
  for (int source = 0; source < 3; ++source)
    layout.axes[problem.userAxes()[source]].setSource(source);
  layout.fewest = layout.most = cube.planSize();
  return blend;
}

Plan Blend::dealOut(const std::vector<Triple>& blended) const {
  Plan plan;
  for (const Triple cell : blended) plan.push_back(indexOf(problem_->userTriple(cell)));
  for (const int axis : {kLayers, kRows, kColumns}) {
    std::vector<int> dealt(seats_[axis].size());
    for (Index& cell : plan) cell[axis] = seats_[axis][cell[axis]][dealt[cell[axis]]++];
  }
  return plan;
}

}  // namespace axial3::exact
