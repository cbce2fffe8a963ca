#pragma once

#include <span>
#include <vector>

#include "exact/common/prices.hpp"
#include "exact/relaxation/program.hpp"

namespace axial3::exact {

// The cells still allowed at one point of the tree, with their linear relaxation.
class Node {
 public:
  Node() = default;
  Node(const Program& program, const Prices& prices, std::span<const Decision> path);

  [[nodiscard]] Simplex& simplex() { return simplex_; }
  [[nodiscard]] const Simplex& simplex() const { return simplex_; }
  [[nodiscard]] const Program& program() const { return *program_; }

  void restrict(const Decision& decision);
  // The decisions so far contradict each other.
  [[nodiscard]] bool impossible() const { return impossible_; }
  // Takes in cells of the program that it lacks.
  void admit(const std::vector<int>& cells, std::span<const Decision> path);
  // Sets the relaxation up anew from its present prices. That sheds accumulated rounding, and takes
  // in the constraints that the program has gained.
  void restart();

  // The Lagrangian bound of the simplex's prices over the node's cells, from the true costs and
  // safe against rounding.
  double certify();
  // The rest is for after certify(). Whether some layer has no cell left.
  [[nodiscard]] bool starved() const { return starved_; }
  [[nodiscard]] Prices certifiedPrices() const;
  [[nodiscard]] double certifiedCost(const Variable& variable) const {
    const double* prices = certified_.data();
    return program_->cells[variable.cell].excess - prices[variable.slots[kRows]] -
           prices[variable.slots[kColumns]] - prices[variable.slots[kLayers]];
  }
  // Drops the cells whose reduced cost is above `room`.
  void dropDearerThan(double room);

  // The relaxed solution rounded, or else every cell at the low end of its interval.
  [[nodiscard]] Plan plan(bool rounded) const;

 private:
  void start(const std::vector<Variable>& variables);
  void add(const Variable& variable);
  [[nodiscard]] std::vector<Variable> variablesOf(const std::vector<int>& cells,
                                                  std::span<const Decision> path, int constraints);

  const Program* program_ = nullptr;
  Simplex simplex_;
  bool impossible_ = false;
  bool starved_ = false;
  std::vector<double> certified_;  // the prices behind the last certify(), and a 0 for "none"
};

}  // namespace axial3::exact
