#pragma once

#include <array>
#include <optional>
#include <span>
#include <vector>

#include "exact/common/cell.hpp"
#include "problem/problem.hpp"

namespace axial3::exact {

// The costs less what every assignment must pay:
//
//   excess[k][i][j] = cost[k][i][j] − floor[k] − floor[i] − floor[j] ≥ 0,
//
// where the floor of a member of a full axis is its cheapest cell after the earlier axes' floors.
// The search sees only excesses, so a large common offset costs it no precision. They are computed
// on demand: a second cube would double the memory.
class Excess {
 public:
  explicit Excess(const Problem& problem);

  [[nodiscard]] const Problem& problem() const { return problem_; }
  // A member that must be used but has no allowed cell, on the axes of the standard form. If there
  // is one, nothing else is valid.
  [[nodiscard]] std::optional<Member> blocked() const { return blocked_; }

  [[nodiscard]] double floor(int axis, int index) const {
    return floors_[axis].empty() ? 0 : floors_[axis][index];
  }
  [[nodiscard]] double of(Triple cell) const {
    return problem_.cost(cell) - floor(kLayers, cell.layer) - floor(kRows, cell.row) -
           floor(kColumns, cell.column);
  }
  // No assignment has a greater excess.
  [[nodiscard]] double ceiling() const;

  // Totals near `total` differ by a multiple of this; 0 where no such number is known.
  [[nodiscard]] double grain(double total) const;
  // The least gain on `total` that counts: the grain, or else the tolerance.
  [[nodiscard]] double margin(double total) const;
  // The least total that an assignment can have, given that it has at least `bound`.
  [[nodiscard]] double roundUp(double bound) const;
  // From a lower bound on the excess to one on the cost.
  [[nodiscard]] double costBound(double bound) const;

 private:
  void findLayerFloor(int layer);
  void findRowFloors();
  void findColumnFloors();
  void refineGrain(std::span<const double> costs, double floor);

  Problem problem_;
  std::array<std::vector<double>, 3> floors_;  // empty for an axis that is not full
  std::optional<Member> blocked_;
  bool integral_ = true;
  double divisor_ = 0;     // of all excesses, while the costs are integral
  double lifted_ = 0;      // the sum of the row and column floors
  double floorSizes_ = 0;  // the sum of all floors' magnitudes
};

}  // namespace axial3::exact
