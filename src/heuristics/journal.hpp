#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <vector>

#include "heuristics/adaptive.hpp"

namespace axial3 {

// Enough of a run's past to bring back any of its states exactly: the cells of every iteration, a
// byte or two each, and as many whole states as a budget of memory allows.
class Journal {
 public:
  explicit Journal(const Adaptive& atStart);

  // Takes the iteration after the last one taken.
  void add(const Adaptive::State& state);

  [[nodiscard]] const Adaptive::State& checkpointUpTo(int iteration) const;
  // Moves a run on by an iteration that was added. It must stand between two iterations.
  void replayNext(Adaptive& run) const;

 private:
  void thinOut();

  int layers_;
  int columns_;
  int bytesPerCell_ = 1;
  // 0 for a layer without a cell, and otherwise 1 + the cell's place in its layer.
  std::deque<std::uint8_t> cells_;

  std::vector<Adaptive::State> checkpoints_;  // at iterations 0, spacing_, 2 · spacing_, …
  int spacing_ = 16;
  std::size_t budget_;
  std::size_t spent_ = 0;
};

}  // namespace axial3
