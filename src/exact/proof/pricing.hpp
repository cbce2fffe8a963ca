#pragma once

#include <span>
#include <vector>

#include "exact/common/sieve.hpp"
#include "exact/relaxation/node.hpp"

namespace axial3::exact {

// For a tree that lists only some of the cells: picks the cheapest few of each layer that a node
// lacks, that its path allows, and whose reduced cost under its certified prices is up to `room`.
class Pricing final : public Sieve {
 public:
  Pricing(const Excess& excess, const Node& node, std::span<const Decision> path, double room,
          std::uint64_t seed);

 private:
  [[nodiscard]] bool admitsRow(int layer, int row) const override;
  [[nodiscard]] bool admits(const Index& cell) const override;
  Work thin(Batch& batch) override;
  Work closeLayer(Batch& batch) override;
  [[nodiscard]] const std::vector<Decision>& decisionsOn(int axis, int index) const;

  std::vector<std::size_t> listed_;               // positions, ascending
  std::vector<std::vector<Decision>> decisions_;  // by slot + 1
};

}  // namespace axial3::exact
