#pragma once

#include <span>
#include <vector>

#include "heuristics/common/cost_profile.hpp"
#include "heuristics/common/layer_table.hpp"
#include "heuristics/probabilities.hpp"

namespace axial3 {

// The paper remarks that its probabilities are conditional and must be converted, but gives no
// formula. docs/algorithm.md explains both readings.
enum class Reading {
  unconditional,  // w[k][i][j] = p[k][i][j] · a[k][i] · b[k][j]
  printed,        // w = p
};

// The sums of (9): what the layers after each one expect to pay in every row and every column.
class Outlook {
 public:
  Outlook(const CostProfile& costs, Reading reading);

  void update(const CostProfile& costs, const Probabilities& p);

  // R[i] = Σ over k > layer and all j of c·w at [k][i][j]
  [[nodiscard]] std::span<const double> rows(int layer) const { return rows_[layer]; }
  // S[j] = Σ over k > layer and all i of c·w at [k][i][j]
  [[nodiscard]] std::span<const double> columns(int layer) const { return columns_[layer]; }

 private:
  void expectPayments(const CostProfile& costs, int layer, const LayerProbabilities& p);
  void discountUsed(const CostProfile& costs, int layer, const LayerProbabilities& p);

  Reading reading_;
  LayerTable rows_;
  LayerTable columns_;
  // a and b: the chance that the earlier layers have left a row or a column free.
  std::vector<double> rowFree_;
  std::vector<double> columnFree_;
  std::vector<double> rowTaken_;
  std::vector<double> columnTaken_;
  // In the printed reading a = b = 1, so the pass over the costs is made only once.
  LayerTable plainRowSums_;
  LayerTable plainColumnSums_;
};

}  // namespace axial3
