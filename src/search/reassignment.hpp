#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <utility>
#include <vector>

#include "problem/problem.hpp"
#include "search/matching.hpp"

namespace axial3::search {

// Local search that can be paused. With two indices of every triple held fixed, the best choice of
// the third is a two-index assignment problem. The axes take turns until none gives a gain.
//
// `Costs`, which must outlive the search, says how assignments are measured:
//   length(axis)   the members of an axis, of which each is used at most once;
//   of(triple)     a cell's cost, less any amounts that every assignment pays alike;
//   margin(total)  the least gain on `total` that counts, large enough to change it.
template <typename Costs>
class Reassignment {
 public:
  // With `warm`, each two-index problem starts from the prices of the last one on its axis.
  explicit Reassignment(const Costs& costs, bool warm = false) : costs_(costs), warm_(warm) {}

  // Starts from a full assignment of allowed cells.
  void start(std::vector<Triple> cells) {
    cells_ = std::move(cells);
    total_ = totalOf(cells_);
    idleAxes_ = 0;
    openAxis();
  }

  // Stops at its first chance after `budget` inner-loop operations, and returns their count.
  std::int64_t advance(std::int64_t budget) {
    std::int64_t work = 0;
    while (work < budget && !done()) {
      const Triple cell = cells_[matching_.items()];
      work += matching_.add([&](int member) { return costs_.of(moved(cell, member)); });
      if (matching_.items() == cells_.size()) closeAxis();
    }
    return work;
  }

  [[nodiscard]] bool done() const { return idleAxes_ == 3; }
  // The best assignment so far, in no particular order.
  [[nodiscard]] const std::vector<Triple>& cells() const { return cells_; }
  // Once done: the prices of the last two-index problem on an axis. Where costs vary smoothly, as
  // products and distances do, these are close to the best prices of the whole problem.
  [[nodiscard]] const std::vector<double>& prices(int axis) const { return lastPrices_[axis]; }

 private:
  [[nodiscard]] double totalOf(const std::vector<Triple>& cells) const {
    double total = 0;
    for (const Triple cell : cells) total += costs_.of(cell);
    return total;
  }

  [[nodiscard]] Triple moved(Triple cell, int member) const {
    (axis_ == 0 ? cell.layer : axis_ == 1 ? cell.row : cell.column) = member;
    return cell;
  }

  void openAxis() {
    matching_.reset(costs_.length(axis_));
    const std::vector<double>& last = lastPrices_[axis_];
    if (!warm_ || last.size() != cells_.size()) return;
    // Prices left by a penalty that has since been shed would round the small costs away.
    const auto [lowest, highest] = std::minmax_element(last.begin(), last.end());
    if (*highest - *lowest <= std::abs(total_)) matching_.suggest(last);
  }

  void closeAxis() {
    std::vector<Triple> cells;
    for (int member = 0; member < matching_.members(); ++member) {
      const int holder = matching_.holder(member);
      if (holder != Matching::kFree) cells.push_back(moved(cells_[holder], member));
    }
    ++idleAxes_;
    if (const double total = totalOf(cells); total <= total_ - costs_.margin(total_)) {
      cells_ = std::move(cells);
      total_ = total;
      idleAxes_ = 1;
    }
    lastPrices_[axis_] = matching_.prices();
    axis_ = (axis_ + 1) % 3;
    openAxis();
  }

  const Costs& costs_;
  bool warm_;
  std::vector<Triple> cells_;
  double total_ = 0;
  int axis_ = 0;
  int idleAxes_ = 3;
  Matching matching_;
  std::array<std::vector<double>, 3> lastPrices_;
};

}  // namespace axial3::search
