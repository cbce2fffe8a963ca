#pragma once

#include <optional>

#include "exact/bound/ascent.hpp"
#include "exact/improve/beam.hpp"
#include "search/reassignment.hpp"

namespace axial3::exact {

// Looks for better assignments, without end: ever wider beams, each followed by local search.
class Improver : public Task {
 public:
  Improver(const Excess& excess, Ascent& ascent, Bracket& bracket);

  Work step() override;

 private:
  [[nodiscard]] int quota() const;
  Work startBeam();
  Work finishBeam();
  void polish(std::vector<Triple> cells);

  const Excess& excess_;
  Ascent& ascent_;
  Bracket& bracket_;
  search::Reassignment<Excess> reassignment_;
  std::optional<CheapestSieve> sieve_;
  std::optional<Beam> beam_;
  int passes_ = 0;
  int width_ = 1;
};

}  // namespace axial3::exact
