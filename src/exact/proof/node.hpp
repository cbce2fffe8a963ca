#pragma once

#include <array>
#include <vector>

#include "exact/common/prices.hpp"
#include "exact/proof/model.hpp"
#include "exact/proof/simplex.hpp"

namespace axial3::exact {

// Two members of different axes, the first of a full one. An assignment either has both in one
// triple or keeps them apart.
struct Pair {
  std::array<int, 2> axes{};
  std::array<int, 2> indices{};
};

// The cells still allowed at one point of the tree, with their linear relaxation.
class Node {
 public:
  Node() = default;
  Node(const Model& model, const Prices& prices);

  [[nodiscard]] Simplex& simplex() { return simplex_; }
  [[nodiscard]] const Simplex& simplex() const { return simplex_; }
  [[nodiscard]] const Model& model() const { return *model_; }

  void restrict(const Pair& pair, bool together);
  // Sets the relaxation up anew from its present prices. That sheds accumulated rounding, and takes
  // in the constraints that the model has gained.
  void restart();

  // The Lagrangian bound of the simplex's prices, from the true costs and safe against rounding.
  // It is infinite if a layer has no cell left.
  double certify();
  // Right after certify(): drops the cells whose reduced cost is above `room`.
  void dropDearerThan(double room);

  [[nodiscard]] std::vector<int> cells() const;
  // The cells of the relaxed solution with a value above `least`.
  [[nodiscard]] std::vector<int> cellsAbove(double least) const;

 private:
  void start(const std::vector<int>& cells, std::vector<double> prices);
  [[nodiscard]] double pricedExcess(const Variable& variable, const double* prices) const {
    return model_->cells[variable.cell].excess - prices[variable.slots[kRows]] -
           prices[variable.slots[kColumns]];
  }

  const Model* model_ = nullptr;
  Simplex simplex_;
  std::vector<double> certified_;  // the prices behind the last certify(), and a 0 for "none"
};

}  // namespace axial3::exact
