#pragma once

#include <array>
#include <vector>

#include "heuristics/adaptive.hpp"
#include "problem/families.hpp"
#include "problem/random.hpp"

// Small problems of every kind: unequal axes, maximising, ties, fractions and forbidden cells.
namespace axial3::samples {

struct Case {
  Shape shape;
  std::vector<double> costs;
  bool maximize = false;
  AdaptiveSettings settings;

  [[nodiscard]] Problem problem() const {
    return {shape, costs, maximize ? Sense::maximize : Sense::minimize};
  }
};

inline Case seededCase(int seed, int longest = 9) {
  Random random(seed);
  const int n = random.between(1, longest);
  const Shape shape = random.below(2) == 0
                          ? Shape{n, n, n}
                          : Shape{random.between(1, longest), n, random.between(1, longest + 2)};
  constexpr std::array kRanges{Range{1, 100}, Range{0, 2}, Range{-50, 50}, Range{0, 9999}};
  const auto family = static_cast<Family>(random.below(4));
  std::vector<double> costs =
      generateCosts({family, shape, random.next(), kRanges[random.below(4)]});
  const double scale = std::array{1.0, 1.0, 0.37, 1e-9, 1e11}[random.below(5)];
  const int forbiddenPercent = std::array{0, 0, 20, 85}[random.below(4)];
  for (double& cost : costs)
    cost = random.below(100) < forbiddenPercent ? kForbidden : cost * scale;
  const double pu = std::array{0.01, 0.1, 0.5, 0.9, 0.999, 1.0}[random.below(6)];
  return {shape, costs, random.below(3) == 0, {pu, static_cast<Reading>(random.below(2))}};
}

}  // namespace axial3::samples
