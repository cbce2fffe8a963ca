#include "heuristics/timeline.hpp"

#include <stdexcept>
#include <string>

namespace axial3 {

Timeline::Timeline(const Problem& problem, AdaptiveSettings settings)
    : adaptive_(problem, settings), journal_(adaptive_), beforeInspected_(state()) {}

bool Timeline::seek(int iteration, int maxSteps) {
  checkIteration(iteration, 0);
  if (iteration == state().iteration && adaptive_.nextLayer() == 0) return true;

  const Adaptive::State& checkpoint = journal_.checkpointUpTo(iteration);
  if (iteration <= state().iteration || checkpoint.iteration > state().iteration) {
    adaptive_.restore(checkpoint);
  }
  for (; state().iteration < iteration && maxSteps > 0; --maxSteps) {
    finishNext(adaptive_);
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
  const Adaptive::State& checkpoint = journal_.checkpointUpTo(iteration - 1);
  const int cached = beforeInspected_.iteration;
  lens_->restore(cached > checkpoint.iteration && cached < iteration ? beforeInspected_
                                                                     : checkpoint);
  while (lens_->state().iteration < iteration - 1) finishNext(*lens_);
  if (cached != iteration - 1) beforeInspected_ = lens_->state();
  while (lens_->nextLayer() < layer) lens_->stepLayer();
  return stepAndReport(*lens_);
}

void Timeline::finishNext(Adaptive& run) const {
  if (run.nextLayer() == 0 && run.state().iteration < history_.costs.size()) {
    journal_.replayNext(run);
  } else {
    run.step();
  }
}

void Timeline::noteIteration() {
  if (history_.note(state(), problem())) journal_.add(state());
}

}  // namespace axial3
