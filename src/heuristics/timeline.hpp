#pragma once

#include <optional>
#include <vector>

#include "heuristics/adaptive.hpp"
#include "heuristics/journal.hpp"
#include "heuristics/layer_report.hpp"

namespace axial3 {

// A run of the adaptive algorithm that can also go back, to any iteration and exactly.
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
  [[nodiscard]] const std::vector<double>& costs() const { return history_.costs; }
  [[nodiscard]] const std::vector<double>& records() const { return history_.records; }

 private:
  void finishNext(Adaptive& run) const;
  void noteIteration();

  Adaptive adaptive_;
  Journal journal_;
  History history_;
  std::optional<Adaptive> lens_;
  Adaptive::State beforeInspected_;  // spares a replay for each further layer that is looked at
};

}  // namespace axial3
