#include "heuristics/restarts.hpp"

#include <numeric>
#include <utility>

#include "heuristics/common/pass.hpp"
#include "search/polish.hpp"

namespace axial3 {
namespace {

// GRASP passes over the cheapest cell's row in one layer of this many. docs/algorithm.md says why.
constexpr int kSecondChoiceOdds = 16;

// An instance and a rival are often given the same seed, and must not draw the same numbers.
Random drawsFor(std::uint64_t seed) { return Random(Random(~seed).next()); }

}  // namespace

Restarts::Restarts(const Problem& problem, RestartSettings settings)
    : settings_(settings),
      cheapest_(withoutUses(problem)),
      random_(drawsFor(settings.seed)),
      order_(problem.layers()) {}

void Restarts::step() {
  checkIteration(state_.iteration + 1, 1);
  construct();
  if (settings_.method == RestartMethod::grasp && cells_.size() == problem().layers()) {
    cells_ = search::polish(problem(), std::move(cells_));
  }
  countPass(state_, problem(), cells_);
  history_.note(state_, problem());
}

// One pass through the layers in a random order. A layer with no allowed free cell gets none.
void Restarts::construct() {
  const int layers = problem().layers();
  std::iota(order_.begin(), order_.end(), 0);
  cheapest_.clear();
  cells_.assign(layers, {-1, 0, 0});
  for (int place = 0; place < layers; ++place) {
    std::swap(order_[place], order_[random_.between(place, layers - 1)]);
    if (const std::optional<Triple> cell = choose(order_[place])) {
      cheapest_.take(*cell);
      cells_[cell->layer] = *cell;
    }
  }
  std::erase_if(cells_, [](Triple cell) { return cell.layer < 0; });
}

std::optional<Triple> Restarts::choose(int layer) {
  const std::optional<Triple> cheapest = cheapest_.find(layer);
  if (cheapest && settings_.method == RestartMethod::grasp &&
      random_.below(kSecondChoiceOdds) == 0) {
    return cheapest_.find(layer, cheapest->row).value_or(*cheapest);
  }
  return cheapest;
}

bool Restarts::seek(int iteration, int maxSteps) {
  checkIteration(iteration, 0);
  if (iteration < state_.iteration) {
    state_ = {};
    random_ = drawsFor(settings_.seed);
  }
  for (; state_.iteration < iteration && maxSteps > 0; --maxSteps) step();
  return state_.iteration == iteration;
}

}  // namespace axial3
