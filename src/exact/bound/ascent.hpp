#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "exact/bound/subgradient.hpp"
#include "exact/common/bracket.hpp"
#include "exact/common/cheapest_sieve.hpp"

namespace axial3::exact {

// Raises the Lagrangian bound in rounds. A round climbs on a core of cheap cells, where a step
// costs next to nothing. It ends with one pass over all cells, which gives the true bound and adds
// to the core what it lacked.
class Ascent {
 public:
  Ascent(const Excess& excess, Bracket& bracket);
  Ascent(const Ascent&) = delete;
  Ascent& operator=(const Ascent&) = delete;

  Work step();
  // Prices from elsewhere, by the slots of prices(). The next round tries them instead of climbing.
  void suggest(std::vector<double> values) { suggested_ = std::move(values); }

  // The last round gained little. Further steps are allowed, and begin another.
  [[nodiscard]] bool settled() const { return settled_; }
  // The best so far, with the layers' prices set.
  [[nodiscard]] const Prices& prices() const { return best_; }
  // The problem's own scale: a reduced cost that a few cells of each layer stay under.
  [[nodiscard]] double spread() const { return spread_; }

 private:
  Work finishRound();
  void measureSpread();
  void judgeClimb(double promised, double gained);

  const Excess& excess_;
  Bracket& bracket_;
  Prices best_;
  Subgradient climb_;
  std::optional<CheapestSieve> sieve_;
  std::optional<std::vector<double>> suggested_;
  bool climbed_ = false;  // the sieve's prices come from the climb

  int rounds_ = 0;
  int quota_;
  double radius_ = 0;
  double stride_ = kForbidden;
  double spread_ = 0;
  double leastSpread_ = 0;
  bool settled_ = false;
};

}  // namespace axial3::exact
