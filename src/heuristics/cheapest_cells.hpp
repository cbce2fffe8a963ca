#pragma once

#include <optional>
#include <vector>

#include "heuristics/common/cost_profile.hpp"

namespace axial3 {

// Greedy's choice, for passes that are made by the thousand: the cheapest free cell of a layer, the
// smallest i and then the smallest j on a tie. Rows are tried from the cheapest on, so few are
// read.
class CheapestCells {
 public:
  explicit CheapestCells(const Problem& problem);

  // Frees every row and column.
  void clear();
  // None if every free cell is forbidden. The row `passedOver` counts as used.
  [[nodiscard]] std::optional<Triple> find(int layer, int passedOver = -1) const;
  void take(Triple cell);

  [[nodiscard]] const Problem& problem() const { return costs_.problem; }

 private:
  struct Row {
    double least;
    int index;
  };

  [[nodiscard]] CheapCell cheapestInRow(int layer, int row, double toBeat) const;

  CostProfile costs_;
  std::vector<Row> rowsByLeast_;  // for each layer in turn
  std::vector<char> rowUsed_;
  std::vector<char> columnUsed_;
  std::vector<int> freeColumns_;  // in ascending order
};

}  // namespace axial3
