#pragma once

#include <span>
#include <vector>

#include "exact/common/excess.hpp"

namespace axial3::exact {

// What is known about the optimum, as excesses: the best assignment above it and a bound below.
class Bracket {
 public:
  explicit Bracket(const Excess& excess) : excess_(excess), cutoff_(excess.ceiling()) {}

  // In layer order; empty until an assignment is found.
  [[nodiscard]] const std::vector<Triple>& best() const { return best_; }
  [[nodiscard]] double upper() const { return upper_; }
  // Only assignments with an excess up to this are still of interest.
  [[nodiscard]] double cutoff() const { return cutoff_; }
  [[nodiscard]] double lower() const { return lower_; }
  // The best assignment is optimal, or, without one, the problem is infeasible.
  [[nodiscard]] bool closed() const { return lower_ > cutoff_; }

  // Keeps the cells if they make a full assignment, and a better one. Any order will do.
  void offer(std::span<const Triple> cells);
  // Records that no assignment has an excess below `bound`.
  void raise(double bound);
  // Records that no assignment has an excess of `total` or less.
  void exclude(double total);

 private:
  const Excess& excess_;
  std::vector<Triple> best_;
  double upper_ = kForbidden;
  double cutoff_;
  double lower_ = 0;
};

}  // namespace axial3::exact
