#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "exact/bound/blend.hpp"
#include "exact/improve/improver.hpp"
#include "exact/model/reduction.hpp"
#include "exact/proof/projections.hpp"
#include "exact/proof/prover.hpp"

namespace axial3::exact {

// Finds the best plan of one part. It shares the work between the prover, which raises the bound,
// and the improver, which lowers the best cost, until the two meet.
//
// All that goes in and comes out is in the problem's standard form.
class Search {
 public:
  // Loads the part, which gives a first bound and a greedy plan. `problem` and `units` must outlive
  // the search.
  Search(const Problem& problem, const Units& units, const Part& part);
  // A tightened layout that leaves room for a triple. It gets no cause.
  Search(const Problem& problem, const Units& units, Layout layout);
  Search(const Search&) = delete;
  Search& operator=(const Search&) = delete;

  Work step();
  [[nodiscard]] bool finished() const { return cause_ || !bracket_ || bracket_->closed(); }

  // The best so far, with the fixed triples first.
  [[nodiscard]] const std::optional<std::vector<Triple>>& plan() const { return plan_; }
  // No plan costs less, unless it has finished without one.
  [[nodiscard]] double bound() const { return excess_->costBound(bracket_->lower()); }
  // Once finished without a plan.
  [[nodiscard]] Cause cause() const { return cause_.value_or(Cause{}); }

 private:
  void load(const Problem& problem, const Units& units, Layout layout);
  Work takeTurn();
  Work searchBlend();
  void notePlan();

  std::vector<Triple> fixed_;
  std::optional<Cause> cause_;
  std::optional<std::vector<Triple>> plan_;
  double planExcess_ = kForbidden;

  std::optional<Reduction> reduction_;
  std::optional<Excess> excess_;
  std::optional<Bracket> bracket_;
  std::optional<Projections> projections_;
  std::optional<Ascent> ascent_;
  std::optional<Prover> prover_;
  std::optional<Improver> improver_;
  double improverCredit_;

  Work untilBlend_;
  std::optional<Blend> blend_;
  std::optional<Units> blendUnits_;
  std::unique_ptr<Search> blendSearch_;
};

}  // namespace axial3::exact
