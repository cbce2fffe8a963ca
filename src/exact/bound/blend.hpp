#pragma once

#include <array>
#include <optional>
#include <vector>

#include "exact/common/excess.hpp"

namespace axial3::exact {

// A relaxation for members that are nearly twins: all kin become one member, and a cell costs the
// least excess of those that it stands for. Its optimum is a bound, and where the kin differ only
// in a few cells to avoid, its plan can be dealt out among them at no loss.
class Blend {
 public:
  // None unless that makes the cube far smaller.
  static std::optional<Blend> of(const Excess& excess);

  [[nodiscard]] const Problem& problem() const { return *problem_; }
  [[nodiscard]] const Layout& layout() const { return layout_; }
  // To the cube's members, with no regard for their costs.
  [[nodiscard]] Plan dealOut(const std::vector<Triple>& blended) const;

 private:
  std::vector<int> group(const Cube& cube, int axis);

  std::optional<Problem> problem_;
  Layout layout_;
  // By axis and group: a member for each use, those that must be made first.
  std::array<std::vector<std::vector<int>>, 3> seats_;
};

}  // namespace axial3::exact
