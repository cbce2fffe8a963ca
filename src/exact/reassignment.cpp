#include "exact/reassignment.hpp"

#include <numeric>
#include <utility>

namespace axial3::exact {

void Reassignment::start(std::vector<Triple> cells) {
  cells_ = std::move(cells);
  total_ = 0;
  for (const Triple cell : cells_) total_ += excess_.of(cell);
  idleAxes_ = 0;
  openAxis();
}

Triple Reassignment::moved(int triple, int member) const {
  Triple cell = cells_[triple];
  (axis_ == kLayers ? cell.layer : axis_ == kRows ? cell.row : cell.column) = member;
  return cell;
}

void Reassignment::openAxis() {
  members_ = axisLength(excess_.problem(), axis_);
  placed_ = 0;
  costs_.clear();
  prices_.assign(members_, 0);
  holder_.assign(members_, -1);
}

Work Reassignment::step() {
  Work work = 0;
  while (work < kStepWork && !done()) {
    work += place(placed_++);
    if (placed_ == cells_.size()) closeAxis();
  }
  return work;
}

// One shortest augmenting path, by Dijkstra's method on costs made non-negative by the prices.
Work Reassignment::place(int triple) {
  std::vector<double> distance(members_);
  for (int member = 0; member < members_; ++member) {
    costs_.push_back(excess_.of(moved(triple, member)));
    distance[member] = costs_.back() - prices_[member];
  }
  std::vector<int> previous(members_, -1);
  std::vector<int> order(members_);  // the settled members, then the rest
  std::iota(order.begin(), order.end(), 0);
  int settled = 0;
  int member = 0;
  while (true) {
    int nearest = settled;
    for (int at = settled; at < members_; ++at) {
      const double lead = distance[order[nearest]];
      // Among ties a free member ends the search at once.
      if (distance[order[at]] < lead || (distance[order[at]] == lead && holder_[order[at]] < 0)) {
        nearest = at;
      }
    }
    std::swap(order[settled], order[nearest]);
    member = order[settled++];
    if (holder_[member] < 0) break;
    const double* costs = &costs_[holder_[member] * members_];
    const double base = distance[member] - (costs[member] - prices_[member]);
    for (int at = settled; at < members_; ++at) {
      const int other = order[at];
      if (const double through = base + costs[other] - prices_[other]; through < distance[other]) {
        distance[other] = through;
        previous[other] = member;
      }
    }
  }
  for (int at = 0; at < settled; ++at) prices_[order[at]] += distance[order[at]] - distance[member];
  for (; previous[member] >= 0; member = previous[member]) {
    holder_[member] = holder_[previous[member]];
  }
  holder_[member] = triple;
  return static_cast<Work>(members_) * (8 + 2 * settled);
}

void Reassignment::closeAxis() {
  std::vector<Triple> cells;
  double total = 0;
  for (int member = 0; member < members_; ++member) {
    if (holder_[member] < 0) continue;
    cells.push_back(moved(holder_[member], member));
    total += excess_.of(cells.back());
  }
  ++idleAxes_;
  if (total <= total_ - excess_.margin(total_)) {
    cells_ = std::move(cells);
    total_ = total;
    idleAxes_ = 1;
    bracket_.offer(cells_);
  }
  std::swap(lastPrices_[axis_], prices_);
  axis_ = (axis_ + 1) % 3;
  openAxis();
}

}  // namespace axial3::exact
