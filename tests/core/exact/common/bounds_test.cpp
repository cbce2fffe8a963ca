#include <catch.hpp>
#include <cmath>

#include "exact/common/excess.hpp"
#include "exact/common/safe_sum.hpp"

namespace axial3::testing {

TEST_CASE("A safe sum stays below the true one, and close to it") {
  exact::SafeSum sum;
  for (int term = 0; term < 1000; ++term) sum.add(0.1);
  REQUIRE(sum.lower() < 1000 * static_cast<long double>(0.1));
  REQUIRE(sum.lower() > 100 - 1e-12);
}

TEST_CASE("A safe sum that overflows bounds nothing") {
  exact::SafeSum sum;
  sum.add(1e308);
  sum.add(1e308);
  REQUIRE(sum.lower() == -kForbidden);
}

TEST_CASE("Bounds are rounded up only when all costs are integers") {
  std::vector<double> costs{3, 53, 103, 3, 28, 3, 3, 78};
  const exact::Excess whole(Problem({2, 2, 2}, costs));
  REQUIRE(whole.roundUp(0.01) == 25);
  REQUIRE(whole.roundUp(25) == 25);
  REQUIRE(whole.roundUp(0x1p60) == 0x1p60);

  costs.back() += 0.5;
  const exact::Excess fractional(Problem({2, 2, 2}, costs));
  REQUIRE(fractional.roundUp(0.01) == 0.01);
  REQUIRE(fractional.margin(25) < 1e-10);
}

}  // namespace axial3::testing
