#include "exact/search.hpp"

#include <utility>

#include "exact/improve/completion.hpp"

namespace axial3::exact {
namespace {

// Counted for every step, however little it did.
constexpr Work kCallWork = 100;
// The prover finishes most small problems alone, so the improver waits this long.
constexpr double kHeadStart = 1e6;
// The improver's work for each unit of the prover's, while a proof is near and while it is not.
constexpr double kNearShare = 0.08;
constexpr double kFarShare = 1;

}  // namespace

Search::Search(const Problem& problem, const Units& units, const Part& part)
    : fixed_(part.fixed), improverCredit_(-kHeadStart) {
  Layout layout = tightened(layOut(problem, part));
  cause_ = layout.cause;
  if (cause_) return;
  if (layout.most == 0) {
    plan_ = fixed_;
    return;
  }
  load(problem, units, std::move(layout));
  if (!plan_) projections_.emplace(problem, units, layOut(problem, part));
  // It is plain that there is no plan, so the reason is part of loading.
  while (!bracket_ && projections_) step();
}

void Search::load(const Problem& problem, const Units& units, Layout layout) {
  const Cube& cube = reduction_.emplace(problem, units, std::move(layout)).cube();
  SafeSum constant = reduction_->constant();
  for (const Triple cell : fixed_) constant.add(units.of(problem.cost(cell)));
  if (excess_.emplace(cube, constant).blocked()) return;
  bracket_.emplace(*excess_);
  bracket_->offer(completeGreedily(cube, {}));
  notePlan();
  if (finished()) return;
  ascent_.emplace(*excess_, *bracket_);
  prover_.emplace(*excess_, *ascent_, *bracket_);
  improver_.emplace(*excess_, *ascent_, *bracket_);
}

Work Search::step() {
  if (projections_) {
    const Work work = projections_->step();
    cause_ = projections_->cause();
    if (projections_->done()) projections_.reset();
    return work;
  }
  const bool improves = improverCredit_ > 0;
  const double creditRate = improves ? -1 : prover_->nearProof() ? kNearShare : kFarShare;
  Task& task = improves ? static_cast<Task&>(*improver_) : *prover_;
  const Work work = kCallWork + task.step();
  improverCredit_ += creditRate * static_cast<double>(work);
  notePlan();
  return work;
}

void Search::notePlan() {
  if (bracket_->upper() == planExcess_) return;
  planExcess_ = bracket_->upper();
  const std::vector<Triple> chosen = reduction_->restore(bracket_->best());
  plan_ = fixed_;
  plan_->insert(plan_->end(), chosen.begin(), chosen.end());
}

}  // namespace axial3::exact
