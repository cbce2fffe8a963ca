#include "exact/tree.hpp"

#include <algorithm>
#include <cmath>
#include <unordered_map>
#include <utility>

namespace axial3::exact {
namespace {

constexpr int kMaxConstraints = 1024;     // the inverse grows as the square
constexpr int kPivotsPerConstraint = 50;  // beyond this a node is taken to be cycling

// A member of a long axis gets a constraint only once there is demand for it.
Model modelOf(const Excess& excess, std::vector<Cell> cells, const Prices& prices, double target) {
  const Problem& problem = excess.problem();
  // The perturbations of a whole assignment stay well below the least gain that counts. A tolerance
  // is so fine that they need a larger part of it to rise above rounding.
  const double part = excess.grain(target) > 0 ? 0.02 : 0.25;
  const double nudge = part * excess.margin(target) / problem.layers();
  Model model{std::move(cells), Numbering(problem, 2 * problem.layers()), problem.layers(), nudge};
  for (const Cell& cell : model.cells) {
    for (const int axis : {kRows, kColumns}) {
      if (prices.of(axis, cell.index[axis]) < 0 && model.numbering.size() < kMaxConstraints) {
        model.numbering.request(axis, cell.index[axis]);
      }
    }
  }
  return model;
}

}  // namespace

Tree::Tree(const Excess& excess, Bracket& bracket, std::vector<Cell> cells, const Prices& prices,
           double target, std::size_t snapshotBytes)
    : bracket_(bracket),
      target_(target),
      snapshotBytes_(snapshotBytes),
      model_(modelOf(excess, std::move(cells), prices, target)),
      node_(model_, prices) {}

// How far the simplex's objective may lie above the bound that its prices certify.
double Tree::blur() const { return 1.5 * model_.layers * model_.nudge + 256 * kEpsilon * target_; }

Work Tree::step() {
  Work work = 0;
  while (work < kStepWork && !done_) {
    Simplex& simplex = node_.simplex();
    const Simplex::Outcome outcome = simplex.iterate(target() + blur(), work);
    const int constraints = simplex.constraints();
    if (outcome == Simplex::Outcome::pivoted && ++pivots_ < kPivotsPerConstraint * constraints) {
      continue;
    }
    work += 20 * constraints + 6 * static_cast<Work>(simplex.nonbasic().size()) +
            static_cast<Work>(simplex.bytes()) / 64;
    conclude(outcome == Simplex::Outcome::optimal);
  }
  return work;
}

// Only certify() closes a node, or else a look at the one assignment that it has left.
void Tree::conclude(bool solved) {
  const double bound = node_.certify();
  if (bound > target()) return backtrack();
  if (depth_ == 0) bracket_.raise(bound);

  const bool accurate = solved && node_.simplex().objective() - bound <= blur();
  if ((!accurate && !restarted_) || (solved && constrainOverused())) {
    restarted_ = true;
    pivots_ = 0;
    return node_.restart();
  }
  const double room = roomUnder(target(), bound);
  node_.dropDearerThan(room);
  if (solved) {
    if (const auto pair = branching_.fractionalPair(node_, room)) return branch(*pair);
    offer(node_.cellsAbove(0.5));
    if (bound > target()) return backtrack();
  } else {
    node_.restart();
  }
  // Rounding keeps the relaxation from settling this node. Any split still makes progress.
  if (const auto pair = Branching::anyPair(node_)) return branch(*pair);
  offer(node_.cells());
  backtrack();
}

// Gives a constraint to each member that the relaxed solution uses more than once, and tells
// whether this node lacks any of those.
bool Tree::constrainOverused() {
  Numbering& numbering = model_.numbering;
  const Simplex& simplex = node_.simplex();
  bool lacking = false;
  for (const int axis : {kRows, kColumns}) {
    if (numbering.first(axis) != Numbering::kNone) continue;
    std::unordered_map<int, double> use;
    for (int row = 0; row < simplex.constraints(); ++row) {
      const Variable& variable = simplex.basic()[row];
      if (variable.cell == Variable::kNoCell || variable.slots[axis] < simplex.constraints()) {
        continue;
      }
      const int index = model_.cells[variable.cell].index[axis];
      use[index] += simplex.values()[row];
      if (use[index] > 1 + 1e-6 && numbering.size() < kMaxConstraints) {
        numbering.request(axis, index);
        lacking = true;
      }
    }
  }
  return lacking;
}

void Tree::offer(const std::vector<int>& cells) {
  std::vector<Triple> triples;
  triples.reserve(cells.size());
  for (const int cell : cells) triples.push_back(model_.cells[cell].triple());
  bracket_.offer(triples);
}

void Tree::branch(const Pair& pair) {
  if (snapshots_.empty()) {
    root_ = node_;
    snapshots_.resize(std::clamp<std::size_t>(snapshotBytes_ / node_.simplex().bytes(), 1, 64));
  }
  Snapshot& snapshot = snapshots_[depth_ % snapshots_.size()];
  snapshot.depth = depth_++;
  snapshot.node = node_;
  path_.push_back({pair});
  node_.restrict(pair, true);
  enterNode();
}

void Tree::backtrack() {
  while (!path_.empty() && !path_.back().together) path_.pop_back();
  if (path_.empty()) {
    done_ = true;
    return bracket_.exclude(target());
  }
  path_.back().together = false;
  --depth_;
  if (Snapshot& snapshot = snapshots_[depth_ % snapshots_.size()]; snapshot.depth == depth_) {
    std::swap(node_, snapshot.node);
    node_.restrict(path_.back().pair, false);
  } else {
    node_ = root_;
    for (const Decision& decision : path_) node_.restrict(decision.pair, decision.together);
  }
  enterNode();
}

void Tree::enterNode() {
  ++nodes_;
  pivots_ = 0;
  restarted_ = false;
}

}  // namespace axial3::exact
