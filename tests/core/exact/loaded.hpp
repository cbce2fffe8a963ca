#pragma once

#include <utility>

#include "exact/common/excess.hpp"
#include "exact/model/reduction.hpp"

namespace axial3::testing {

// A whole problem as the parts of the solver see it. Its limits must leave room for a triple.
struct Loaded {
  explicit Loaded(Problem given)
      : problem(std::move(given)),
        units(problem, std::nullopt),
        reduction(problem, units, tightened(exact::layOut(problem, {}))),
        excess(reduction.cube(), reduction.constant()) {}

  Problem problem;
  exact::Units units;
  exact::Reduction reduction;
  exact::Excess excess;
};

}  // namespace axial3::testing
