#pragma once

#include <span>
#include <vector>

#include "exact/common/numbering.hpp"
#include "exact/common/safe_sum.hpp"

namespace axial3::exact {

// Lagrange multipliers. Rows and columns have any price p, at most 0 for an optional member, and
//
//   p[k] = min over (i, j) of excess[k][i][j] − p[i] − p[j],
//   reduced[k][i][j] = excess[k][i][j] − p[i] − p[j] − p[k] ≥ 0.
//
// Then every assignment has an excess of at least Σ p plus the reduced costs of its cells.
struct Prices {
  explicit Prices(const Problem& problem)
      : numbering(problem, 4 * problem.layers()), values(numbering.size()) {}

  [[nodiscard]] double of(int axis, int index) const {
    const int slot = numbering.find(axis, index);
    return slot == Numbering::kNone ? 0 : values[slot];
  }

  Numbering numbering;
  std::vector<double> values;  // by slot; a member without a slot has price 0
};

// Σ p, safe against rounding.
inline double lagrangianBound(std::span<const double> prices) {
  SafeSum sum;
  for (const double price : prices) sum.add(price);
  return sum.lower();
}

}  // namespace axial3::exact
