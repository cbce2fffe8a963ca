#pragma once

#include <span>

namespace axial3 {

// A value with its 95% confidence interval. A sample that is NaN (a trial with no full assignment)
// is left out and not counted. With no samples the mean is NaN; with fewer than two, the ends are.
struct Estimate {
  double mean = 0;
  double low = 0;
  double high = 0;
  int count = 0;
};

struct Line {
  double slope = 0;
  double intercept = 0;
  double rSquared = 0;
};

// The t with P(|T| ≤ t) = 0.95 under Student's distribution.
[[nodiscard]] double studentQuantile(int degreesOfFreedom);

[[nodiscard]] Estimate estimateMean(std::span<const double> samples);
// With the sign test's interval, which needs six samples. The median stands in `mean`.
[[nodiscard]] Estimate estimateMedian(std::span<const double> samples);

// These take paired samples, and throw std::invalid_argument if the lengths differ.
[[nodiscard]] Estimate estimateDifference(std::span<const double> a, std::span<const double> b);
[[nodiscard]] Estimate estimateRatio(std::span<const double> a, std::span<const double> b);
[[nodiscard]] Line fitLine(std::span<const double> x, std::span<const double> y);

}  // namespace axial3
