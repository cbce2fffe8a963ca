#include "exact/proof/tree.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace axial3::exact {
namespace {

constexpr int kPivotsPerConstraint = 50;  // beyond this a node is taken to be cycling

}  // namespace

Tree::Tree(const Excess& excess, Bracket& bracket, std::vector<Cell> cells, const Prices& prices,
           double threshold, std::size_t snapshotBytes)
    : bracket_(bracket),
      threshold_(threshold),
      snapshotBytes_(snapshotBytes),
      model_(excess, std::move(cells), prices, threshold),
      node_(model_, prices) {}

// How far the simplex's objective may lie above the bound that its prices certify.
double Tree::objectiveTolerance() const {
  return 1.5 * model_.layers * model_.perturbation + 256 * kEpsilon * threshold_;
}

Work Tree::step() {
  Work work = 0;
  while (work < kStepWork && !done_) {
    Simplex& simplex = node_.simplex();
    const Simplex::Outcome outcome = simplex.iterate(pruningLevel() + objectiveTolerance(), work);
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

// Decides what becomes of a node once the simplex has stopped, `solved` or not. Only a certified
// bound closes it, or else a look at the one assignment that it has left.
void Tree::conclude(bool solved) {
  const double bound = node_.certify();
  if (bound > pruningLevel()) return backtrack();
  if (depth_ == 0) bracket_.raise(bound);
  if (deservesRestart(solved, bound)) return restart();
  if (solved && model_.constrainOverused(node_.simplex())) return restart();

  const double room = roomUnder(pruningLevel(), bound);
  node_.dropDearerThan(room);
  return solved ? settleSolved(bound, room) : settleUnsolved();
}

// A relaxation that stalled, or whose objective its prices do not bear out, gets one more try.
bool Tree::deservesRestart(bool solved, double bound) const {
  const bool accurate = solved && node_.simplex().objective() - bound <= objectiveTolerance();
  return !accurate && !restarted_;
}

void Tree::restart() {
  restarted_ = true;
  pivots_ = 0;
  node_.restart();
}

// A fractional solution is split. An integral one is an assignment, and should close the node.
void Tree::settleSolved(double bound, double room) {
  if (const auto pair = branching_.fractionalPair(node_, room)) return branch(*pair);
  offer(node_.cellsAbove(0.5));
  return bound > pruningLevel() ? backtrack() : splitAnywhere();
}

// The simplex may have stopped at prices that do not fit its basis, and the branches need it whole.
void Tree::settleUnsolved() {
  node_.restart();
  splitAnywhere();
}

// Where rounding keeps the relaxation from settling a node, any split still makes progress.
void Tree::splitAnywhere() {
  if (const auto pair = Branching::anyPair(node_)) return branch(*pair);
  offer(node_.cells());
  backtrack();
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
    return bracket_.exclude(pruningLevel());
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
