#include "exact/proof/node.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace axial3::exact {

Node::Node(const Model& model, const Prices& prices) : model_(&model) {
  std::vector<int> cells(model.cells.size());
  std::iota(cells.begin(), cells.end(), 0);
  std::vector<double> values(model.numbering.size());
  for (const Cell& cell : model.cells) {
    for (const int axis : {kRows, kColumns}) {
      const int slot = model.numbering.find(axis, cell.index[axis]);
      if (slot != Numbering::kNone) values[slot] = prices.of(axis, cell.index[axis]);
    }
  }
  start(cells, std::move(values));
}

void Node::restart() {
  std::vector<double> prices(simplex_.prices().begin(), simplex_.prices().end());
  // Prices that have run wild would round the costs away.
  if (!std::isfinite(lagrangianBound(prices))) prices.clear();
  start(cells(), std::move(prices));
}

void Node::start(const std::vector<int>& cells, std::vector<double> prices) {
  const Numbering& numbering = model_->numbering;
  const auto none = static_cast<std::uint16_t>(numbering.size());
  prices.resize(none + 1);
  std::vector<Variable> variables;
  std::vector<double> reduced;
  variables.reserve(cells.size() + none);
  reduced.reserve(cells.size() + none);
  for (std::uint16_t slot = 0; slot < none; ++slot) {
    if (!numbering.isOptional(slot)) continue;
    prices[slot] = std::min(prices[slot], 0.0);
    variables.push_back({{none, slot, none}});
    reduced.push_back(-prices[slot]);
  }

  const std::size_t slacks = variables.size();
  std::fill_n(prices.begin(), model_->layers, kForbidden);
  for (const int cell : cells) {
    Variable variable{.cell = cell};
    for (const int axis : {kLayers, kRows, kColumns}) {
      const int slot = numbering.find(axis, model_->cells[cell].index[axis]);
      variable.slots[axis] = slot == Numbering::kNone ? none : slot;
    }
    variables.push_back(variable);
    reduced.push_back(pricedExcess(variable, prices.data()));
    prices[variable.slots[kLayers]] = std::min(prices[variable.slots[kLayers]], reduced.back());
  }
  // A tiny random addition to each cost breaks the ties on which the simplex would stall.
  for (std::size_t at = slacks; at < variables.size(); ++at) {
    reduced[at] -= prices[variables[at].slots[kLayers]];
    reduced[at] += model_->perturbation * (model_->cells[variables[at].cell].tieBreak * 0x1p-31);
  }
  prices.pop_back();
  simplex_.start(std::move(variables), std::move(reduced), std::move(prices),
                 model_->perturbation / 64);
}

// Together bans the cells with just one of the two members; apart bans those with both.
void Node::restrict(const Pair& pair, bool together) {
  const int banned = together ? 1 : 2;
  const Cell* cells = model_->cells.data();
  simplex_.ban([=](const Variable& variable) {
    if (variable.cell == Variable::kNoCell) return false;
    const std::array<int, 3>& index = cells[variable.cell].index;
    return (index[pair.axes[0]] == pair.indices[0]) + (index[pair.axes[1]] == pair.indices[1]) ==
           banned;
  });
}

double Node::certify() {
  certified_.assign(simplex_.prices().begin(), simplex_.prices().end());
  certified_.push_back(0);
  double* prices = certified_.data();
  for (int slot = model_->layers; slot < simplex_.constraints(); ++slot) {
    if (!(std::abs(prices[slot]) <= 1e4 * kMaxCost)) prices[slot] = 0;  // no sum may overflow
    if (model_->numbering.isOptional(slot)) prices[slot] = std::min(prices[slot], 0.0);
  }
  std::fill_n(prices, model_->layers, kForbidden);
  for (const auto* variables : {&simplex_.basic(), &simplex_.nonbasic()}) {
    for (const Variable& variable : *variables) {
      if (variable.banned || variable.cell == Variable::kNoCell) continue;
      double& layerPrice = prices[variable.slots[kLayers]];
      layerPrice = std::min(layerPrice, pricedExcess(variable, prices));
    }
  }
  if (std::count(prices, prices + model_->layers, kForbidden) > 0) return kForbidden;
  return lagrangianBound(certified_);
}

void Node::dropDearerThan(double room) {
  const double* prices = certified_.data();
  simplex_.dropNonbasic([&](std::size_t at) {
    const Variable& variable = simplex_.nonbasic()[at];
    return variable.cell != Variable::kNoCell &&
           pricedExcess(variable, prices) - prices[variable.slots[kLayers]] > room;
  });
}

std::vector<int> Node::cells() const {
  std::vector<int> cells = cellsAbove(-kForbidden);
  for (const Variable& variable : simplex_.nonbasic()) {
    if (variable.cell != Variable::kNoCell) cells.push_back(variable.cell);
  }
  return cells;
}

std::vector<int> Node::cellsAbove(double least) const {
  std::vector<int> cells;
  for (int basisRow = 0; basisRow < simplex_.constraints(); ++basisRow) {
    const Variable& variable = simplex_.basic()[basisRow];
    if (variable.banned || variable.cell == Variable::kNoCell) continue;
    // Written so that a value spoilt by rounding cannot lose the cell.
    if (!(simplex_.values()[basisRow] < least)) cells.push_back(variable.cell);
  }
  return cells;
}

}  // namespace axial3::exact
