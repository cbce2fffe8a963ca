#pragma once

#include <optional>
#include <vector>

#include "problem/problem.hpp"

namespace axial3 {

// The cells that one pass through the layers has taken so far, and what they have used up.
class Pass {
 public:
  explicit Pass(const Problem& problem)
      : rowUsed_(problem.rows()), columnUsed_(problem.columns()) {}

  void take(Triple cell) {
    cells_.push_back(cell);
    rowUsed_[cell.row] = columnUsed_[cell.column] = 1;
  }

  void clear() {
    for (const Triple cell : cells_) rowUsed_[cell.row] = columnUsed_[cell.column] = 0;
    cells_.clear();
  }

  [[nodiscard]] const std::vector<Triple>& cells() const { return cells_; }
  [[nodiscard]] bool rowUsed(int row) const { return rowUsed_[row] != 0; }
  [[nodiscard]] bool columnUsed(int column) const { return columnUsed_[column] != 0; }

 private:
  std::vector<Triple> cells_;
  std::vector<char> rowUsed_;
  std::vector<char> columnUsed_;
};

// Ties go to the smallest row, then to the smallest column. None if every free cell is forbidden.
[[nodiscard]] std::optional<Triple> cheapestFreeCell(const Problem& problem, int layer,
                                                     const Pass& pass);

// Takes the cheapest free cell of each layer in turn.
[[nodiscard]] Assignment greedy(const Problem& problem);

}  // namespace axial3
