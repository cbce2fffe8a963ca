#include "exact/proof/branching.hpp"

#include <algorithm>
#include <cmath>

namespace axial3::exact {
namespace {

constexpr double kIntegral = 1e-5;

Pair pairIn(const Cell& cell, std::array<int, 2> axes) {
  return {axes, {cell.index[axes[0]], cell.index[axes[1]]}};
}

}  // namespace

// freedom[member] = Σ (1 − reduced / room)² over its non-basic cells: its cheap alternatives.
void Branching::measureFreedom(const Simplex& simplex, double room) {
  freedom_.assign(simplex.constraints() + 1, 0);
  const double perRoom = 1 / room;
  for (std::size_t at = 0; at < simplex.nonbasic().size(); ++at) {
    const double spare = 1 - simplex.reduced()[at] * perRoom;
    const double ease = (spare + std::abs(spare)) / 2;  // max(0, spare) without a branch
    for (const int slot : simplex.nonbasic()[at].slots) freedom_[slot] += ease * ease;
  }
}

// value(pair) = Σ x over the cells that have both members.
void Branching::collect(const Node& node) {
  const Simplex& simplex = node.simplex();
  const int none = simplex.constraints();
  const Numbering& numbering = node.model().numbering;
  candidates_.clear();
  firstCandidate_.assign(none, -1);
  for (int basisRow = 0; basisRow < none; ++basisRow) {
    const Variable& variable = simplex.basic()[basisRow];
    const double value = simplex.values()[basisRow];
    if (value < kIntegral || value > 1 - kIntegral || variable.cell == Variable::kNoCell) continue;
    const auto add = [&](int axis, int otherAxis) {
      const int otherSlot = variable.slots[otherAxis];
      int& first = firstCandidate_[variable.slots[axis]];
      // A member without a constraint has no slot to tell it by, so its cells stay separate.
      int at = otherSlot == none ? -1 : first;
      while (at >= 0 && candidates_[at].otherSlot != otherSlot) at = candidates_[at].next;
      if (at >= 0) {
        candidates_[at].value += value;
        return;
      }
      candidates_.push_back({basisRow, {axis, otherAxis}, otherSlot, first, value});
      first = static_cast<int>(candidates_.size()) - 1;
    };
    const auto isFull = [&](int axis) {
      return variable.slots[axis] != none && !numbering.isOptional(variable.slots[axis]);
    };
    add(kLayers, kRows);
    add(kLayers, kColumns);
    if (isFull(kRows)) {
      add(kRows, kColumns);
    } else if (isFull(kColumns)) {
      add(kColumns, kRows);
    }
  }
}

// score = x² (1 − x) / (weight · (1 + freedom of both members)²). The bound rises most in both
// branches where x is far from 0 and 1, its row of the inverse is short, and few cells can step in.
// The lean towards large x strengthens the weaker branch, which keeps the pair apart.
std::optional<Pair> Branching::fractionalPair(const Node& node, double room) {
  const Simplex& simplex = node.simplex();
  collect(node);
  measureFreedom(simplex, room);
  const Candidate* chosen = nullptr;
  double best = 0;
  for (const Candidate& candidate : candidates_) {
    if (candidate.value > 1 - kIntegral) continue;
    const int slot = simplex.basic()[candidate.basisRow].slots[candidate.axes[0]];
    const double freedom = 1 + freedom_[slot] + freedom_[candidate.otherSlot];
    const double score = candidate.value * candidate.value * (1 - candidate.value) /
                         (simplex.weights()[candidate.basisRow] * freedom * freedom);
    if (score > best) {
      best = score;
      chosen = &candidate;
    }
  }
  if (chosen == nullptr) return std::nullopt;
  return pairIn(node.model().cells[simplex.basic()[chosen->basisRow].cell], chosen->axes);
}

std::optional<Pair> Branching::anyPair(const Node& node) {
  std::vector<const Cell*> first(node.model().layers);
  for (const int number : node.cells()) {
    const Cell& cell = node.model().cells[number];
    const Cell*& other = first[cell.index[kLayers]];
    if (other != nullptr) {
      return pairIn(*other, {kLayers, other->index[kRows] != cell.index[kRows] ? kRows : kColumns});
    }
    other = &cell;
  }
  return std::nullopt;
}

}  // namespace axial3::exact
