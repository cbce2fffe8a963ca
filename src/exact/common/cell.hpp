#pragma once

#include <array>
#include <cstdint>

#include "problem/problem.hpp"

namespace axial3::exact {

inline constexpr int kLayers = 0;
inline constexpr int kRows = 1;
inline constexpr int kColumns = 2;

// An allowed cell, picked out of the dense costs.
struct Cell {
  std::array<int, 3> index{};
  std::uint32_t tieBreak = 0;  // random, below 2³¹
  double excess = 0;
  double reduced = 0;  // excess − p[k] − p[i] − p[j], under the prices it was picked with

  [[nodiscard]] Triple triple() const { return {index[kLayers], index[kRows], index[kColumns]}; }
};

inline int axisLength(const Problem& problem, int axis) {
  return axis == kLayers ? problem.layers() : axis == kRows ? problem.rows() : problem.columns();
}

// An assignment uses every member of a full axis, and only some members of a longer one.
inline bool isFull(const Problem& problem, int axis) {
  return axisLength(problem, axis) == problem.layers();
}

}  // namespace axial3::exact
