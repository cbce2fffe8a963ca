#pragma once

#include <array>
#include <unordered_map>
#include <vector>

#include "exact/common/cell.hpp"

namespace axial3::exact {

// Gives members of all three axes consecutive numbers, called slots; layer k has slot k.
//
// A short axis is numbered whole. A long one can have millions of members, of which few ever
// compete for a place, so these get a slot only on request.
class Numbering {
 public:
  static constexpr int kNone = -1;

  // An axis is short if it has at most `longest` members.
  Numbering(const Problem& problem, int longest) {
    for (const int axis : {kLayers, kRows, kColumns}) {
      const int length = axisLength(problem, axis);
      if (length > longest) continue;
      first_[axis] = size();
      optional_.resize(size() + length, !isFull(problem, axis));
    }
  }

  [[nodiscard]] int size() const { return static_cast<int>(optional_.size()); }
  // Whether an assignment may leave the member unused.
  [[nodiscard]] bool isOptional(int slot) const { return optional_[slot] != 0; }
  // The slot of member 0 of an axis that is numbered whole, or else kNone.
  [[nodiscard]] int first(int axis) const { return first_[axis]; }

  [[nodiscard]] int find(int axis, int index) const {
    if (first_[axis] != kNone) return first_[axis] + index;
    const auto found = requested_.find(3 * index + axis);
    return found == requested_.end() ? kNone : found->second;
  }

  int request(int axis, int index) {
    if (first_[axis] != kNone) return first_[axis] + index;
    const auto [entry, isNew] = requested_.try_emplace(3 * index + axis, size());
    if (isNew) optional_.push_back(1);
    return entry->second;
  }

 private:
  std::array<int, 3> first_{kNone, kNone, kNone};
  std::unordered_map<int, int> requested_;
  std::vector<char> optional_;
};

}  // namespace axial3::exact
