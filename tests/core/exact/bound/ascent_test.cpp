#include "exact/bound/ascent.hpp"

#include "exact/cases.hpp"
#include "exact/loaded.hpp"
#include "exact/oracle.hpp"
#include "support/catch.hpp"

namespace axial3::testing {

TEST_CASE("The ascent's bound never passes the optimum") {
  Random random(5);
  for (const Kind& kind : kinds()) {
    for (const Shape shape : {Shape{5, 5, 5}, Shape{4, 6, 4}, Shape{3, 7, 9}}) {
      const Case given = kind.make(shape, random);
      const auto optimum = bruteForce(given);
      if (!optimum) continue;
      const Loaded loaded(given.problem());
      const exact::Excess& excess = loaded.excess;
      exact::Bracket bracket(excess);
      exact::Ascent ascent(excess, bracket);
      for (int step = 0; step < 60; ++step) ascent.step();
      CAPTURE(kind.name);
      const double bound = excess.costBound(bracket.lower());
      REQUIRE((bound <= *optimum || isOptimum(given, bound, *optimum)));
    }
  }
}

}  // namespace axial3::testing
