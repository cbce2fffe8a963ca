#include "search/matching.hpp"

#include <algorithm>
#include <limits>
#include <numeric>
#include <utility>

namespace axial3::search {

void Matching::reset(int members) {
  members_ = members;
  items_ = 0;
  prices_.assign(members, 0);
  holder_.assign(members, kFree);
  distance_.resize(members);
  previous_.resize(members);
  order_.resize(members);
}

void Matching::suggest(const std::vector<double>& prices) {
  // Only differences matter, and prices that were handed on many times would drift.
  const double highest = *std::max_element(prices.begin(), prices.end());
  for (int member = 0; member < members_; ++member) prices_[member] = prices[member] - highest;
}

// Shortens the paths to the members from order_[first] on by way of an item, which is reached
// through the member `via` and pays `base` beside its costs. Returns the place of the nearest.
int Matching::relax(int first, int item, int via, double base) {
  const double* costs = &costs_[item * members_];
  int nearest = first;
  double lead = std::numeric_limits<double>::infinity();
  for (int at = first; at < members_; ++at) {
    const int member = order_[at];
    if (const double through = base + costs[member] - prices_[member];
        through < distance_[member]) {
      distance_[member] = through;
      previous_[member] = via;
    }
    // Among ties a free member ends the search at once.
    if (distance_[member] <= lead && (distance_[member] < lead || holder_[member] == kFree)) {
      lead = distance_[member];
      nearest = at;
    }
  }
  return nearest;
}

// One shortest augmenting path, by Dijkstra's method on costs made non-negative by the prices.
std::int64_t Matching::augment(int item) {
  std::fill(distance_.begin(), distance_.end(), std::numeric_limits<double>::infinity());
  std::iota(order_.begin(), order_.end(), 0);
  int settled = 0;
  int member = 0;
  for (int nearest = relax(0, item, kFree, 0);;) {
    std::swap(order_[settled], order_[nearest]);
    member = order_[settled++];
    const int holder = holder_[member];
    if (holder == kFree) break;
    const double paid = costs_[holder * members_ + member] - prices_[member];
    nearest = relax(settled, holder, member, distance_[member] - paid);
  }
  for (int at = 0; at < settled; ++at) {
    prices_[order_[at]] += distance_[order_[at]] - distance_[member];
  }
  for (; previous_[member] != kFree; member = previous_[member]) {
    holder_[member] = holder_[previous_[member]];
  }
  holder_[member] = item;
  return static_cast<std::int64_t>(members_) * (8 + 2 * settled);
}

}  // namespace axial3::search
