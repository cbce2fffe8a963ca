#pragma once

#include <vector>

#include "exact/common/sieve.hpp"

namespace axial3::exact {

// Picks enough cells to hold a best assignment, if any assignment lies within `threshold`. The
// layers' prices must be set.
class ThresholdSieve final : public Sieve {
 public:
  ThresholdSieve(const Excess& excess, const Prices& prices, double threshold);

  // There were more cells than a tree may have, and the list is incomplete.
  [[nodiscard]] bool overflowed() const { return cells().size() > kMaxListed; }

 private:
  static constexpr int kMaxListed = 130'000;

  Work thin(Batch& batch) override;
  Work closeLayer(Batch& batch) override;
  void dropDominated(std::vector<Candidate>& candidates) const;
};

}  // namespace axial3::exact
