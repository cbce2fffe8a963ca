#include "exact/relaxation/program.hpp"

#include <algorithm>
#include <map>
#include <utility>

namespace axial3::exact {
namespace {

// The perturbations of a whole plan stay well below the least gain that counts. A tolerance is so
// fine that they need a larger part of it to rise above rounding.
double perturbationFor(const Excess& excess, double threshold) {
  const double part = excess.grain(threshold) > 0 ? 0.02 : 0.25;
  return part * excess.margin(threshold) / excess.cube().planSize();
}

Numbering numberingFor(const Cube& cube) {
  Numbering numbering(cube, 2);
  return numbering.size() <= Program::kMaxConstraints ? numbering : Numbering(cube, 0);
}

}  // namespace

bool Program::fits(const Cube& cube) { return numberingFor(cube).size() <= kMaxConstraints; }

Program::Program(const Excess& excess, std::vector<Cell> picked, const Prices& prices,
                 double threshold)
    : cube(excess.cube()),
      cells(std::move(picked)),
      numbering(numberingFor(cube)),
      perturbation(perturbationFor(excess, threshold)) {
  const std::size_t count = cells.size();
  for (int slot = cube.layers(); slot < numbering.size(); ++slot) {
    addSlacks(slot);
    fees += numbering.demand(slot).feesFor(numbering.demand(slot).max);
  }
  for (const int axis : {kRows, kColumns}) {
    for (std::size_t at = 0; at < count && !numbering.isWhole(axis); ++at) {
      const int index = cells[at].index[axis];
      if (prices.of(axis, index) < 0) constrain(axis, index);
    }
  }
}

void Program::constrain(int axis, int index) {
  const int slot = numbering.size();
  if (slot < kMaxConstraints && numbering.request(axis, index) == slot) addSlacks(slot);
}

// One for each different fee.
void Program::addSlacks(int slot) {
  const Demand& demand = numbering.demand(slot);
  Cell slack{{kNoMember, kNoMember, kNoMember}};
  slack.index[numbering.member(slot).axis] = numbering.member(slot).index;
  if (demand.min < demand.max && demand.fees.empty()) cells.push_back(slack);
  for (std::size_t at = 0; at < demand.fees.size(); ++at) {
    slack.excess = -demand.fees[at];
    if (at == 0 || demand.fees[at] > demand.fees[at - 1]) cells.push_back(slack);
  }
}

std::vector<int> Program::include(const std::vector<Cell>& picked) {
  if (numbers_.empty()) {
    for (int cell = 0; cell < cells.size(); ++cell) {
      if (!isSlack(cell)) numbers_[cube.position(cells[cell].index)] = cell;
    }
  }
  std::vector<int> numbers;
  for (const Cell& cell : picked) {
    const auto [entry, isNew] = numbers_.try_emplace(cube.position(cell.index), cells.size());
    if (isNew) cells.push_back(cell);
    numbers.push_back(entry->second);
  }
  return numbers;
}

void Program::replaceCells(const std::vector<Cell>& picked) {
  numbers_.clear();
  std::erase_if(cells, [](const Cell& cell) { return cell.index[kLayers] != kNoMember; });
  cells.insert(cells.end(), picked.begin(), picked.end());
}

Variable Program::variableOf(int cell, int constraints) const {
  const Index& index = cells[cell].index;
  Variable variable{.cell = cell};
  for (const int axis : {kLayers, kRows, kColumns}) {
    const int slot =
        index[axis] == kNoMember ? Numbering::kNone : numbering.find(axis, index[axis]);
    variable.slots[axis] = slot == Numbering::kNone ? constraints : std::min(slot, constraints);
  }
  if (!isSlack(cell)) {
    variable.uses.high = cube.capacity(index);
    return variable;
  }
  const int axis = index[kRows] == kNoMember ? kColumns : kRows;
  const Demand& demand = cube.demand(axis, index[axis]);
  variable.uses.high =
      demand.fees.empty() ? demand.max - demand.min
                          : std::count(demand.fees.begin(), demand.fees.end(), -cells[cell].excess);
  return variable;
}

bool Program::constrainOverused(const Simplex& simplex) {
  bool lacking = false;
  for (const int axis : {kRows, kColumns}) {
    if (numbering.isWhole(axis)) continue;
    std::map<int, double> use;
    simplex.forEach([&](const Variable& variable, double value) {
      if (value <= 0 || isSlack(variable.cell) || variable.slots[axis] < simplex.constraints())
        return;
      const int index = cells[variable.cell].index[axis];
      use[index] += value;
      if (use[index] <= cube.demand(axis, index).max + 1e-4) return;
      constrain(axis, index);
      lacking = lacking || numbering.find(axis, index) != Numbering::kNone;
    });
  }
  return lacking;
}

}  // namespace axial3::exact
