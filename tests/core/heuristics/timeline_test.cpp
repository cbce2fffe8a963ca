#include "heuristics/timeline.hpp"

#include "heuristics/cases.hpp"
#include "problem/families.hpp"
#include "problem/random.hpp"
#include "support/catch.hpp"

using namespace axial3;

TEST_CASE("a timeline reaches any iteration exactly, in any order and in any slices") {
  const Problem problem = generate({Family::uniform, {5, 5, 5}, 3});
  const AdaptiveSettings settings{0.2, Reading::unconditional,
                                  GENERATE(Schedule::constant, Schedule::harmonic)};
  // Long enough for the checkpoints to be thinned out twice.
  constexpr int kLength = 5000;
  Adaptive straight(problem, settings);
  std::vector<Adaptive::State> states{straight.state()};
  for (int iteration = 1; iteration <= kLength; ++iteration) {
    straight.step();
    states.push_back(straight.state());
  }

  Timeline timeline(problem, settings);
  Random random(1);
  int target = kLength;
  for (int move = 0; move < 200; ++move) {
    CAPTURE(move, target);
    while (!timeline.seek(target, random.between(1, 40))) {
    }
    REQUIRE(timeline.state().cells == states[target].cells);
    REQUIRE(timeline.state().record == states[target].record);
    REQUIRE(timeline.state().recordCells == states[target].recordCells);

    const int looked = move % 2 == 0 ? std::max(target, 1) : random.between(1, kLength);
    const LayerReport report = timeline.inspect(looked, 3);
    REQUIRE(report.chosen == states[looked].cells[3]);
    REQUIRE(report.allLayers[3].spikes().back().height ==
            states[looked].p[3].spikes().back().height * states[looked].p[3].factor());
    REQUIRE(timeline.state().iteration == target);

    if (move % 3 == 0) timeline.stepLayer();
    target = move % 4 == 0 ? random.between(0, kLength) : std::max(target - move % 2, 0);
  }
  for (int iteration = 1; iteration <= kLength; ++iteration) {
    REQUIRE(timeline.costs()[iteration - 1] == states[iteration].cost);
    REQUIRE(timeline.records()[iteration - 1] == states[iteration].record);
  }
}

TEST_CASE("going back is exact with dead ends, wide layers and states too large to keep") {
  std::vector<samples::Case> cases;
  cases.reserve(62);
  for (int seed = 0; seed < 60; ++seed) cases.push_back(samples::seededCase(seed, 20));
  for (const Shape shape : {Shape{2, 256, 256}, Shape{2, 2, 300'000}}) {
    cases.push_back(
        {shape, generateCosts({Family::uniform, shape, 1, Range{0, 999'999}}), true, {}});
  }
  for (samples::Case& given : cases) {
    given.settings.schedule = Schedule::harmonic;
    Timeline timeline(given.problem(), given.settings);
    timeline.seek(19);
    const LayerReport ahead = timeline.stepLayer();
    timeline.seek(20);
    const std::vector<Triple> cells = timeline.state().cells;
    timeline.seek(34);
    timeline.seek(19);
    REQUIRE(timeline.stepLayer().scores == ahead.scores);
    timeline.seek(20);
    REQUIRE(timeline.state().cells == cells);
  }
}

TEST_CASE("a timeline refuses to go beyond the limits") {
  Timeline timeline(Problem({1, 1, 1}, {1}), {});
  CHECK_THROWS_WITH(timeline.seek(kMaxIterations + 1), mentions("100,000"));
  CHECK_THROWS_WITH(timeline.inspect(1, 1), mentions("layer"));
  CHECK(timeline.seek(kMaxIterations));
  CHECK_THROWS_WITH(timeline.stepLayer(), mentions("100,000"));
}
