#include "heuristics/adaptive.hpp"

#include <algorithm>
#include <array>
#include <catch.hpp>
#include <cmath>
#include <numeric>
#include <set>

#include "heuristics/greedy.hpp"
#include "heuristics/layer_report.hpp"
#include "problem/families.hpp"
#include "problem/random.hpp"
#include "statistics/estimates.hpp"
#include "support/transcription.hpp"

using namespace axial3;

namespace {

struct Case {
  Shape shape;
  std::vector<double> costs;
  bool maximize = false;
  AdaptiveSettings settings;

  [[nodiscard]] Problem problem() const {
    return {shape, costs, maximize ? Sense::maximize : Sense::minimize};
  }
};

Case seededCase(int seed) {
  Random random(seed);
  const int n = random.between(1, 9);
  const Shape shape =
      random.below(2) == 0 ? Shape{n, n, n} : Shape{random.between(1, 9), n, random.between(1, 11)};
  constexpr std::array kRanges{Range{1, 100}, Range{0, 2}, Range{-50, 50}, Range{0, 9999}};
  const auto family = static_cast<Family>(random.below(4));
  std::vector<double> costs =
      generateCosts({family, shape, random.next(), kRanges[random.below(4)]});
  const double scale = std::array{1.0, 1.0, 0.37, 1e-9, 1e11}[random.below(5)];
  const int forbiddenPercent = std::array{0, 0, 20, 85}[random.below(4)];
  for (double& cost : costs)
    cost = random.below(100) < forbiddenPercent ? kForbidden : cost * scale;
  const double pu = std::array{0.01, 0.1, 0.5, 0.9, 0.999, 1.0}[random.below(6)];
  return {shape, costs, random.below(3) == 0, {pu, static_cast<Reading>(random.below(2))}};
}

// Steps both by a layer. The transcription follows the fast form through a near tie.
void followLayer(Adaptive& fast, reference::Transcription& slow, double tolerance) {
  const int layer = fast.nextLayer();
  const int columns = fast.costs().problem.columns();
  const std::vector<double> scores = slow.scores(layer);
  const double least = *std::min_element(scores.begin(), scores.end());
  const LayerReport report = stepAndReport(fast);
  REQUIRE(report.chosen.has_value() == (least < kForbidden));
  if (!report.chosen) return;

  REQUIRE(scores[report.chosen->row * columns + report.chosen->column] <= least + tolerance);
  slow.take(*report.chosen);
  double scoreError = 0;
  double probabilityError = 0;
  for (int cell = 0; cell < scores.size(); ++cell) {
    if (scores[cell] < kForbidden) {
      scoreError = std::max(scoreError, std::abs(scores[cell] - report.scores[cell]));
    }
    const double p = slow.p(layer, cell / columns, cell % columns);
    probabilityError = std::max(probabilityError, std::abs(p - report.after[cell]));
  }
  REQUIRE(scoreError <= tolerance);
  REQUIRE(probabilityError < 1e-13);
  REQUIRE(std::abs(std::accumulate(report.after.begin(), report.after.end(), 0.0) - 1) < 1e-12);
}

}  // namespace

TEST_CASE("the fast form agrees with the term-by-term transcription") {
  for (int seed = 0; seed < 400; ++seed) {
    CAPTURE(seed);
    const Case given = seededCase(seed);
    const Problem problem = given.problem();
    Adaptive fast(problem, given.settings);
    reference::Transcription slow(given.shape, given.costs, given.maximize, given.settings.pu,
                                  given.settings.reading == Reading::unconditional);
    // Where all costs are equal the range is 0, and only rounding may tell two scores apart.
    const double tolerance =
        std::max(1e-9 * (problem.highest() - problem.lowest()), 1e-14 * std::abs(problem.lowest()));
    // Some runs are long enough for the uniform part and old spikes to be dropped.
    for (int iteration = 0; iteration < (seed % 8 == 0 ? 90 : 12); ++iteration) {
      slow.beginIteration();
      for (int layer = 0; layer < problem.layers(); ++layer) followLayer(fast, slow, tolerance);
    }
  }
}

TEST_CASE("assignments are feasible and the record is the best of them") {
  for (int seed = 1000; seed < 1200; ++seed) {
    CAPTURE(seed);
    const Case given = seededCase(seed);
    const Problem problem = given.problem();
    Adaptive run(problem, given.settings);
    std::optional<double> best;
    for (int iteration = 0; iteration < 20; ++iteration) {
      run.step();
      const Assignment found = problem.userAssignment(run.state().cells);
      std::set<std::pair<int, int>> used;
      double total = 0;
      for (const auto [k, i, j] : found.triples) {
        used.insert({{0, k}, {1, i}, {2, j}});
        total += given.costs[(k * given.shape.rows + i) * given.shape.columns + j];
      }
      REQUIRE(used.size() == 3 * found.triples.size());
      REQUIRE(std::isfinite(total));
      REQUIRE(found.cost.has_value() == (found.triples.size() == problem.layers()));
      if (found.cost) {
        REQUIRE(std::abs(*found.cost - total) <=
                1e-12 * (std::abs(problem.lowest()) + std::abs(problem.highest())));
        best = std::min(best.value_or(kForbidden), *run.state().cost);
      }
      REQUIRE(run.state().record == best);
    }
  }
}

TEST_CASE("ties go to the smallest row, then the smallest column") {
  const Problem flat({7, 7, 7}, std::vector<double>(343, 3.0));
  Adaptive run(flat, {});
  run.step();
  for (int k = 0; k < 7; ++k) {
    CHECK(run.state().cells[k] == Triple{k, k, k});
    CHECK(greedy(flat).triples[k] == Triple{k, k, k});
  }
}

TEST_CASE("p_u outside (0, 1] is refused") {
  const Problem problem({1, 1, 1}, {1});
  for (const double pu : {0.0, -0.1, 1.001, std::nan("")}) {
    CHECK_THROWS_WITH(Adaptive(problem, {pu}), Catch::Contains("pu"));
  }
}

TEST_CASE("spikes stay few however long the run") {
  Adaptive run(generate({Family::uniform, {10, 10, 10}}), {});
  for (int iteration = 0; iteration < 3000; ++iteration) run.step();
  for (const LayerProbabilities& p : run.state().p) {
    CHECK(p.uniform() == 0);
    for (const Spike& spike : p.spikes()) CHECK(spike.height > 1e-20);
  }
}

TEST_CASE("greedy's mean is the exact expectation of a sum of minima") {
  double expected = 0;
  for (int free = 1; free <= 10; ++free) {
    for (int above = 1; above <= 100; ++above) expected += std::pow(above / 100.0, free * free);
  }
  std::vector<double> costs;
  for (std::uint64_t seed = 1; seed <= 2000; ++seed) {
    costs.push_back(*greedy(generate({Family::uniform, {10, 10, 10}, seed})).cost);
  }
  const Estimate found = estimateMean(costs);
  CHECK(std::abs(found.mean - expected) < 1.5 * (found.high - found.mean));
}
