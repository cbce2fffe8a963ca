#include "problem/families.hpp"

#include <cmath>
#include <stdexcept>
#include <string>

#include "problem/random.hpp"

namespace axial3 {
namespace {

using Values = std::vector<double>;

class Draws {
 public:
  explicit Draws(const Recipe& recipe)
      : random_(recipe.seed), range_(recipe.range.value_or(defaultRange(recipe.family))) {
    static_cast<void>(recipe.shape.checkedCells());
    const int limit = widestRange(recipe.family).max;
    if (range_.min > range_.max) throw std::invalid_argument("min must not be above max");
    if (range_.min < -limit || range_.max > limit) {
      throw std::invalid_argument("min and max must lie within ±" + std::to_string(limit));
    }
  }

  Values take(std::size_t count) {
    Values values(count);
    for (double& value : values) value = random_.between(range_.min, range_.max);
    return values;
  }

  std::vector<Point> takePoints(std::size_t count) {
    const Values coordinates = take(2 * count);
    std::vector<Point> points(count);
    for (std::size_t p = 0; p < count; ++p)
      points[p] = {coordinates[2 * p], coordinates[2 * p + 1]};
    return points;
  }

 private:
  Random random_;
  Range range_;
};

template <typename CostOf>
Values tabulate(Shape shape, CostOf costOf) {
  Values costs(shape.checkedCells());
  double* next = costs.data();
  for (int k = 0; k < shape.layers; ++k) {
    for (int i = 0; i < shape.rows; ++i) {
      for (int j = 0; j < shape.columns; ++j) *next++ = costOf(k, i, j);
    }
  }
  return costs;
}

Values sumOfPairs(Shape shape, const Values& layerRow, const Values& layerColumn,
                  const Values& rowColumn) {
  return tabulate(shape, [&](int k, int i, int j) {
    return layerRow[k * shape.rows + i] + layerColumn[k * shape.columns + j] +
           rowColumn[i * shape.columns + j];
  });
}

Values roundedDistances(const std::vector<Point>& from, const std::vector<Point>& to) {
  Values distances;
  for (const Point a : from) {
    for (const Point b : to) {
      // Not std::hypot: only sqrt is rounded the same way everywhere.
      distances.push_back(
          std::round(std::sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y))));
    }
  }
  return distances;
}

}  // namespace

Range defaultRange(Family family) { return {1, family == Family::product ? 10 : 100}; }

Range widestRange(Family family) {
  const int limit = family == Family::product ? 100'000 : 1'000'000'000;
  return {-limit, limit};
}

std::array<std::vector<Point>, 3> generatePoints(const Recipe& recipe) {
  Draws draws(recipe);
  return {draws.takePoints(recipe.shape.layers), draws.takePoints(recipe.shape.rows),
          draws.takePoints(recipe.shape.columns)};
}

std::vector<double> generateCosts(const Recipe& recipe) {
  Draws draws(recipe);
  const Shape shape = recipe.shape;
  switch (recipe.family) {
    case Family::uniform:
      return draws.take(shape.checkedCells());
    case Family::geometric: {
      const auto [a, b, c] = generatePoints(recipe);
      return sumOfPairs(shape, roundedDistances(a, b), roundedDistances(a, c),
                        roundedDistances(b, c));
    }
    case Family::clique: {
      const Values layerRow = draws.take(shape.layers * shape.rows);
      const Values layerColumn = draws.take(shape.layers * shape.columns);
      const Values rowColumn = draws.take(shape.rows * shape.columns);
      return sumOfPairs(shape, layerRow, layerColumn, rowColumn);
    }
    case Family::product: {
      const Values a = draws.take(shape.layers);
      const Values b = draws.take(shape.rows);
      const Values c = draws.take(shape.columns);
      // Adding 0 turns the -0 of a negative factor times 0 into 0.
      return tabulate(shape, [&](int k, int i, int j) { return a[k] * b[i] * c[j] + 0.0; });
    }
  }
  throw std::invalid_argument("Unknown family");
}

Problem generate(const Recipe& recipe) { return {recipe.shape, generateCosts(recipe)}; }

}  // namespace axial3
