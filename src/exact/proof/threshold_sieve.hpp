#pragma once

#include "exact/common/sieve.hpp"

namespace axial3::exact {

// Picks every cell that a plan within `threshold` can use. The layers' prices must be set.
class ThresholdSieve final : public Sieve {
 public:
  ThresholdSieve(const Excess& excess, const Prices& prices, double threshold, std::size_t most)
      : Sieve(excess, prices, roomUnder(threshold, prices.bound()), kBatch, /*seed=*/0),
        most_(most) {}

  // There were more than `most` cells, and the list is incomplete.
  [[nodiscard]] bool overflowed() const { return cells().size() > most_; }

 private:
  static constexpr std::size_t kBatch = 16;

  Work thin(Batch& batch) override {
    const Work work = 5 * std::ssize(batch.candidates);
    keep(batch.candidates);
    batch.candidates.clear();
    if (overflowed()) stop();
    return work;
  }
  Work closeLayer(Batch& batch) override { return thin(batch); }

  std::size_t most_;
};

}  // namespace axial3::exact
