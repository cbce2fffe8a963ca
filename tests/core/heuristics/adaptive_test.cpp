#include "heuristics/adaptive.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>

#include "heuristics/cases.hpp"
#include "heuristics/greedy.hpp"
#include "heuristics/layer_report.hpp"
#include "problem/families.hpp"
#include "problem/random.hpp"
#include "statistics/estimates.hpp"
#include "support/catch.hpp"
#include "support/transcription.hpp"

using namespace axial3;
using namespace axial3::samples;

namespace {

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
  const Schedule schedule = GENERATE(Schedule::constant, Schedule::harmonic);
  for (int seed = 0; seed < 400; ++seed) {
    CAPTURE(seed, schedule);
    Case given = seededCase(seed);
    given.settings.schedule = schedule;
    const Problem problem = given.problem();
    Adaptive fast(problem, given.settings);
    reference::Transcription slow(given.shape, given.costs, given.maximize, given.settings.pu,
                                  given.settings.reading == Reading::unconditional,
                                  schedule == Schedule::harmonic);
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
    CHECK_THROWS_WITH(Adaptive(problem, {pu}), mentions("pu"));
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

TEST_CASE("under a harmonic step of 1, p is the mean of the start and all choices") {
  Adaptive run(generate({Family::uniform, {4, 4, 4}}), {1, Reading::printed, Schedule::harmonic});
  std::vector<double> counts(16, 1.0 / 16);
  constexpr int kLength = 20'000;
  for (int iteration = 1; iteration <= kLength; ++iteration) {
    run.step();
    counts[4 * run.state().cells[0].row + run.state().cells[0].column] += 1;
  }
  const std::vector<double> p = stepAndReport(run).before;
  for (int cell = 0; cell < 16; ++cell)
    CHECK(std::abs(p[cell] - counts[cell] / (kLength + 1)) < 1e-12);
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
