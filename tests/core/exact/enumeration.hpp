#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <vector>

#include "cases.hpp"
#include "exact/solver.hpp"

namespace axial3::testing {

inline int lengthOf(Shape shape, int axis) {
  return std::array{shape.layers, shape.rows, shape.columns}[axis];
}
inline int memberOf(Triple cell, int axis) {
  return std::array{cell.layer, cell.row, cell.column}[axis];
}
inline bool has(const std::vector<Triple>& triples, Triple cell) {
  return std::find(triples.begin(), triples.end(), cell) != triples.end();
}

// A member's limits as the documentation gives them.
inline Range limitsOf(const Case& given, const Rules& rules, Member member) {
  const Shape shape = given.shape;
  Range limits{lengthOf(shape, member.axis) == std::min({shape.layers, shape.rows, shape.columns}),
               1};
  if (given.uses) {
    const auto& [min, max] = (*given.uses)[member.axis];
    limits = {min[member.index % min.size()], max[member.index % max.size()]};
  }
  return {rules.most ? 0 : limits.min, limits.max};
}

// The size and total of every set of triples that keeps the limits and the rules, by trying all.
class Enumeration {
 public:
  struct Outcome {
    int size = 0;
    long double total = 0;
  };

  // Best first; none if there are too many to try.
  static std::optional<std::vector<Outcome>> of(const Case& given, const Rules& rules) {
    Enumeration all(given, rules);
    all.extend(0, {}, 0);
    if (all.tries_ > kMostTries) return std::nullopt;
    const int sign = given.sense == Sense::maximize ? -1 : 1;
    std::sort(all.outcomes_.begin(), all.outcomes_.end(), [&](Outcome a, Outcome b) {
      return rules.most && a.size != b.size ? a.size > b.size : sign * a.total < sign * b.total;
    });
    return all.outcomes_;
  }

 private:
  static constexpr int kMostTries = 4000;
  static constexpr int kLongest = 12;

  struct Allowed {
    int slots[3];
    double cost;
    bool fixed;
  };

  Enumeration(const Case& given, const Rules& rules) {
    tabulated(given.shape, [&](Triple cell) {
      const bool fixed = has(rules.fix, cell);
      fixed_ += static_cast<int>(fixed);
      if (std::isfinite(given.at(cell)) && !has(rules.ban, cell)) {
        cells_.push_back(
            {{cell.layer, kLongest + cell.row, 2 * kLongest + cell.column}, given.at(cell), fixed});
      }
      return 0;
    });
    for (int axis = 0; axis < 3; ++axis) {
      for (int index = 0; index < lengthOf(given.shape, axis); ++index) {
        limits_[axis * kLongest + index] = limitsOf(given, rules, {axis, index});
      }
    }
  }

  void extend(std::size_t first, Outcome outcome, int fixed) {
    if (++tries_ > kMostTries) return;
    bool keeps = fixed == fixed_;
    for (int slot = 0; keeps && slot < 3 * kLongest; ++slot)
      keeps = used_[slot] >= limits_[slot].min;
    if (keeps) outcomes_.push_back(outcome);
    const Allowed* cells = cells_.data();
    for (std::size_t at = first, end = cells_.size(); at < end; ++at) {
      const Allowed& cell = cells[at];
      bool fits = true;
      for (const int slot : cell.slots) fits &= ++used_[slot] <= limits_[slot].max;
      if (fits) extend(at + 1, {outcome.size + 1, outcome.total + cell.cost}, fixed + cell.fixed);
      for (const int slot : cell.slots) --used_[slot];
      if (cell.fixed) break;
    }
  }

  std::vector<Allowed> cells_;
  Range limits_[3 * kLongest] = {};
  int used_[3 * kLongest] = {};
  int fixed_ = 0;
  int tries_ = 0;
  std::vector<Outcome> outcomes_;
};

// Capacities, optional members, dummies and loads, alone and mixed.
inline Uses drawUses(Shape shape, Random& random) {
  Uses uses;
  const bool withDummies = random.below(5) == 0;
  for (int axis = 0; axis < 3; ++axis) {
    auto& [min, max] = uses[axis];
    const int style = withDummies ? 5 : random.between(0, 4);
    if (style == 1) min = {1};
    if (style == 2) uses[axis] = {{random.between(0, 1)}, {random.between(2, 3)}};
    if (style < 3) continue;
    min.clear();
    max.clear();
    for (int index = 0; index < lengthOf(shape, axis); ++index) {
      if (style == 5) {
        min.push_back(index == 0 ? 0 : 1);
        max.push_back(index == 0 ? kUnlimited : 1);
      } else {
        min.push_back(random.below(3) == 0 ? random.between(1, style - 2) : 0);
        max.push_back(random.below(10) == 0 ? kUnlimited : min.back() + random.between(0, 2));
      }
    }
  }
  return uses;
}

}  // namespace axial3::testing
