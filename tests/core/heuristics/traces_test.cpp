#include <cmath>
#include <fstream>
#include <sstream>
#include <string>

#include "heuristics/timeline.hpp"
#include "support/catch.hpp"

using namespace axial3;

namespace {

// A file of traces lists its keys in a fixed order, so it can be read as a stream of words and
// numbers.
std::istringstream traceWords(const std::string& name) {
  std::ifstream file(TRACES_FOLDER + name);
  std::string text((std::istreambuf_iterator<char>(file)), {});
  for (char& letter : text) {
    if (std::string_view("[]{},:\"").find(letter) != std::string_view::npos) letter = ' ';
  }
  return std::istringstream(text);
}

}  // namespace

TEST_CASE("the adaptive algorithm reproduces the reference traces") {
  const Schedule schedule = GENERATE(Schedule::constant, Schedule::harmonic);
  std::istringstream words =
      traceWords(schedule == Schedule::constant ? "traces.json" : "traces-harmonic.json");
  int n = 0;
  std::optional<Problem> problem;
  std::optional<Timeline> run;
  std::string reading;
  std::vector<LayerReport> layers;
  int runs = 0;

  for (std::string key; words >> key;) {
    if (key == "reading") words >> reading;
    std::vector<double> values;
    while (words >> std::ws && (std::isdigit(words.peek()) != 0 || words.peek() == '-')) {
      words >> values.emplace_back();
    }
    CAPTURE(n, reading, runs, key);
    if (key == "shape") n = values[0];
    if (key == "costs") problem.emplace(Shape{n, n, n}, values);
    if (key == "pu") {
      ++runs;
      run.emplace(*problem,
                  AdaptiveSettings{values[0],
                                   reading == "printed" ? Reading::printed : Reading::unconditional,
                                   schedule});
    }
    if (key == "cost") {
      layers.clear();
      for (int k = 0; k < n; ++k) layers.push_back(run->stepLayer());
      REQUIRE(run->state().cost == values[0]);
    }
    if (key == "record") REQUIRE(run->state().record == values[0]);
    for (int k = 0; k < n && (key == "triples" || key == "scores"); ++k) {
      const Triple cell = *layers[k].chosen;
      if (key == "triples") {
        REQUIRE(cell == Triple{k, static_cast<int>(values[3 * k + 1]),
                               static_cast<int>(values[3 * k + 2])});
      } else {
        REQUIRE(std::abs(layers[k].scores[cell.row * n + cell.column] - values[k]) < 1e-8);
      }
    }
  }
  CHECK(runs == (schedule == Schedule::constant ? 8 : 6));
}
