#pragma once

#include <optional>

#include "exact/bound/ascent.hpp"
#include "exact/improve/beam.hpp"
#include "exact/improve/seats.hpp"
#include "search/reassignment.hpp"

namespace axial3::exact {

// Looks for better plans, without end: ever wider beams, each followed by local search.
class Improver : public Task {
 public:
  Improver(const Excess& excess, Ascent& ascent, Bracket& bracket);

  Work step() override;
  // Has the local search start from these cells, forbidden ones included, if they keep the limits.
  void polish(const Plan& plan);

 private:
  [[nodiscard]] int quota() const;
  void suggestPrices();
  Work startBeam();
  Work finishBeam();

  const Excess& excess_;
  Ascent& ascent_;
  Bracket& bracket_;
  Seats seats_;
  search::Reassignment<Seats> reassignment_;
  std::optional<CheapestSieve> sieve_;
  std::optional<Beam> beam_;
  int passes_ = 0;
  int width_ = 1;
};

}  // namespace axial3::exact
