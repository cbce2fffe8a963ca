#pragma once

#include <vector>

namespace axial3 {

// What a cell that was once chosen has on top of the uniform part.
struct Spike {
  int row = 0;
  int column = 0;
  double height = 0;
  double cost = 0;  // kept here, because fetching it from the cube each iteration misses the cache
};

// One layer of p. The update scales every cell and raises one, so p stays a uniform part plus a
// spike for each cell chosen lately, and is never stored densely.
class LayerProbabilities {
 public:
  explicit LayerProbabilities(int allowedCells)
      : uniform_(allowedCells > 0 ? 1.0 / allowedCells : 0), allowedCells_(allowedCells) {}

  // (10)–(11): p ← (1 − p_u)·p, then p[row][column] += p_u. Parts that have decayed below
  // `negligible` are dropped, which is why late iterations are no slower than early ones.
  void reinforce(int row, int column, double cost, double pu, double negligible);

  // The probability of each allowed cell that has no spike.
  [[nodiscard]] double uniform() const { return uniform_; }
  [[nodiscard]] const std::vector<Spike>& spikes() const { return spikes_; }

 private:
  double uniform_;
  int allowedCells_;
  std::vector<Spike> spikes_;
};

using Probabilities = std::vector<LayerProbabilities>;

}  // namespace axial3
