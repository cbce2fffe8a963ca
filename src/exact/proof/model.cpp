#include "exact/proof/model.hpp"

#include <unordered_map>
#include <utility>

namespace axial3::exact {
namespace {

constexpr int kMaxConstraints = 1024;  // the inverse grows as the square

// The perturbations of a whole assignment stay well below the least gain that counts. A tolerance
// is so fine that they need a larger part of it to rise above rounding.
double perturbationFor(const Excess& excess, double threshold) {
  const double part = excess.grain(threshold) > 0 ? 0.02 : 0.25;
  return part * excess.margin(threshold) / excess.problem().layers();
}

}  // namespace

Model::Model(const Excess& excess, std::vector<Cell> picked, const Prices& prices, double threshold)
    : cells(std::move(picked)),
      numbering(excess.problem(), 2 * excess.problem().layers()),
      layers(excess.problem().layers()),
      perturbation(perturbationFor(excess, threshold)) {
  for (const Cell& cell : cells) {
    for (const int axis : {kRows, kColumns}) {
      if (prices.of(axis, cell.index[axis]) < 0 && numbering.size() < kMaxConstraints) {
        numbering.request(axis, cell.index[axis]);
      }
    }
  }
}

bool Model::constrainOverused(const Simplex& simplex) {
  bool lacking = false;
  for (const int axis : {kRows, kColumns}) {
    if (numbering.first(axis) != Numbering::kNone) continue;
    std::unordered_map<int, double> use;
    for (int basisRow = 0; basisRow < simplex.constraints(); ++basisRow) {
      const Variable& variable = simplex.basic()[basisRow];
      if (variable.cell == Variable::kNoCell || variable.slots[axis] < simplex.constraints()) {
        continue;
      }
      const int index = cells[variable.cell].index[axis];
      use[index] += simplex.values()[basisRow];
      if (use[index] > 1 + 1e-6 && numbering.size() < kMaxConstraints) {
        numbering.request(axis, index);
        lacking = true;
      }
    }
  }
  return lacking;
}

}  // namespace axial3::exact
