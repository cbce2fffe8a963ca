#include "exact/search.hpp"

#include <limits>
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
// A search that lasts this long may be held up by kin. Their blend then gets a limited time.
constexpr Work kBlendDelay = 3'000'000;
constexpr Work kBlendWork = 30'000'000;
constexpr Work kNever = std::numeric_limits<Work>::max();

}  // namespace

Search::Search(const Problem& problem, const Units& units, const Part& part)
    : fixed_(part.fixed), improverCredit_(-kHeadStart), untilBlend_(kBlendDelay) {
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

Search::Search(const Problem& problem, const Units& units, Layout layout)
    : improverCredit_(-kHeadStart), untilBlend_(kNever) {
  load(problem, units, std::move(layout));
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
  const Work work = untilBlend_ > 0 ? takeTurn() : searchBlend();
  untilBlend_ -= work;
  return work;
}

Work Search::takeTurn() {
  const bool improves = improverCredit_ > 0;
  const double creditRate = improves ? -1 : prover_->nearProof() ? kNearShare : kFarShare;
  Task& task = improves ? static_cast<Task&>(*improver_) : *prover_;
  const Work work = kCallWork + task.step();
  improverCredit_ += creditRate * static_cast<double>(work);
  notePlan();
  return work;
}

Work Search::searchBlend() {
  if (!blendSearch_) {
    blend_ = Blend::of(*excess_);
    untilBlend_ = blend_ ? 0 : kNever;
    if (!blend_) return kCallWork;
    const Units& units = blendUnits_.emplace(blend_->problem(), std::nullopt);
    blendSearch_ = std::make_unique<Search>(blend_->problem(), units, blend_->layout());
    return kStepWork;
  }
  if (!blendSearch_->finished() && untilBlend_ > -kBlendWork) return blendSearch_->step();
  if (blendSearch_->finished() && !blendSearch_->plan()) {
    bracket_->exclude(bracket_->cutoff());
  } else {
    bracket_->raise(blendSearch_->bound());
  }
  if (blendSearch_->plan()) improver_->polish(blend_->dealOut(*blendSearch_->plan()));
  blendSearch_.reset();
  blend_.reset();
  untilBlend_ = kNever;
  return kCallWork;
}

void Search::notePlan() {
  if (bracket_->upper() == planExcess_) return;
  planExcess_ = bracket_->upper();
  const std::vector<Triple> chosen = reduction_->restore(bracket_->best());
  plan_ = fixed_;
  plan_->insert(plan_->end(), chosen.begin(), chosen.end());
}

}  // namespace axial3::exact
