#include "heuristics/adaptive.hpp"

#include <stdexcept>

namespace axial3 {
namespace {

AdaptiveSettings checked(AdaptiveSettings settings) {
  if (settings.pu > 0 && settings.pu <= 1) return settings;
  throw std::invalid_argument("pu must be above 0 and at most 1");
}

}  // namespace

Adaptive::Adaptive(const Problem& problem, AdaptiveSettings settings)
    : settings_(checked(settings)),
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
    learn(*cell);
  }
  if (++nextLayer_ == costs_->problem.layers()) finishIteration(pass_.cells());
  return cell;
}

void Adaptive::replay(std::span<const Triple> cells) {
  for (const Triple cell : cells) learn(cell);
  finishIteration(cells);
}

// (10)–(11)
void Adaptive::learn(Triple cell) {
  LayerProbabilities& p = state_.p[cell.layer];
  const double cost = costs_->cost(cell);
  if (settings_.schedule == Schedule::constant) {
    p.reinforce(cell.row, cell.column, cost, settings_.pu, costs_->negligible);
  } else {
    const int t = state_.iteration + 1;
    p.accumulate({cell.row, cell.column, settings_.pu / (t + 1), cost}, costs_->problem.rows(),
                 costs_->problem.columns());
  }
}

void Adaptive::finishIteration(std::span<const Triple> cells) {
  countPass(state_, costs_->problem, cells);
  pass_.clear();
  nextLayer_ = 0;
}

void Adaptive::restore(const State& state) {
  state_ = state;
  pass_.clear();
  nextLayer_ = 0;
}

}  // namespace axial3
