#pragma once

#include <optional>

#include "problem/problem.hpp"

namespace axial3::exact {

// Costs that fall into two narrow bands far apart, as when 1e15 marks the unwanted cells.
//
// An assignment is then better if it has fewer cells in the dear band or, with as many, a lower sum
// of offsets within the bands. Any distance between the bands above the greatest such sum gives the
// same order. So the search runs with a modest distance, at which rounding does not drown the
// offsets.
class Penalty {
 public:
  // None if the costs are not of this kind, or too many to copy.
  static std::optional<Penalty> find(const Problem& problem);

  // In the standard form of `problem`, with its axes and cells in the same places.
  [[nodiscard]] Problem shrink(const Problem& problem) const;
  // From a lower bound for the shrunken problem to one for the original.
  [[nodiscard]] double restoreBound(double bound) const;

 private:
  int layers_ = 0;
  double cheapBase_ = 0;
  double dearBase_ = kForbidden;
  double distance_ = 0;  // after shrinking
  bool integral_ = true;
};

}  // namespace axial3::exact
