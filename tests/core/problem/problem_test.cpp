#include "problem/problem.hpp"

#include <cmath>
#include <numeric>

#include "support/catch.hpp"

using namespace axial3;

TEST_CASE("a bad problem is refused with the cause") {
  CHECK_THROWS_WITH(Problem({2, 0, 2}, {}), mentions("empty axis"));
  CHECK_THROWS_WITH(Problem({257, 256, 256}, {}), mentions("limit"));
  CHECK_THROWS_WITH(Problem({1 << 30, 1 << 30, 1 << 30}, {}), mentions("limit"));
  CHECK_THROWS_WITH(Problem({1, 2, 2}, {1, 2, 3}), mentions("needs 4 costs, not 3"));
  CHECK_THROWS_WITH(Problem({1, 2, 2}, {1, 2, std::nan(""), 4}), mentions("[0][1][0] is NaN"));
  CHECK_THROWS_WITH(Problem({1, 1, 1}, {-kForbidden}), mentions("maximising"));
  CHECK_THROWS_WITH(Problem({1, 1, 1}, {1e301}), mentions("1e300"));
}

TEST_CASE("either infinity forbids a cell when maximising") {
  const Problem problem({1, 2, 2}, {kForbidden, -kForbidden, 3, -5}, Sense::maximize);
  CHECK(problem.forbiddenCells() == 2);
  CHECK(problem.cost({0, 0, 1}) == kForbidden);
  CHECK(problem.userCost(problem.lowest()) == 3);
  CHECK(problem.userCost(problem.highest()) == -5);
}

TEST_CASE("the shortest axis becomes the layers, and cells lead back to the user's") {
  using Axes = std::array<int, 3>;
  for (const auto& [shape, axes] : {std::pair{Shape{2, 3, 4}, Axes{0, 1, 2}},
                                    {Shape{4, 2, 3}, Axes{1, 0, 2}},
                                    {Shape{4, 3, 2}, Axes{2, 0, 1}},
                                    {Shape{3, 2, 2}, Axes{1, 0, 2}}}) {
    std::vector<double> costs(shape.checkedCells());
    std::iota(costs.begin(), costs.end(), 0);
    const Problem problem(shape, costs);
    REQUIRE(problem.userAxes() == axes);
    for (int cell = 0; cell < costs.size(); ++cell) {
      const int line = cell / problem.columns();
      const Triple inside{line / problem.rows(), line % problem.rows(), cell % problem.columns()};
      const auto [k, i, j] = problem.userTriple(inside);
      REQUIRE(problem.cost(inside) == (k * shape.rows + i) * shape.columns + j);
    }
  }
}

TEST_CASE("Decimals add up as they do on paper, and other costs as doubles") {
  const std::vector<Triple> cells{{0, 0, 0}, {0, 0, 1}, {0, 0, 2}};
  const auto sum = [&](std::vector<double> costs) {
    return Problem({1, 1, 3}, std::move(costs)).sum(cells);
  };
  REQUIRE(sum({0.1, 0.2, 0}) == 0.3);
  REQUIRE(sum({0.1, 0.2, -0.3}) == 0);
  REQUIRE(sum({3 * 0.1, 100.01, 156.61}) == 256.92);
  REQUIRE(sum({1.1e-9, 2.2e-9, 0}) == 3.3e-9);
  REQUIRE(sum({1e15, 0.5, 0.125}) == 1e15 + 0.625);
  REQUIRE(sum({1.0 / 3, 1.0 / 7, 1}) == 1.0 / 3 + 1.0 / 7 + 1);
  REQUIRE(sum({1e-300, 1e-300, 0}) == 2e-300);
}
