#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "exact/common/excess.hpp"
#include "exact/common/prices.hpp"
#include "exact/common/work.hpp"

namespace axial3::exact {

// One pass over the dense costs that picks out cells of low reduced cost. Everything else in the
// solver works on such short lists, whose limits keep it within about 50 MB.
//
// This class gathers each layer's candidates in a batch. A subclass says which of them stay.
class Sieve {
 public:
  virtual ~Sieve() = default;
  Sieve(const Sieve&) = delete;
  Sieve& operator=(const Sieve&) = delete;

  Work step();
  [[nodiscard]] bool done() const { return done_; }

  [[nodiscard]] const Prices& prices() const { return prices_; }
  // Layer by layer.
  [[nodiscard]] std::vector<Cell>& cells() { return cells_; }
  [[nodiscard]] const std::vector<Cell>& cells() const { return cells_; }

 protected:
  // A cell of the open layer. It has no reduced cost yet, since the layer's price may still change.
  struct Candidate {
    std::array<int, 3> index{};
    std::uint32_t tieBreak = 0;
    double excess = 0;
    double priced = 0;  // excess − p[i] − p[j]

    bool operator<(const Candidate& other) const {
      return priced < other.priced || (priced == other.priced && tieBreak < other.tieBreak);
    }
  };
  struct Batch {
    std::vector<Candidate> candidates;
    std::size_t capacity = 0;  // at this size it is thinned
    Candidate bar;             // only candidates that come before this one enter
  };

  // Cells with a reduced cost up to `room` are candidates. Each layer's batch starts at `capacity`.
  Sieve(const Excess& excess, Prices prices, double room, std::size_t capacity, std::uint64_t seed);

  [[nodiscard]] const Excess& excess() const { return excess_; }
  // Of the open layer.
  void setLayerPrice(double price) { prices_.values[layer_] = price; }
  // Adds candidates of the open layer to cells().
  void keep(const std::vector<Candidate>& candidates);
  void stop() { done_ = true; }

 private:
  // Makes space in a full batch.
  virtual Work thin(Batch& batch) = 0;
  // Keeps what is wanted of a layer's last batch.
  virtual Work closeLayer(Batch& batch) = 0;

  void openLayer();
  Work scan(int row, int from, int to);
  void consider(int row, int column);

  const Excess& excess_;
  Prices prices_;
  double room_;
  std::size_t firstCapacity_;
  std::uint64_t seed_;
  // By index, for speed; empty for an axis too long for that.
  std::vector<double> rowPrices_;
  std::vector<double> columnPrices_;
  std::vector<double> columnOffsets_;  // floor + price, or else zeros for one scan
  double largestOffset_ = 0;
  std::vector<Cell> cells_;

  int layer_ = 0;
  int row_ = 0;
  int column_ = 0;
  bool done_ = false;
  Batch batch_;
};

}  // namespace axial3::exact
