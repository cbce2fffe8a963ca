#include "exact/proof/tree.hpp"

#include "exact/enumeration.hpp"
#include "exact/loaded.hpp"
#include "exact/oracle.hpp"
#include "exact/proof/threshold_sieve.hpp"
#include "support/catch.hpp"

namespace axial3::testing {
namespace {

using exact::Tree;

// The tree alone, with no prices and no plan to start from, so that no heuristic can cover for a
// branch cut off in error. A partial list starts empty.
Solution searchWholeTree(const Problem& problem, Tree::List list, Tree::Memory memory,
                         bool withEndgame = false) {
  const Loaded loaded(problem);
  const exact::Excess& excess = loaded.excess;
  if (excess.blocked()) return {Status::infeasible, {}, {}, {}};
  exact::Bracket bracket(excess);
  exact::Endgame endgame(excess.cube());
  while (!bracket.closed()) {
    const exact::Prices prices(excess.cube());
    const double threshold = bracket.cutoff();
    exact::ThresholdSieve sieve(excess, prices, threshold, kMaxCells);
    while (list == Tree::List::whole && !sieve.done()) sieve.step();
    Tree tree(excess, bracket, std::move(sieve.cells()), list, prices, threshold, memory,
              withEndgame ? &endgame : nullptr);
    while (!tree.done() && !tree.outdated()) tree.step();
  }
  if (bracket.best().empty()) return {Status::infeasible, {}, {}, {}};
  const std::vector<Triple> cells = loaded.reduction.restore(bracket.best());
  const Assignment best{problem.userCost(problem.sum(cells)), problem.userTriples(cells)};
  return {Status::optimal, best, best.cost, {}};
}

// With no memory, every node is rebuilt from its path and the list is cut back at every pass.
std::vector<Solution> searchInEveryWay(const Problem& problem) {
  return {searchWholeTree(problem, Tree::List::whole, {}),
          searchWholeTree(problem, Tree::List::whole, {}, true),
          searchWholeTree(problem, Tree::List::whole, {0, 0}),
          searchWholeTree(problem, Tree::List::partial, {}),
          searchWholeTree(problem, Tree::List::partial, {0, 0})};
}

}  // namespace

TEST_CASE("The tree alone agrees with brute force") {
  Random random(4);
  for (const Kind& kind : kinds()) {
    for (const Shape shape : {Shape{3, 3, 3}, Shape{5, 5, 5}, Shape{6, 6, 6}, Shape{7, 7, 7},
                              Shape{4, 5, 6}, Shape{5, 7, 5}, Shape{3, 8, 9}, Shape{4, 4, 11}}) {
      const Case given = kind.make(shape, random);
      CAPTURE(kind.name, shape.layers, shape.rows, shape.columns);
      const auto optimum = bruteForce(given);
      for (const Solution& solution : searchInEveryWay(given.problem())) {
        requireOptimum(given, solution, optimum);
      }
    }
  }
}

TEST_CASE("The tree alone agrees with enumeration on problems with uses") {
  Random random(4);
  int compared = 0;
  for (int trial = 0; trial < 2000; ++trial) {
    const Shape shape{random.between(2, 6), random.between(2, 6), random.between(2, 6)};
    const int cells = static_cast<int>(shape.checkedCells());
    Case given = tabulated(shape, [&](Triple) {
      return random.below(cells) < 18 ? random.between(-30, 9) : kForbidden;
    });
    given.uses = drawUses(shape, random);
    const exact::Layout layout = tightened(exact::layOut(given.problem(), {}));
    if (layout.cause || layout.most == 0) continue;
    const auto outcomes = Enumeration::of(given, {});
    if (!outcomes) continue;
    CAPTURE(trial);
    ++compared;
    for (const Solution& solution : searchInEveryWay(given.problem())) {
      REQUIRE(solution.best.cost ==
              (outcomes->empty() ? std::nullopt : std::optional<double>((*outcomes)[0].total)));
    }
  }
  REQUIRE(compared > 500);
}

TEST_CASE("Deep trees find the same optimum in every way") {
  for (std::uint64_t seed = 1; seed <= 8; ++seed) {
    const Shape shape = seed % 2 == 0 ? Shape{14, 14, 14} : Shape{9, 9, 9};
    const AxisUses twice{{2}, {2}};
    const Problem problem(shape, generateCosts({Family::uniform, shape, seed, Range{0, 9999}}),
                          Sense::minimize,
                          seed % 2 == 0 ? std::nullopt : std::optional(Uses{twice, twice, twice}));
    const auto optimum = solve(problem, 60).best.cost;
    for (const Solution& solution : searchInEveryWay(problem))
      REQUIRE(solution.best.cost == optimum);
  }
}

}  // namespace axial3::testing
