#include "heuristics/timeline.hpp"

#include <algorithm>
#include <limits>
#include <stdexcept>
#include <string>
#include <utility>

namespace axial3 {
namespace {

constexpr std::size_t kMaxCheckpoints = 128;

void checkIteration(int iteration, int first) {
  if (iteration < first || iteration > kMaxIterations) {
    throw std::invalid_argument("Iteration " + std::to_string(iteration) + " is outside " +
                                std::to_string(first) + " to the limit of 100,000 iterations");
  }
}

}  // namespace

Timeline::Timeline(const Problem& problem, AdaptiveSettings settings)
    : adaptive_(problem, settings), checkpoints_{state()}, beforeLastSeek_(state()) {}

bool Timeline::seek(int iteration, int maxSteps) {
  checkIteration(iteration, 0);
  if (iteration == state().iteration && adaptive_.nextLayer() == 0) return true;

  const Adaptive::State& start = latestStateUpTo(std::max(iteration - 1, 0));
  if (iteration <= state().iteration || start.iteration > state().iteration) {
    adaptive_.restore(start);
  }
  for (; state().iteration < iteration && maxSteps > 0; --maxSteps) {
    if (state().iteration == iteration - 1 && adaptive_.nextLayer() == 0) beforeLastSeek_ = state();
    adaptive_.step();
    noteIteration();
  }
  return state().iteration == iteration;
}

LayerReport Timeline::stepLayer() {
  checkIteration(state().iteration + 1, 1);
  LayerReport report = stepAndReport(adaptive_);
  if (adaptive_.nextLayer() == 0) noteIteration();
  return report;
}

LayerReport Timeline::inspect(int iteration, int layer) {
  checkIteration(iteration, 1);
  if (layer < 0 || layer >= problem().layers()) {
    throw std::invalid_argument("layer must be from 0 to " +
                                std::to_string(problem().layers() - 1));
  }
  if (!lens_) lens_ = adaptive_;
  lens_->restore(latestStateUpTo(iteration - 1));
  while (lens_->state().iteration < iteration - 1) lens_->step();
  while (lens_->nextLayer() < layer) lens_->stepLayer();
  return stepAndReport(*lens_);
}

const Adaptive::State& Timeline::latestStateUpTo(int iteration) const {
  const Adaptive::State& checkpoint =
      checkpoints_[std::min<std::size_t>(iteration / spacing_, checkpoints_.size() - 1)];
  const int cached = beforeLastSeek_.iteration;
  return cached > checkpoint.iteration && cached <= iteration ? beforeLastSeek_ : checkpoint;
}

void Timeline::noteIteration() {
  if (state().iteration <= costs_.size()) return;
  const auto forUser = [&](std::optional<double> cost) {
    return cost ? problem().userCost(*cost) : std::numeric_limits<double>::quiet_NaN();
  };
  costs_.push_back(forUser(state().cost));
  records_.push_back(forUser(state().record));

  if (state().iteration % spacing_ != 0) return;
  checkpoints_.push_back(state());
  if (checkpoints_.size() <= kMaxCheckpoints) return;
  for (std::size_t kept = 1; kept <= kMaxCheckpoints / 2; ++kept) {
    checkpoints_[kept] = std::move(checkpoints_[2 * kept]);
  }
  checkpoints_.resize(kMaxCheckpoints / 2 + 1);
  spacing_ *= 2;
}

}  // namespace axial3
