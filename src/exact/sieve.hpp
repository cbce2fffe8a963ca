#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "exact/excess.hpp"
#include "exact/prices.hpp"
#include "exact/work.hpp"

namespace axial3::exact {

// One pass over the dense costs that picks out cells of low reduced cost. Everything else in the
// solver works on such short lists.
class Sieve {
 public:
  // These limits, with those of the beam and the tree, keep the solver within about 50 MB.
  static constexpr int kMaxCheapest = 250'000;
  static constexpr int kMaxWithin = 130'000;

  // Picks the `quota` cheapest cells of each layer, ties by lot, among those with a reduced cost up
  // to `room`. The layers' prices may be too high, and are put right.
  static Sieve cheapest(const Excess& excess, Prices prices, int quota, double room,
                        std::uint64_t seed);
  // Picks enough cells to hold a best assignment, if any assignment lies within `target`.
  // The layers' prices must be set.
  static Sieve within(const Excess& excess, Prices prices, double target);

  Work step();
  [[nodiscard]] bool done() const { return layer_ == excess_->problem().layers() || overflowed(); }
  // There were more than kMaxWithin cells, and the list is incomplete.
  [[nodiscard]] bool overflowed() const { return quota_ == 0 && cells_.size() > kMaxWithin; }

  [[nodiscard]] const Prices& prices() const { return prices_; }
  // Layer by layer. After cheapest(), each layer is in order of reduced cost.
  [[nodiscard]] std::vector<Cell>& cells() { return cells_; }
  // After cheapest(): the median over the layers of the first positive reduced cost from `rank`
  // on. A median ignores penalties, and ties say nothing about scale.
  [[nodiscard]] std::optional<double> typicalReducedCost(int rank) const;

 private:
  Sieve(const Excess& excess, Prices prices);

  void openLayer();
  Work scan(int row, int from, int to);
  void consider(int row, int column);
  Work thin();
  void keepCheapest();
  void dropDominated();
  Work closeLayer();

  const Excess* excess_;
  Prices prices_;
  int quota_ = 0;  // 0 when picking by target
  double room_ = 0;
  std::uint64_t seed_ = 0;
  // By index, for speed; empty for an axis too long for that.
  std::vector<double> rowPrices_;
  std::vector<double> columnPrices_;
  std::vector<double> columnOffsets_;  // floor + price, or else zeros for one scan
  double largestOffset_ = 0;
  std::vector<Cell> cells_;

  int layer_ = 0;
  int row_ = 0;
  int column_ = 0;
  // The current layer. Until it is closed, `reduced` leaves out the layer's own price.
  std::vector<Cell> batch_;
  std::size_t batchLimit_ = 0;
  Cell worst_;  // only cells that come before this one enter the batch
};

}  // namespace axial3::exact
