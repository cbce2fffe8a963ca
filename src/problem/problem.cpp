#include "problem/problem.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <string>
#include <utility>

namespace axial3 {
namespace {

std::string describe(Shape shape) {
  return std::to_string(shape.layers) + "×" + std::to_string(shape.rows) + "×" +
         std::to_string(shape.columns);
}

[[noreturn]] void refuseCost(Shape shape, std::size_t index, double cost) {
  const std::size_t line = index / shape.columns;
  const char* cause = std::isnan(cost)   ? "is NaN"
                      : std::isinf(cost) ? "is -Infinity, which forbids a cell only when maximising"
                                         : "is beyond the limit of ±1e300";
  throw std::invalid_argument("The cost at [" + std::to_string(line / shape.rows) + "][" +
                              std::to_string(line % shape.rows) + "][" +
                              std::to_string(index % shape.columns) + "] " + cause);
}

std::array<int, 3> shortestAxisFirst(Shape shape) {
  if (shape.layers <= std::min(shape.rows, shape.columns)) return {0, 1, 2};
  if (shape.rows <= shape.columns) return {1, 0, 2};
  return {2, 0, 1};
}

std::vector<double> transpose(const std::vector<double>& costs, Shape from, Shape to,
                              std::array<int, 3> axes) {
  const std::array<int, 3> stride{from.rows * from.columns, from.columns, 1};
  std::vector<double> moved;
  moved.reserve(costs.size());
  for (int k = 0; k < to.layers; ++k) {
    for (int i = 0; i < to.rows; ++i) {
      for (int j = 0; j < to.columns; ++j) {
        moved.push_back(costs[k * stride[axes[0]] + i * stride[axes[1]] + j * stride[axes[2]]]);
      }
    }
  }
  return moved;
}

}  // namespace

std::size_t Shape::checkedCells() const {
  if (std::min({layers, rows, columns}) < 1) {
    throw std::invalid_argument("The shape " + describe(*this) + " has an empty axis");
  }
  if (static_cast<double>(layers) * rows * columns > kMaxCells) {
    throw std::invalid_argument("The shape " + describe(*this) +
                                " is over the limit of 256³ = 16,777,216 cells");
  }
  return static_cast<std::size_t>(layers) * rows * columns;
}

Problem::Problem(Shape shape, std::vector<double> costs, Sense sense)
    : shape_(shape), sense_(sense), userAxes_(shortestAxisFirst(shape)) {
  if (const std::size_t cells = shape.checkedCells(); costs.size() != cells) {
    throw std::invalid_argument("The shape " + describe(shape) + " needs " + std::to_string(cells) +
                                " costs, not " + std::to_string(costs.size()));
  }
  standardizeCosts(costs);
  if (userAxes_[0] != 0) {
    const std::array<int, 3> size{shape.layers, shape.rows, shape.columns};
    shape_ = {size[userAxes_[0]], size[userAxes_[1]], size[userAxes_[2]]};
    costs = transpose(costs, shape, shape_, userAxes_);
  }
  costs_ = std::make_shared<const std::vector<double>>(std::move(costs));
}

void Problem::standardizeCosts(std::vector<double>& costs) {
  const bool maximize = sense_ == Sense::maximize;
  double lowest = kForbidden;
  double highest = -kForbidden;
  for (double& cost : costs) {
    if (std::abs(cost) <= kMaxCost) {
      if (maximize) cost = 0.0 - cost;
      lowest = std::min(lowest, cost);
      highest = std::max(highest, cost);
    } else if (cost == kForbidden || (maximize && cost == -kForbidden)) {
      cost = kForbidden;
      ++forbiddenCells_;
    } else {
      refuseCost(shape_, &cost - costs.data(), cost);
    }
  }
  if (forbiddenCells_ < costs.size()) {
    lowest_ = lowest;
    highest_ = highest;
  }
}

std::optional<double> Problem::total(std::span<const Triple> cells) const {
  if (cells.size() != layers()) return std::nullopt;
  double sum = 0;
  for (const Triple cell : cells) sum += cost(cell);
  return sum;
}

Triple Problem::userTriple(Triple cell) const {
  std::array<int, 3> index{};
  index[userAxes_[0]] = cell.layer;
  index[userAxes_[1]] = cell.row;
  index[userAxes_[2]] = cell.column;
  return {index[0], index[1], index[2]};
}

Assignment Problem::userAssignment(std::span<const Triple> cells) const {
  Assignment assignment;
  for (const Triple cell : cells) assignment.triples.push_back(userTriple(cell));
  std::sort(assignment.triples.begin(), assignment.triples.end(),
            [](Triple a, Triple b) { return a.layer < b.layer; });
  if (const auto sum = total(cells)) assignment.cost = userCost(*sum);
  return assignment;
}

}  // namespace axial3
