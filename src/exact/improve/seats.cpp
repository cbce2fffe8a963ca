#include "exact/improve/seats.hpp"

#include <algorithm>

namespace axial3::exact {
namespace {

constexpr int kLargestTable = 1'100'000;  // of a two-index problem
constexpr int kMostSeats = 1 << 16;

}  // namespace

std::optional<std::vector<Triple>> Seats::seat(const Plan& plan) {
  const Cube& cube = excess_.cube();
  const int mostSeats = std::min(kMostSeats, kLargestTable / cube.planSize());
  const auto isForbidden = [&](const Index& cell) { return cube.cost(cell) == kForbidden; };
  const bool repairs = std::any_of(plan.begin(), plan.end(), isForbidden);
  forbidden_ = repairs ? std::min(excess_.ceiling() + 1, kMaxCost) : kForbidden;
  Plan seated(plan.size());
  for (const int axis : {kLayers, kRows, kColumns}) {
    if (std::max(cube.length(axis), cube.planSize()) > mostSeats) return std::nullopt;
    std::vector<int> taken(cube.length(axis));
    for (const Index& cell : plan) ++taken[cell[axis]];
    const bool offersSpares = axis != kLayers && cube.need(axis) == 0;
    int spares = mostSeats - cube.planSize();
    std::vector<int> nextSeat;
    seats_[axis].clear();
    for (int member = 0; member < taken.size(); ++member) {
      const Demand& demand = cube.demand(axis, member);
      const int spare = offersSpares ? std::min(demand.max - taken[member], spares) : 0;
      spares -= spare;
      nextSeat.push_back(length(axis));
      for (int use = 0; use < taken[member] + spare; ++use) {
        const bool pays = !demand.fees.empty() && use >= demand.min;
        seats_[axis].push_back({member, pays ? demand.fees[use - demand.min] : 0});
      }
    }
    for (std::size_t at = 0; at < plan.size(); ++at) seated[at][axis] = nextSeat[plan[at][axis]]++;
  }
  std::vector<Triple> triples(plan.size());
  std::transform(seated.begin(), seated.end(), triples.begin(), tripleOf);
  return triples;
}

Plan Seats::planOf(const std::vector<Triple>& seated) const {
  Plan plan;
  for (const Triple seats : seated) plan.push_back(cellOf(seats));
  return plan;
}

// A seat's price includes its fee, and the dearest to give up speaks for the member.
void Seats::copyPrices(int axis, const std::vector<double>& bySeat, Prices& prices) const {
  for (int seat = static_cast<int>(bySeat.size()) - 1; seat >= 0; --seat) {
    const int slot = prices.numbering.find(axis, seats_[axis][seat].member);
    if (slot != Numbering::kNone)
      prices.values[slot] = std::min(bySeat[seat] - seats_[axis][seat].fee, 0.0);
  }
}

}  // namespace axial3::exact
