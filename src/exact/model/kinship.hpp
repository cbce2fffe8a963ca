#pragma once

#include <vector>

#include "exact/model/cube.hpp"

namespace axial3::exact {

// Kin are members of one axis that are twins on most of a sample of their cells, such as copies of
// a room that a few people may not have. They cannot be merged, but a split that keeps one of them
// apart achieves nothing while another can take its place. Any grouping gives valid splits.
//
// Returns the first of each member's kin, or nothing if no member of the axis has any.
[[nodiscard]] std::vector<int> findKin(const Cube& cube, int axis);

}  // namespace axial3::exact
