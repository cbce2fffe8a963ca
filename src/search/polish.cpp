#include "search/polish.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <stdexcept>
#include <utility>

#include "search/reassignment.hpp"

namespace axial3::search {
namespace {

// The costs, moved as a whole until their range touches 0, so that a large common offset does not
// round small gains away.
class ShiftedCosts {
 public:
  explicit ShiftedCosts(const Problem& problem)
      : problem_(problem), offset_(std::clamp(0.0, problem.lowest(), problem.highest())) {}

  [[nodiscard]] int length(int axis) const { return problem_.length(axis); }
  [[nodiscard]] double of(Triple cell) const { return problem_.cost(cell) - offset_; }
  [[nodiscard]] static double margin(double total) {
    using Limits = std::numeric_limits<double>;
    return std::max(Limits::epsilon() * std::abs(total), Limits::denorm_min());
  }

 private:
  const Problem& problem_;
  double offset_;
};

void checkAssignment(const Problem& problem, const std::vector<Triple>& cells) {
  const auto require = [](bool holds, const char* cause) {
    if (!holds) throw std::invalid_argument(cause);
  };
  const auto checkAxis = [&](auto axis, int length) {
    std::vector<bool> used(length);
    for (const Triple cell : cells) {
      require(cell.*axis >= 0 && cell.*axis < length, "A triple lies outside the problem");
      require(!used[cell.*axis], "Two triples share a member");
      used[cell.*axis] = true;
    }
  };
  require(cells.size() == problem.layers(), "An assignment needs one triple for each layer");
  checkAxis(&Triple::layer, problem.layers());
  checkAxis(&Triple::row, problem.rows());
  checkAxis(&Triple::column, problem.columns());
  for (const Triple cell : cells)
    require(problem.cost(cell) != kForbidden, "A triple is forbidden");
}

}  // namespace

std::vector<Triple> polish(const Problem& problem, std::vector<Triple> cells) {
  checkAssignment(problem, cells);
  const ShiftedCosts costs(problem);
  Reassignment reassignment(costs, true);
  reassignment.start(std::move(cells));
  reassignment.advance(std::numeric_limits<std::int64_t>::max());
  std::vector<Triple> byLayer(problem.layers());
  for (const Triple cell : reassignment.cells()) byLayer[cell.layer] = cell;
  return byLayer;
}

}  // namespace axial3::search
