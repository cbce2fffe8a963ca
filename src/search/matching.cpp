#include "search/matching.hpp"

#include <numeric>
#include <utility>

namespace axial3::search {

void Matching::reset(int members) {
  members_ = members;
  items_ = 0;
  costs_.clear();
  prices_.assign(members, 0);
  holder_.assign(members, kFree);
}

// One shortest augmenting path, by Dijkstra's method on costs made non-negative by the prices.
std::int64_t Matching::augment(int item) {
  std::vector<double> distance(members_);
  for (int member = 0; member < members_; ++member) {
    distance[member] = costs_[item * members_ + member] - prices_[member];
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
  holder_[member] = item;
  return static_cast<std::int64_t>(members_) * (8 + 2 * settled);
}

}  // namespace axial3::search
