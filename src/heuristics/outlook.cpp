#include "heuristics/outlook.hpp"

#include <algorithm>

namespace axial3 {
namespace {

void addTo(std::span<double> sums, std::span<const double> terms) {
  for (std::size_t x = 0; x < sums.size(); ++x) sums[x] += terms[x];
}

void scale(std::span<const double> values, double factor, std::span<double> scaled) {
  for (std::size_t x = 0; x < values.size(); ++x) scaled[x] = values[x] * factor;
}

}  // namespace

Outlook::Outlook(const CostProfile& costs, Reading reading)
    : reading_(reading),
      rows_(costs.problem.layers(), costs.problem.rows()),
      columns_(costs.problem.layers(), costs.problem.columns()),
      rowFree_(costs.problem.rows(), 1.0),
      columnFree_(costs.problem.columns(), 1.0),
      rowTaken_(rowFree_.size()),
      columnTaken_(columnFree_.size()),
      plainRowSums_(reading == Reading::printed ? costs.problem.layers() : 0, costs.problem.rows()),
      plainColumnSums_(reading == Reading::printed ? costs.problem.layers() : 0,
                       costs.problem.columns()) {
  if (reading != Reading::printed) return;
  for (int k = 1; k < costs.problem.layers(); ++k) {
    kernels::weightedSums(costs.matrix(k), rowFree_.data(), columnFree_.data(),
                          plainRowSums_[k].data(), plainColumnSums_[k].data());
  }
}

void Outlook::update(const CostProfile& costs, const Probabilities& p) {
  const int layers = costs.problem.layers();
  std::fill(rowFree_.begin(), rowFree_.end(), 1.0);
  std::fill(columnFree_.begin(), columnFree_.end(), 1.0);
  for (int k = 1; k < layers; ++k) {
    if (reading_ == Reading::unconditional) discountUsed(costs, k - 1, p[k - 1]);
    expectPayments(costs, k, p[k]);
  }
  // Line l now holds the payments of layer l + 1 alone; suffix sums add the layers after that.
  for (int l = layers - 3; l >= 0; --l) {
    addTo(rows_[l], rows_[l + 1]);
    addTo(columns_[l], columns_[l + 1]);
  }
}

// Σ_j c·w for each row and Σ_i c·w for each column of one layer, into the line before its own.
void Outlook::expectPayments(const CostProfile& costs, int layer, const LayerProbabilities& p) {
  const std::span<double> byRow = rows_[layer - 1];
  const std::span<double> byColumn = columns_[layer - 1];
  const double uniform = p.uniform();
  if (uniform == 0) {
    std::fill(byRow.begin(), byRow.end(), 0.0);
    std::fill(byColumn.begin(), byColumn.end(), 0.0);
  } else if (reading_ == Reading::printed) {
    scale(plainRowSums_[layer], uniform, byRow);
    scale(plainColumnSums_[layer], uniform, byColumn);
  } else {
    kernels::weightedSums(costs.matrix(layer), rowFree_.data(), columnFree_.data(), byRow.data(),
                          byColumn.data());
    for (std::size_t i = 0; i < byRow.size(); ++i) byRow[i] *= uniform * rowFree_[i];
    for (std::size_t j = 0; j < byColumn.size(); ++j) byColumn[j] *= uniform * columnFree_[j];
  }
  if (reading_ == Reading::printed) {
    p.addPayments({byRow, byColumn});
  } else {
    p.addPayments(rowFree_, columnFree_, {byRow, byColumn});
  }
}

// a[i] ← a[i]·(1 − Σ_j p[layer][i][j]) and b[j] ← b[j]·(1 − Σ_i p[layer][i][j])
void Outlook::discountUsed(const CostProfile& costs, int layer, const LayerProbabilities& p) {
  scale(costs.allowedInRow[layer], p.uniform(), rowTaken_);
  scale(costs.allowedInColumn[layer], p.uniform(), columnTaken_);
  p.addHeights({rowTaken_, columnTaken_});
  for (std::size_t i = 0; i < rowFree_.size(); ++i) rowFree_[i] *= 1 - rowTaken_[i];
  for (std::size_t j = 0; j < columnFree_.size(); ++j) columnFree_[j] *= 1 - columnTaken_[j];
}

}  // namespace axial3
