#include "problem/problem.hpp"

#include <catch.hpp>
#include <cmath>
#include <numeric>

using namespace axial3;
using Catch::Contains;

TEST_CASE("a bad problem is refused with the cause") {
  CHECK_THROWS_WITH(Problem({2, 0, 2}, {}), Contains("empty axis"));
  CHECK_THROWS_WITH(Problem({257, 256, 256}, {}), Contains("limit"));
  CHECK_THROWS_WITH(Problem({1 << 30, 1 << 30, 1 << 30}, {}), Contains("limit"));
  CHECK_THROWS_WITH(Problem({1, 2, 2}, {1, 2, 3}), Contains("needs 4 costs, not 3"));
  CHECK_THROWS_WITH(Problem({1, 2, 2}, {1, 2, std::nan(""), 4}), Contains("[0][1][0] is NaN"));
  CHECK_THROWS_WITH(Problem({1, 1, 1}, {-kForbidden}), Contains("maximising"));
  CHECK_THROWS_WITH(Problem({1, 1, 1}, {1e301}), Contains("1e300"));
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
