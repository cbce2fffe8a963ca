#pragma once

#include <cstdint>
#include <optional>

#include "exact/common/sieve.hpp"

namespace axial3::exact {

// Picks the `quota` cheapest cells for each use of each layer, among those with a reduced cost up
// to `room`, and lists them in order of reduced cost. `seed` breaks ties. The layers' prices may be
// too high, and are put right.
class CheapestSieve final : public Sieve {
 public:
  CheapestSieve(const Excess& excess, Prices prices, int quota, double room, std::uint64_t seed);

  // Once done: the median over the layers of the first positive reduced cost from `rank` on. A
  // median ignores penalties, and ties say nothing about scale.
  [[nodiscard]] std::optional<double> typicalReducedCost(int rank) const;

 private:
  Work thin(Batch& batch) override;
  Work closeLayer(Batch& batch) override;
  void priceLayer(const std::vector<Candidate>& sorted);

  int quota_;
};

}  // namespace axial3::exact
