#pragma once

#include <optional>

#include "exact/common/excess.hpp"

namespace axial3::exact {

// What is known about the optimum, as excesses: the best plan above it and a bound below.
class Bracket {
 public:
  explicit Bracket(const Excess& excess) : excess_(excess), cutoff_(excess.ceiling()) {}

  // Sorted; empty until a plan is found.
  [[nodiscard]] const Plan& best() const { return best_; }
  [[nodiscard]] double upper() const { return upper_; }
  // Only plans with an excess up to this are still of interest.
  [[nodiscard]] double cutoff() const { return cutoff_; }
  [[nodiscard]] double lower() const { return lower_; }
  // The best plan is optimal, or, without one, there is none.
  [[nodiscard]] bool closed() const { return lower_ > cutoff_; }

  // Whether the cells, in any order, keep all limits.
  [[nodiscard]] bool isPlan(Plan plan) const { return feesOf(plan).has_value(); }
  // Keeps the cells if they are a plan, and a better one.
  void offer(Plan plan);
  // Records that no plan has an excess below `bound`.
  void raise(double bound);
  // Records that no plan has an excess of `total` or less.
  void exclude(double total);

 private:
  [[nodiscard]] std::optional<double> feesOf(Plan& plan) const;
  [[nodiscard]] std::optional<double> feesOnAxis(const Plan& plan, int axis) const;

  const Excess& excess_;
  Plan best_;
  double upper_ = kForbidden;
  double cutoff_;
  double lower_ = 0;
};

}  // namespace axial3::exact
