#pragma once

#include <algorithm>
#include <cmath>
#include <functional>
#include <string>
#include <vector>

#include "problem/families.hpp"
#include "problem/problem.hpp"
#include "problem/random.hpp"

namespace axial3::testing {

// A problem as a user gives it, before it is put into standard form.
struct Case {
  Shape shape;
  std::vector<double> costs;
  Sense sense = Sense::minimize;

  [[nodiscard]] Problem problem() const { return {shape, costs, sense}; }
  [[nodiscard]] double at(Triple cell) const {
    return costs[(cell.layer * shape.rows + cell.row) * shape.columns + cell.column];
  }
};

inline Case tabulated(Shape shape, const std::function<double(Triple)>& costOf) {
  Case made{shape, {}};
  for (int k = 0; k < shape.layers; ++k) {
    for (int i = 0; i < shape.rows; ++i) {
      for (int j = 0; j < shape.columns; ++j) made.costs.push_back(costOf({k, i, j}));
    }
  }
  return made;
}

struct Kind {
  std::string name;
  std::function<Case(Shape, Random&)> make;
};

inline Kind drawn(const std::string& name, double (*draw)(Random&)) {
  return {name, [draw](Shape shape, Random& random) {
            return tabulated(shape, [&](Triple) { return draw(random); });
          }};
}

inline Kind generated(const std::string& name, Family family, double unit = 1) {
  return {name, [=](Shape shape, Random& random) {
            Case made{shape, generateCosts({family, shape, random.next()})};
            for (double& cost : made.costs) cost *= unit;
            return made;
          }};
}

// About three ordinary cells for each member of the shortest axis, so that the rest often cannot
// be avoided.
inline Kind mostly(const std::string& name, double rest, double unit = 1) {
  return {name, [=](Shape shape, Random& random) {
            const int shortest = std::min({shape.layers, shape.rows, shape.columns});
            const auto perMember = static_cast<std::uint32_t>(shape.checkedCells() / shortest);
            return tabulated(shape, [&](Triple) {
              return random.below(perMember) < 3 ? unit * random.between(1, 99) : rest;
            });
          }};
}

inline Kind withOnePenalty(const std::string& name, double penalty) {
  return {name, [=](Shape shape, Random& random) {
            Case made = tabulated(shape, [&](Triple) { return random.between(1, 20); });
            made.costs[random.below(made.costs.size())] = penalty;
            return made;
          }};
}

inline std::vector<Kind> kinds() {
  return {
      generated("uniform", Family::uniform),
      generated("geometric", Family::geometric),
      generated("clique", Family::clique),
      generated("product", Family::product),
      generated("fractional product", Family::product, 0.1),
      drawn("all equal", [](Random&) { return 7.0; }),
      drawn("ties", [](Random& r) { return r.below(8) == 0 ? 0.0 : 1.0; }),
      drawn("negative", [](Random& r) { return 1.0 * r.between(-50, 50); }),
      drawn("multiples", [](Random& r) { return 3 + 250.0 * r.between(0, 30); }),
      drawn("prices", [](Random& r) { return r.between(1, 9999) / 100.0; }),
      drawn("halves", [](Random& r) { return r.between(1, 30) / 2.0; }),
      drawn("near 1e-9", [](Random& r) { return 1e-9 * (1 + r.between(0, 999) / 1000.0); }),
      drawn("up to 1e15", [](Random& r) { return 1.0 * (r.next() % 1'000'000'000'000'000); }),
      drawn("1e15 plus a little", [](Random& r) { return 1e15 + r.between(0, 30); }),
      drawn("every magnitude", [](Random& r) { return std::ldexp(1.0, r.between(-990, 990)); }),
      drawn("some forbidden", [](Random& r) { return r.below(2) ? kForbidden : r.between(1, 99); }),
      withOnePenalty("one penalty of 1e15", 1e15),
      withOnePenalty("one penalty of 1e300", 1e300),
      withOnePenalty("one bonus of 1e15", -1e15),
      mostly("mostly forbidden", kForbidden),
      mostly("mostly forbidden, fractional", kForbidden, 0.01),
      mostly("mostly 1e9, fractional", 1e9, 0.01),
      mostly("mostly 1e15", 1e15),
      mostly("mostly 1e300", 1e300),
      mostly("a few bonuses", 0, -1),
  };
}

}  // namespace axial3::testing
