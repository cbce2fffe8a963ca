#pragma once

#include <optional>
#include <vector>

#include "heuristics/adaptive.hpp"
#include "heuristics/layer_report.hpp"

namespace axial3 {

// A run of the adaptive algorithm that can also go back. The algorithm is deterministic, so any
// iteration is reached exactly by replaying from the nearest of a bounded number of checkpoints.
class Timeline {
 public:
  Timeline(const Problem& problem, AdaptiveSettings settings);

  // Moves to the end of `iteration` (0 is the start), computing at most `maxSteps` iterations on
  // the way; false means that it must be called again. Throws beyond kMaxIterations.
  bool seek(int iteration, int maxSteps = kMaxIterations);
  LayerReport stepLayer();
  // Looks inside any iteration, counted from 1, and leaves the position as it is.
  [[nodiscard]] LayerReport inspect(int iteration, int layer);

  [[nodiscard]] const Adaptive::State& state() const { return adaptive_.state(); }
  [[nodiscard]] const Problem& problem() const { return adaptive_.costs().problem; }

  // In the user's terms, for every iteration reached so far; NaN where there is none.
  [[nodiscard]] const std::vector<double>& costs() const { return costs_; }
  [[nodiscard]] const std::vector<double>& records() const { return records_; }

 private:
  [[nodiscard]] const Adaptive::State& latestStateUpTo(int iteration) const;
  void noteIteration();

  Adaptive adaptive_;
  std::optional<Adaptive> lens_;
  std::vector<Adaptive::State> checkpoints_;  // at iterations 0, spacing_, 2 · spacing_, …
  int spacing_ = 16;
  Adaptive::State beforeLastSeek_;  // spares inspect() a replay for the iteration on show
  std::vector<double> costs_;
  std::vector<double> records_;
};

}  // namespace axial3
