#pragma once

#include <span>

// The loops in which the adaptive algorithm spends its time. They work on two doubles at once
// and add in a fixed order, so native and wasm builds round alike.
namespace axial3::kernels {

// One layer's costs, row after row. The algorithm sees each as cost + shift.
struct Matrix {
  const double* costs;
  int rows;
  int columns;
  double shift;
  bool hasForbidden;
};

// byRow[i] = Σ_j c[i][j]·b[j] and byColumn[j] = Σ_i c[i][j]·a[i], over the allowed cells.
void weightedSums(const Matrix& c, const double* a, const double* b, double* byRow,
                  double* byColumn);

// The least of (costs[j] + shift) − r − s[j].
[[nodiscard]] double leastScore(const double* costs, double shift, double r,
                                std::span<const double> s);

[[nodiscard]] double greatest(std::span<const double> values);

// Infinite if there are fewer than three values.
[[nodiscard]] double thirdLeast(std::span<const double> values);

}  // namespace axial3::kernels
