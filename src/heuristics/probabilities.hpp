#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace axial3 {

// What a cell that was once chosen has on top of the uniform part.
struct Spike {
  int row = 0;
  int column = 0;
  double height = 0;
  double cost = 0;  // kept here, because fetching it from the cube each iteration misses the cache
};

// One number for each row of a layer, and one for each column.
struct Margins {
  std::span<double> rows;
  std::span<double> columns;
};

// One layer of p. The update scales every cell and raises one, so p stays a uniform part plus a
// spike for each cell chosen, and is never stored densely.
//
// There are two ways to make the update (10)–(11), p ← (1 − step)·p and p[row][column] += step, and
// a run keeps to one. Each makes late iterations about as quick as early ones.
class LayerProbabilities {
 public:
  explicit LayerProbabilities(int allowedCells)
      : uniform_(allowedCells > 0 ? 1.0 / allowedCells : 0), allowedCells_(allowedCells) {}

  // For a constant step, under which old choices decay: parts below `negligible` are dropped.
  void reinforce(int row, int column, double cost, double pu, double negligible);
  // For a falling step, under which nothing decays away: the spikes share one factor, and their
  // totals by row and column are kept up, so that an update touches a single spike.
  void accumulate(Spike raised, int rows, int columns);
  // Multiplies the shared factor out.
  void normalize();

  // Adds the spikes' part of Σ p to each row and column.
  void addHeights(Margins to) const;
  // The same for Σ c·p.
  void addPayments(Margins to) const;
  // The same for Σ c·p·a[row]·b[column].
  void addPayments(std::span<const double> a, std::span<const double> b, Margins to) const;

  // The probability of each allowed cell that has no spike.
  [[nodiscard]] double uniform() const { return uniform_; }
  // Their heights are to be multiplied by factor().
  [[nodiscard]] const std::vector<Spike>& spikes() const { return spikes_; }
  [[nodiscard]] double factor() const { return factor_; }
  [[nodiscard]] std::size_t bytes() const;

 private:
  double uniform_;
  int allowedCells_;
  double factor_ = 1;
  std::vector<Spike> spikes_;
  // Of the spikes, for the rows and then the columns. Empty unless they accumulate.
  std::vector<double> heightTotals_;
  std::vector<double> paymentTotals_;
};

using Probabilities = std::vector<LayerProbabilities>;

}  // namespace axial3
