#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <optional>
#include <set>
#include <utility>

#include "cases.hpp"
#include "exact/solver.hpp"
#include "support/catch.hpp"

namespace axial3::testing {

// The optimum by trying everything: the best cost for each pair of sets of used members, one member
// of the shortest axis after another. Axes may have up to 64 members. The sums are long doubles,
// which hold the tests' integer totals exactly.
inline std::optional<long double> bruteForce(const Case& given) {
  const std::array<int, 3> length{given.shape.layers, given.shape.rows, given.shape.columns};
  const auto first = std::min_element(length.begin(), length.end()) - length.begin();
  const auto second = (first + 1) % 3;
  const auto third = (first + 2) % 3;
  const double sign = given.sense == Sense::maximize ? -1 : 1;
  using Table = std::map<std::pair<std::uint64_t, std::uint64_t>, long double>;
  Table best{{{0, 0}, 0}};
  std::array<int, 3> at{};
  for (at[first] = 0; at[first] < length[first]; ++at[first]) {
    Table next;
    for (at[second] = 0; at[second] < length[second]; ++at[second]) {
      for (at[third] = 0; at[third] < length[third]; ++at[third]) {
        const double cost = sign * given.at({at[0], at[1], at[2]});
        if (std::isinf(cost)) continue;
        const std::pair bits{std::uint64_t{1} << at[second], std::uint64_t{1} << at[third]};
        for (const auto& [used, total] : best) {
          if ((used.first & bits.first) != 0 || (used.second & bits.second) != 0) continue;
          const std::pair key{used.first | bits.first, used.second | bits.second};
          long double& entry = next.try_emplace(key, total + cost).first->second;
          entry = std::min(entry, total + cost);
        }
      }
    }
    best = std::move(next);
  }
  std::optional<long double> least;
  for (const auto& [used, total] : best) least = std::min(least.value_or(total), total);
  return least ? std::optional(sign * *least) : least;
}

// Checks that the triples are a full assignment of allowed cells, and returns their sum.
inline long double checkedTotal(const Case& given, const Assignment& assignment) {
  const auto count = assignment.triples.size();
  REQUIRE(count == std::min({given.shape.layers, given.shape.rows, given.shape.columns}));
  std::set<std::pair<int, int>> members;
  long double total = 0;
  double size = 0;
  for (const Triple cell : assignment.triples) {
    members.insert({{0, cell.layer}, {1, cell.row}, {2, cell.column}});
    total += given.at(cell);
    size += std::abs(given.at(cell));
  }
  REQUIRE(members.size() == 3 * count);
  REQUIRE(std::isfinite(total));
  REQUIRE(assignment.cost.value() ==
          Approx(static_cast<double>(total)).epsilon(0).margin(1e-15 * size));
  return total;
}

// Whether `total` is the optimum: exactly so for integers, or else within the documented tolerance.
inline bool isOptimum(const Case& given, long double total, long double optimum) {
  const bool integral = std::all_of(given.costs.begin(), given.costs.end(),
                                    [](double cost) { return cost == std::floor(cost); });
  if (integral && std::abs(optimum) < 1e17) return total == optimum;
  const bool isOrdinary = std::all_of(given.costs.begin(), given.costs.end(), [](double cost) {
    return cost == 0 || std::abs(cost) > 1e-3;
  });
  // Decimals that cancel leave their rounding behind.
  return std::abs(total - optimum) <= 1.01e-12 * std::abs(optimum) + (isOrdinary ? 1e-13 : 0);
}

inline void requireOptimum(const Case& given, const Solution& solution,
                           std::optional<long double> optimum) {
  REQUIRE(solution.status == (optimum ? Status::optimal : Status::infeasible));
  REQUIRE(solution.bound == solution.best.cost);
  if (!optimum) {
    REQUIRE(solution.best.triples.empty());
    return;
  }
  const long double total = checkedTotal(given, solution.best);
  CAPTURE(total, *optimum);
  REQUIRE(isOptimum(given, total, *optimum));
}

inline bool isFinished(const Solution& solution) {
  return solution.status == Status::optimal || solution.status == Status::infeasible;
}

// Each call of advance(0) does a small fixed amount of work, so this limit is the same on every
// machine, however busy.
inline Solution solveInSlices(const Problem& problem, int slices, const Rules& rules = {}) {
  Solver solver(problem, rules);
  Solution solution = solver.advance(0);
  while (!isFinished(solution) && --slices > 0) solution = solver.advance(0);
  return solution;
}

}  // namespace axial3::testing
