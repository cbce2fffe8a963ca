#include "exact/proof/tree.hpp"

#include <catch.hpp>

#include "exact/cases.hpp"
#include "exact/oracle.hpp"
#include "exact/proof/threshold_sieve.hpp"

namespace axial3::testing {
namespace {

// The tree alone, with no prices and no assignment to start from, so that no heuristic can cover
// for a branch cut off in error.
Solution searchWholeTree(const Problem& problem, std::size_t snapshotBytes) {
  const exact::Excess excess(problem);
  if (excess.blocked()) return {Status::infeasible, {}, {}, {}};
  exact::Bracket bracket(excess);
  while (!bracket.closed()) {
    const exact::Prices prices(problem);
    const double threshold = bracket.cutoff();
    exact::ThresholdSieve sieve(excess, prices, threshold);
    while (!sieve.done()) sieve.step();
    exact::Tree tree(excess, bracket, std::move(sieve.cells()), prices, threshold, snapshotBytes);
    while (!tree.done() && !tree.outdated()) tree.step();
  }
  const Assignment best = problem.userAssignment(bracket.best());
  return {best.cost ? Status::optimal : Status::infeasible, best, best.cost, {}};
}

}  // namespace

TEST_CASE("The tree alone agrees with brute force") {
  Random random(4);
  for (const Kind& kind : kinds()) {
    for (const Shape shape : {Shape{3, 3, 3}, Shape{5, 5, 5}, Shape{6, 6, 6}, Shape{7, 7, 7},
                              Shape{4, 5, 6}, Shape{5, 7, 5}, Shape{3, 8, 9}, Shape{4, 4, 11}}) {
      const Case given = kind.make(shape, random);
      CAPTURE(kind.name, shape.layers, shape.rows, shape.columns);
      requireOptimum(given, searchWholeTree(given.problem(), 1 << 20), bruteForce(given));
    }
  }
}

TEST_CASE("A tree with no memory for snapshots rebuilds its nodes and finds the same optimum") {
  for (std::uint64_t seed = 1; seed <= 10; ++seed) {
    const Problem problem = generate({Family::uniform, {14, 14, 14}, seed, Range{0, 9999}});
    const auto optimum = solve(problem, 60).best.cost;
    REQUIRE(searchWholeTree(problem, 0).best.cost == optimum);
    REQUIRE(searchWholeTree(problem, 1 << 20).best.cost == optimum);
  }
}

}  // namespace axial3::testing
