#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <vector>

#include "exact/common/excess.hpp"
#include "exact/common/prices.hpp"

namespace axial3::exact {

// Shows a plan to the local search as an ordinary assignment: each use of a member is a seat that
// is taken at most once. Spare seats are offered only where no member could then fall short.
class Seats {
 public:
  explicit Seats(const Excess& excess) : excess_(excess) {}

  // Lays the seats out around a plan and returns it in their terms; none if they are too many.
  std::optional<std::vector<Triple>> seat(const Plan& plan);
  [[nodiscard]] Plan planOf(const std::vector<Triple>& seated) const;
  // Gives each member of the axis the price of its last taken seat.
  void copyPrices(int axis, const std::vector<double>& bySeat, Prices& prices) const;

  // What search::Reassignment asks for.
  [[nodiscard]] int length(int axis) const { return static_cast<int>(seats_[axis].size()); }
  [[nodiscard]] double of(Triple seats) const {
    return std::min(excess_.of(cellOf(seats)), forbidden_) + seats_[kRows][seats.row].fee +
           seats_[kColumns][seats.column].fee;
  }
  [[nodiscard]] double margin(double total) const { return excess_.margin(total); }

 private:
  struct Seat {
    int member = 0;
    double fee = 0;
  };

  [[nodiscard]] Index cellOf(Triple seats) const {
    return {seats_[kLayers][seats.layer].member, seats_[kRows][seats.row].member,
            seats_[kColumns][seats.column].member};
  }

  const Excess& excess_;
  double forbidden_ = kForbidden;  // finite where the plan starts out with such a cell
  std::array<std::vector<Seat>, 3> seats_;
};

}  // namespace axial3::exact
