#include "exact/solver.hpp"

#include <algorithm>
#include <chrono>
#include <stdexcept>

#include "exact/completion.hpp"
#include "exact/improver.hpp"
#include "exact/projections.hpp"
#include "exact/prover.hpp"

namespace axial3 {
namespace {

using Clock = std::chrono::steady_clock;
using exact::Work;

constexpr double kHeadStart = 1e6;
constexpr double kNearShare = 0.2;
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
  explicit Search(const Problem& problem) : excess_(problem), bracket_(excess_) {
    if (excess_.blocked()) return;
    bracket_.offer(exact::completeGreedily(problem, {}));
    if (finished()) return;
    if (bracket_.best().empty()) projections_.emplace(excess_.problem(), bracket_);
    ascent_.emplace(excess_, bracket_);
    prover_.emplace(excess_, *ascent_, bracket_);
    improver_.emplace(excess_, *ascent_, bracket_);
  }

  [[nodiscard]] bool finished() const { return excess_.blocked() || bracket_.closed(); }

  Work step() {
    if (projections_ && !projections_->done()) return projections_->step();
    if (improverCredit_ > 0) {
      const Work work = improver_->step();
      improverCredit_ -= static_cast<double>(work);
      return work;
    }
    const Work work = prover_->step();
    improverCredit_ += static_cast<double>(work) *
                       (prover_->farOff() || !prover_->planted() ? kFarShare : kNearShare);
    return work;
  }

  [[nodiscard]] Solution solution() const {
    const Problem& problem = excess_.problem();
    const bool found = !bracket_.best().empty();
    if (finished() && !found) return {Status::infeasible, {}, std::nullopt, excess_.blocked()};
    Solution solution{Status::optimal, problem.userAssignment(bracket_.best()), {}, {}};
    solution.bound = solution.best.cost;
    if (finished()) return solution;
    solution.status = found ? Status::feasible : Status::unknown;
    const double cost = found ? problem.userCost(*solution.best.cost) : kForbidden;
    solution.bound = problem.userCost(std::min(cost, excess_.costBound(bracket_.lower())));
    return solution;
  }

 private:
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
      const Work spent = search_->step();
      work += 100 + spent;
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
