#include "heuristics/adaptive.hpp"

#include <algorithm>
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
      pass_(problem),
      rowBounds_(problem.rows()) {
  for (const int allowed : costs_->allowedInLayer) state_.p.emplace_back(allowed);
}

void Adaptive::step() {
  do {
    stepLayer();
  } while (nextLayer_ != 0);
}

std::optional<Triple> Adaptive::stepLayer() {
  if (nextLayer_ == 0) outlook_.update(*costs_, state_.p);
  const std::optional<Triple> cell = leastScoredCell(nextLayer_);
  if (cell) {
    pass_.take(*cell);
    state_.p[nextLayer_].reinforce(cell->row, cell->column, pu_, costs_->negligible);
  }
  if (++nextLayer_ == costs_->problem.layers()) finishIteration();
  return cell;
}

// (9): the free cell with the least c − R[i] − S[j]; the smallest i, then j, on a tie.
std::optional<Triple> Adaptive::leastScoredCell(int layer) {
  const Problem& problem = costs_->problem;
  const double shift = costs_->shift;
  const std::span<const double> r = outlook_.rows(layer);
  const std::span<const double> s = outlook_.columns(layer);

  // An S of −∞ gives a used column a score of +∞, so scanning a row needs no branch.
  openColumns_.assign(s.begin(), s.end());
  for (const Triple used : pass_.cells()) openColumns_[used.column] = -kForbidden;
  const double greatestS = *std::max_element(openColumns_.begin(), openColumns_.end());

  // No score in a row is below its bound, rounding included, because subtraction is monotone.
  const std::span<const double> least = costs_->leastInRow[layer];
  for (int i = 0; i < problem.rows(); ++i) rowBounds_[i] = least[i] - r[i] - greatestS;
  for (const Triple used : pass_.cells()) rowBounds_[used.row] = kForbidden;

  // The most promising row goes first: its score then rules out most of the others unread.
  int bestRow = std::min_element(rowBounds_.begin(), rowBounds_.end()) - rowBounds_.begin();
  if (rowBounds_[bestRow] == kForbidden) return std::nullopt;
  const auto scan = [&](int i) {
    return kernels::leastScore(problem.row(layer, i), shift, r[i], openColumns_);
  };
  double best = scan(bestRow);
  rowBounds_[bestRow] = kForbidden;
  const auto wins = [&](double score, int i) {
    return score <= best && (score < best || (i < bestRow && score < kForbidden));
  };
  for (int i = 0; i < problem.rows(); ++i) {
    if (!wins(rowBounds_[i], i)) continue;
    if (const double score = scan(i); wins(score, i)) {
      best = score;
      bestRow = i;
    }
  }
  if (best == kForbidden) return std::nullopt;

  const double* costs = problem.row(layer, bestRow);
  int column = 0;
  while (costs[column] + shift - r[bestRow] - openColumns_[column] > best) ++column;
  return Triple{layer, bestRow, column};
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
