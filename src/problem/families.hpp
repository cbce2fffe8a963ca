#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "problem/problem.hpp"

namespace axial3 {

enum class Family {
  uniform,    // every cost is drawn on its own
  geometric,  // the perimeter of a triangle across three point sets, each side rounded
  clique,     // the sum of three pairwise costs
  product,    // a[k] · b[i] · c[j]
};

// The integers that a family draws: costs, coordinates, pairwise costs or factors.
struct Range {
  int min = 0;
  int max = 0;
};

struct Recipe {
  Family family = Family::uniform;
  Shape shape;
  std::uint64_t seed = 1;
  std::optional<Range> range = std::nullopt;
};

struct Point {
  double x = 0;
  double y = 0;
};

[[nodiscard]] Range defaultRange(Family family);
// Within this every cost is an integer that a double holds exactly.
[[nodiscard]] Range widestRange(Family family);

// The same recipe gives the same costs on every platform and in every version.
[[nodiscard]] std::vector<double> generateCosts(const Recipe& recipe);
[[nodiscard]] Problem generate(const Recipe& recipe);

// The points behind a geometric instance, one set for each axis.
[[nodiscard]] std::array<std::vector<Point>, 3> generatePoints(const Recipe& recipe);

}  // namespace axial3
