#include "exact/solver.hpp"

#include <algorithm>
#include <chrono>
#include <stdexcept>

#include "exact/improve/completion.hpp"
#include "exact/improve/improver.hpp"
#include "exact/penalty.hpp"
#include "exact/proof/projections.hpp"
#include "exact/proof/prover.hpp"

namespace axial3 {
namespace {

using Clock = std::chrono::steady_clock;
using exact::Work;

// Counted for every step, however little it did.
constexpr Work kCallWork = 100;
// The prover finishes most small problems alone, so the improver waits this long.
constexpr double kHeadStart = 1e6;
// The improver's work for each unit of the prover's, while a proof is near and while it is not.
constexpr double kNearShare = 0.15;
constexpr double kFarShare = 1;

double secondsSince(Clock::time_point start) {
  return std::chrono::duration<double>(Clock::now() - start).count();
}

void checkSeconds(double seconds) {
  if (!(seconds >= 0)) throw std::invalid_argument("The time limit must be zero or more seconds");
}

}  // namespace

// Shares the work between the prover, which raises the bound, and the improver, which lowers the
// best cost, until the two meet.
class Solver::Search {
 public:
  explicit Search(const Problem& problem)
      : problem_(problem),
        penalty_(exact::Penalty::find(problem)),
        excess_(penalty_ ? penalty_->shrink(problem) : problem),
        bracket_(excess_) {
    if (excess_.blocked()) return;
    bracket_.offer(exact::completeGreedily(excess_.problem(), {}));
    if (finished()) return;
    if (bracket_.best().empty()) projections_.emplace(excess_.problem(), bracket_);
    ascent_.emplace(excess_, bracket_);
    prover_.emplace(excess_, *ascent_, bracket_);
    improver_.emplace(excess_, *ascent_, bracket_);
  }

  [[nodiscard]] bool finished() const { return excess_.blocked() || bracket_.closed(); }

  Work step() {
    exact::Task* task = &*prover_;
    double creditRate = prover_->nearProof() ? kNearShare : kFarShare;
    if (projections_ && !projections_->done()) {
      task = &*projections_;
      creditRate = 0;
    } else if (improverCredit_ > 0) {
      task = &*improver_;
      creditRate = -1;
    }
    const Work work = kCallWork + task->step();
    improverCredit_ += creditRate * static_cast<double>(work);
    return work;
  }

  [[nodiscard]] Solution solution() const {
    const bool found = !bracket_.best().empty();
    if (finished() && !found) {
      std::optional<Member> blocked = excess_.blocked();
      if (blocked) blocked->axis = problem_.userAxes()[blocked->axis];
      return {Status::infeasible, {}, std::nullopt, blocked};
    }
    Solution solution{Status::optimal, problem_.userAssignment(bracket_.best()), {}, {}};
    solution.bound = solution.best.cost;
    if (finished()) return solution;
    solution.status = found ? Status::feasible : Status::unknown;
    double bound = excess_.costBound(bracket_.lower());
    if (penalty_) bound = penalty_->restoreBound(bound);
    // The reported cost is a rounded sum, and could fall just below a true bound.
    if (found) bound = std::min(bound, problem_.userCost(*solution.best.cost));
    solution.bound = problem_.userCost(bound);
    return solution;
  }

 private:
  Problem problem_;
  std::optional<exact::Penalty> penalty_;
  exact::Excess excess_;
  exact::Bracket bracket_;
  std::optional<exact::Projections> projections_;
  std::optional<exact::Ascent> ascent_;
  std::optional<exact::Prover> prover_;
  std::optional<exact::Improver> improver_;
  double improverCredit_ = -kHeadStart;
};

Solver::Solver(const Problem& problem) : search_(std::make_unique<Search>(problem)) {}
Solver::Solver(Solver&&) noexcept = default;
Solver& Solver::operator=(Solver&&) noexcept = default;
Solver::~Solver() = default;

Solution Solver::advance(double seconds) {
  checkSeconds(seconds);
  const Clock::time_point start = Clock::now();
  // Even with no time there is a little progress, so any series of calls comes to an end.
  do {
    for (Work work = 0; work < exact::kStepWork && !search_->finished();) {
      work += search_->step();
    }
  } while (!search_->finished() && secondsSince(start) < seconds);
  return search_->solution();
}

Solution solve(const Problem& problem, double seconds) {
  checkSeconds(seconds);
  const Clock::time_point start = Clock::now();
  Solver solver(problem);
  return solver.advance(std::max(0.0, seconds - secondsSince(start)));
}

}  // namespace axial3
