#include "search/polish.hpp"

#include <algorithm>
#include <numeric>

#include "exact/cases.hpp"
#include "exact/oracle.hpp"
#include "support/catch.hpp"

namespace axial3::testing {
namespace {

long double sumOf(const Problem& problem, const std::vector<Triple>& cells) {
  long double sum = 0;
  for (const Triple cell : cells) sum += problem.cost(cell);
  return sum;
}

// The least total over every way to hand out the members of one axis.
long double bestAlong(const Problem& problem, std::vector<Triple> cells, auto axis, int length) {
  std::vector<int> members(length);
  std::iota(members.begin(), members.end(), 0);
  long double least = kForbidden;
  do {
    for (std::size_t at = 0; at < cells.size(); ++at) cells[at].*axis = members[at];
    least = std::min(least, sumOf(problem, cells));
  } while (std::next_permutation(members.begin(), members.end()));
  return least;
}

}  // namespace

TEST_CASE("Polishing ends where no choice along one axis is better") {
  Random random(7);
  for (const Kind& kind : kinds()) {
    for (const Shape shape : {Shape{1, 1, 1}, Shape{5, 5, 5}, Shape{3, 6, 4}, Shape{4, 4, 6}}) {
      Case given = kind.make(shape, random);
      std::vector<Triple> start;
      for (int k = 0; k < shape.layers; ++k) {
        start.push_back({k, k, k});
        double& cost = given.costs[(k * shape.rows + k) * shape.columns + k];
        if (cost == kForbidden) cost = 99;
      }
      CAPTURE(kind.name, shape.layers, shape.rows, shape.columns);
      const Problem problem = given.problem();
      const std::vector<Triple> cells = search::polish(problem, start);
      const long double total = checkedTotal(given, problem.userAssignment(cells));
      for (int k = 0; k < shape.layers; ++k) REQUIRE(cells[k].layer == k);
      REQUIRE(total <= sumOf(problem, start) + 1e-15 * std::abs(total));
      REQUIRE(isOptimum(given, total, bestAlong(problem, cells, &Triple::layer, shape.layers)));
      REQUIRE(isOptimum(given, total, bestAlong(problem, cells, &Triple::row, shape.rows)));
      REQUIRE(isOptimum(given, total, bestAlong(problem, cells, &Triple::column, shape.columns)));
    }
  }
}

TEST_CASE("Polishing refuses what is not a full assignment of allowed cells") {
  const Problem problem({2, 2, 2}, {1, 1, 1, 1, 1, 1, 1, kForbidden});
  const auto polish = [&](const std::vector<Triple>& cells) {
    return search::polish(problem, cells);
  };
  REQUIRE_THROWS_WITH(polish({{0, 0, 0}}), mentions("each layer"));
  REQUIRE_THROWS_WITH(polish({{0, 0, 0}, {1, 1, 2}}), mentions("outside"));
  REQUIRE_THROWS_WITH(polish({{0, 0, 0}, {1, 0, 1}}), mentions("share"));
  REQUIRE_THROWS_WITH(polish({{0, 0, 0}, {1, 1, 1}}), mentions("forbidden"));
}

}  // namespace axial3::testing
