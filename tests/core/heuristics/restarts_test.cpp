#include "heuristics/restarts.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <set>

#include "heuristics/cases.hpp"
#include "heuristics/greedy.hpp"
#include "support/catch.hpp"

using namespace axial3;
using namespace axial3::samples;

namespace {

// Plain greedy through the layers in the given order.
std::vector<Triple> greedyIn(const Problem& problem, const std::vector<int>& order) {
  Pass pass(problem);
  for (const int layer : order) {
    if (const auto cell = cheapestFreeCell(problem, layer, pass)) pass.take(*cell);
  }
  std::vector<Triple> cells = pass.cells();
  std::sort(cells.begin(), cells.end(), [](Triple a, Triple b) { return a.layer < b.layer; });
  return cells;
}

// The most that two cells gain by exchanging their members of one axis.
double bestSwap(const Problem& problem, const std::vector<Triple>& cells) {
  double gain = 0;
  for (const auto axis : {&Triple::layer, &Triple::row, &Triple::column}) {
    for (const Triple a : cells) {
      for (const Triple b : cells) {
        auto [c, d] = std::pair(a, b);
        std::swap(c.*axis, d.*axis);
        gain =
            std::max(gain, problem.cost(a) + problem.cost(b) - problem.cost(c) - problem.cost(d));
      }
    }
  }
  return gain;
}

}  // namespace

TEST_CASE("the quick search for the cheapest free cell finds what a full scan does") {
  for (int seed = 0; seed < 200; ++seed) {
    CAPTURE(seed);
    const Problem problem = seededCase(seed, 24).problem();
    CheapestCells quick(problem);
    Pass pass(problem);
    for (int layer = problem.layers() - 1; layer >= 0; --layer) {
      const std::optional<Triple> cell = cheapestFreeCell(problem, layer, pass);
      REQUIRE(quick.find(layer) == cell);
      if (!cell) continue;
      quick.take(*cell);
      pass.take(*cell);
    }
  }
}

TEST_CASE("shuffled makes greedy's pass for each order of the layers equally often") {
  const Problem problem = generate({Family::product, {4, 4, 4}, 1, Range{1, 1000}});
  const auto rowsOf = [](const std::vector<Triple>& cells) {
    std::vector<int> rows;
    for (const Triple cell : cells) rows.insert(rows.end(), {cell.row, cell.column});
    return rows;
  };
  std::map<std::vector<int>, int> counts;
  std::vector<int> order{0, 1, 2, 3};
  do {
    counts[rowsOf(greedyIn(problem, order))] = 0;
  } while (std::next_permutation(order.begin(), order.end()));
  REQUIRE(counts.size() == 24);

  Restarts run(problem, {});
  for (int pass = 0; pass < 12'000; ++pass) {
    run.step();
    ++counts.at(rowsOf(run.state().cells));
  }
  for (const auto& [cells, count] : counts) CHECK(std::abs(count - 500) < 90);
}

TEST_CASE("a rival's passes are feasible, and GRASP's gain nothing by a swap along one axis") {
  const RestartMethod method = GENERATE(RestartMethod::shuffled, RestartMethod::grasp);
  for (int seed = 0; seed < 150; ++seed) {
    CAPTURE(seed, method);
    const Problem problem = seededCase(seed).problem();
    const double rounding = 1e-12 * (std::abs(problem.lowest()) + std::abs(problem.highest()));
    Restarts run(problem, {method, static_cast<std::uint64_t>(seed)});
    std::optional<double> best;
    for (int pass = 0; pass < 6; ++pass) {
      run.step();
      const std::vector<Triple>& cells = run.state().cells;
      std::set<std::pair<int, int>> used;
      for (const auto [k, i, j] : cells) used.insert({{0, k}, {1, i}, {2, j}});
      REQUIRE(used.size() == 3 * cells.size());
      REQUIRE(run.state().cost.has_value() == (cells.size() == problem.layers()));
      if (run.state().cost) {
        REQUIRE(std::isfinite(*run.state().cost));
        best = std::min(best.value_or(kForbidden), *run.state().cost);
      }
      REQUIRE(run.state().record == best);
      if (method != RestartMethod::grasp || !run.state().cost) continue;

      REQUIRE(bestSwap(problem, cells) <= rounding);
    }
  }
}

TEST_CASE("huge penalties do not hide small gains from GRASP") {
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    std::vector<double> costs = generateCosts({Family::uniform, {8, 8, 8}, seed});
    Random random(seed + 99);
    for (double& cost : costs) cost = random.below(10) < 7 ? 1e19 : cost;
    const Problem problem({8, 8, 8}, costs);
    Restarts run(problem, {RestartMethod::grasp, seed});
    for (int pass = 0; pass < 30; ++pass) {
      run.step();
      if (*run.state().cost < 1e19) REQUIRE(bestSwap(problem, run.state().cells) == 0);
    }
  }
}

// Links hold rivals, so these sums must never change. They are checked natively and as wasm.
TEST_CASE("a seed gives a rival the same passes on every platform, and after going back") {
  const Problem problem = generate({Family::clique, {20, 20, 20}, 7});
  for (const auto& [method, sum] :
       {std::pair(RestartMethod::shuffled, 52882), std::pair(RestartMethod::grasp, 39009)}) {
    Restarts run(problem, {method, 7});
    run.seek(20);
    const std::vector<Triple> cells = run.state().cells;
    run.seek(50);
    CHECK(std::accumulate(run.costs().begin(), run.costs().end(), 0.0) == sum);
    run.seek(20);
    CHECK(run.state().cells == cells);
  }
}
