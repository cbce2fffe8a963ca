#include "heuristics/adaptive.hpp"

#include <stdexcept>

namespace axial3 {
namespace {

double checkedPu(double pu) {
  if (pu > 0 && pu <= 1) return pu;
  throw std::invalid_argument("pu must be above 0 and at most 1");
}

}  // namespace

Adaptive::Adaptive(const Problem& problem, AdaptiveSettings settings)
    : pu_(checkedPu(settings.pu)),
      costs_(std::make_shared<const CostProfile>(problem)),
      outlook_(*costs_, settings.reading),
      pass_(problem) {
  for (const int allowed : costs_->allowedInLayer) state_.p.emplace_back(allowed);
}

void Adaptive::step() {
  do {
    stepLayer();
  } while (nextLayer_ != 0);
}

std::optional<Triple> Adaptive::stepLayer() {
  if (nextLayer_ == 0) outlook_.update(*costs_, state_.p);
  const std::optional<Triple> cell = finder_.find(
      *costs_, nextLayer_, pass_, outlook_.rows(nextLayer_), outlook_.columns(nextLayer_));
  if (cell) {
    pass_.take(*cell);
    state_.p[nextLayer_].reinforce(cell->row, cell->column, costs_->cost(*cell), pu_,
                                   costs_->negligible);
  }
  if (++nextLayer_ == costs_->problem.layers()) finishIteration();
  return cell;
}

void Adaptive::finishIteration() {
  ++state_.iteration;
  state_.cells = pass_.cells();
  state_.cost = costs_->problem.total(state_.cells);
  if (state_.cost && (!state_.record || *state_.cost < *state_.record)) {
    state_.record = state_.cost;
    state_.recordCells = state_.cells;
    state_.recordIteration = state_.iteration;
  }
  pass_.clear();
  nextLayer_ = 0;
}

void Adaptive::restore(const State& state) {
  state_ = state;
  pass_.clear();
  nextLayer_ = 0;
}

}  // namespace axial3
