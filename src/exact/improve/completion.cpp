#include "exact/improve/completion.hpp"

namespace axial3::exact {

std::vector<Triple> completeGreedily(const Problem& problem, std::vector<Triple> cells) {
  std::vector<bool> layerUsed(problem.layers());
  std::vector<bool> rowUsed(problem.rows());
  std::vector<bool> columnUsed(problem.columns());
  const auto use = [&](Triple cell) {
    layerUsed[cell.layer] = true;
    rowUsed[cell.row] = true;
    columnUsed[cell.column] = true;
  };
  for (const Triple cell : cells) use(cell);

  const int columns = problem.columns();
  for (int k = 0; k < problem.layers(); ++k) {
    if (layerUsed[k]) continue;
    double least = kForbidden;
    Triple chosen;
    for (int i = 0; i < problem.rows(); ++i) {
      if (rowUsed[i]) continue;
      const double* costs = problem.row(k, i);
      for (int j = 0; j < columns; ++j) {
        if (costs[j] >= least || columnUsed[j]) continue;
        least = costs[j];
        chosen = {k, i, j};
      }
    }
    if (least == kForbidden) break;
    use(chosen);
    cells.push_back(chosen);
  }
  return cells;
}

}  // namespace axial3::exact
