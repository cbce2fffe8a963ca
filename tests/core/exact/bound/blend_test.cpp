#include "exact/bound/blend.hpp"

#include "exact/loaded.hpp"
#include "exact/oracle.hpp"
#include "exact/search.hpp"
#include "support/catch.hpp"

namespace axial3::testing {

TEST_CASE("A blend's optimum is a bound, and its plan deals out within the limits") {
  Random random(10);
  int blended = 0;
  int reached = 0;
  for (const Kind& kind : kinds()) {
    if (kind.name.find("flaws") == std::string::npos) continue;
    for (int trial = 0; trial < 90; ++trial) {
      const Case given =
          kind.make(std::array{Shape{6, 6, 6}, Shape{4, 7, 6}, Shape{8, 5, 5}}[trial % 3], random);
      const Loaded loaded(given.problem());
      const std::optional<exact::Blend> blend = exact::Blend::of(loaded.excess);
      if (!blend) continue;
      const exact::Units units(blend->problem(), std::nullopt);
      exact::Search search(blend->problem(), units, blend->layout());
      while (!search.finished()) search.step();
      CAPTURE(kind.name, trial);
      REQUIRE(exact::Bracket(loaded.excess).isPlan(blend->dealOut(search.plan().value())));
      const double bound = loaded.excess.costBound(search.bound());
      const long double optimum = bruteForce(given).value();
      REQUIRE(bound <= optimum + 1e-9);
      ++blended;
      reached += static_cast<int>(bound >= optimum - 1e-9);
    }
  }
  REQUIRE(blended > 30);
  REQUIRE(reached > blended / 4);
}

}  // namespace axial3::testing
