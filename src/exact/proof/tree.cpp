#include "exact/proof/tree.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace axial3::exact {
namespace {

constexpr int kPivotsPerConstraint = 50;  // beyond this a node is taken to be cycling
constexpr int kMostRestarts = 3;
// Of the room: a drift beyond this misleads the branching, and weakens the bound.
constexpr double kMostDrift = 0.05;

}  // namespace

Tree::Tree(const Excess& excess, Bracket& bracket, std::vector<Cell> cells, List list,
           const Prices& prices, double threshold, Memory memory, Endgame* endgame)
    : excess_(excess),
      bracket_(bracket),
      list_(list),
      prices_(prices),
      threshold_(threshold),
      memory_(memory),
      program_(excess, std::move(cells), prices, threshold),
      mostCells_(program_.cells.size() + memory.cells),
      endgame_(list == List::whole ? endgame : nullptr),
      node_(program_, prices, {}) {}

// How far the simplex's objective may lie above the bound that its prices certify.
double Tree::objectiveTolerance() const {
  return 1.5 * program_.cube.planSize() * program_.perturbation + 256 * kEpsilon * threshold_;
}

// Of a look at all of the node.
Work Tree::upkeep() const {
  const Simplex& simplex = node_.simplex();
  return 20 * simplex.constraints() + 10 * std::ssize(simplex.low().variables) +
         static_cast<Work>(simplex.bytes()) / 64;
}

Work Tree::step() {
  for (work_ = 0; work_ < kStepWork && !done_;) {
    if (pricing_) {
      work_ += pricing_->step();
      if (pricing_->done()) finishPricing();
    } else if (node_.impossible()) {
      work_ += upkeep();
      backtrack();
    } else {
      pivot();
    }
  }
  return work_;
}

void Tree::pivot() {
  Simplex& simplex = node_.simplex();
  const double limit = pruningLevel() + objectiveTolerance() + 2 * drift_;
  const Simplex::Outcome outcome = simplex.iterate(limit, work_);
  if (outcome != Simplex::Outcome::pivoted ||
      ++pivots_ > kPivotsPerConstraint * simplex.constraints()) {
    work_ += upkeep();
    conclude(outcome);
  } else if (waits_ && simplex.objective() > pruningLevel() - endgame_->easyRoom()) {
    waits_ = false;
    work_ += upkeep();
    if (endgameFinishes(node_.certify())) backtrack();
  }
}

// Decides what becomes of a node once the simplex has stopped. Only a certified bound closes it, or
// else a look at every plan that it has left.
void Tree::conclude(Simplex::Outcome outcome) {
  const double bound = node_.certify();
  if (bound > pruningLevel() || node_.starved()) return close(bound);
  if (depth_ == 0 && list_ == List::whole) bracket_.raise(bound);
  const double room = pruningLevel() - bound;
  if (outcome == Simplex::Outcome::cutOff && drift_ == 0 && room > 0) {
    drift_ = room;  // a few more pivots should make up for it
    return;
  }
  const bool solved = outcome == Simplex::Outcome::optimal;
  const bool accurate =
      node_.simplex().objective() - bound <= objectiveTolerance() + kMostDrift * room;
  if (!(solved && accurate) && restart()) return;
  if (!solved) return splitAnywhere(bound);
  if (program_.constrainOverused(node_.simplex())) {
    restarts_ = 0;
    if (restart()) return;
  }
  settleSolved(bound);
}

bool Tree::endgameFinishes(double bound) {
  if (endgame_ == nullptr) return false;
  const double room = roomUnder(pruningLevel(), bound);
  return bound > pruningLevel() || endgame_->finishes(node_, room, bracket_, work_);
}

// A relaxation that stalled, or whose objective its prices do not bear out, gets a few more tries.
bool Tree::restart() {
  if (restarts_ == kMostRestarts) return false;
  ++restarts_;
  pivots_ = 0;
  drift_ = 0;
  work_ += 5 * upkeep();
  node_.restart();
  return true;
}

// A fractional solution is split. An integral one is a plan, and should close the node.
void Tree::settleSolved(double bound) {
  if (Branching::isFractional(node_)) {
    endedAtRoot_ = false;
    if (endgameFinishes(bound)) return backtrack();
    const auto decision = branching_.fractional(node_, roomUnder(pruningLevel(), bound), work_);
    // Only rounding could call for the same split twice.
    if (decision && std::count(path_.begin(), path_.end(), *decision) == 0)
      return branch(*decision, bound);
  }
  bracket_.offer(node_.plan(true));
  if (bound > pruningLevel()) return close(bound);
  if (node_.simplex().objective() - bound > objectiveTolerance() && restart()) return;
  splitAnywhere(bound);
}

// Where rounding keeps the relaxation from settling a node, any split still makes progress.
void Tree::splitAnywhere(double bound) {
  if (const auto decision = Branching::any(node_)) return branch(*decision, bound);
  bracket_.offer(node_.plan(false));
  close(bound);
}

// The node's own cells hold no further plan of interest. If the bound has passed the level, other
// cells help only if their reduced costs can win the difference back; if not, any that fit may.
void Tree::close(double bound) {
  if (list_ == List::whole) return backtrack();
  const double room = roomUnder(pruningLevel(), bound);
  const double needed = room < 0 ? room / (2 * program_.cube.planSize()) : room;
  work_ += 10 * upkeep();
  pricing_.emplace(excess_, node_, path_, needed, nodes_);
}

void Tree::finishPricing() {
  const std::vector<Cell> found = std::move(pricing_->cells());
  pricing_.reset();
  if (found.empty()) return backtrack();
  if (program_.cells.size() > mostCells_) cutListBack();
  node_.admit(program_.include(found), path_);
  pivots_ = 0;
}

// To the cells of this node, which include all that the path has put to use.
void Tree::cutListBack() {
  std::vector<Cell> kept;
  node_.simplex().forEach([&](const Variable& variable, double) {
    if (!program_.isSlack(variable.cell)) kept.push_back(program_.cells[variable.cell]);
  });
  const Prices prices = node_.certifiedPrices();
  program_.replaceCells(kept);
  mostCells_ = program_.cells.size() + memory_.cells;
  for (Snapshot& snapshot : snapshots_) snapshot.depth = -1;
  node_ = Node(program_, prices, path_);
}

void Tree::branch(const Decision& decision, double bound) {
  node_.dropDearerThan(roomUnder(pruningLevel(), bound));
  if (snapshots_.empty()) {
    prices_ = node_.certifiedPrices();
    const std::size_t affordable = memory_.snapshotBytes / node_.simplex().bytes();
    snapshots_.resize(std::clamp<std::size_t>(affordable, 1, 64));
  }
  Snapshot& snapshot = snapshots_[depth_ % snapshots_.size()];
  snapshot.depth = depth_++;
  snapshot.node = node_;
  path_.push_back(decision);
  node_.restrict(decision);
  enterNode();
}

void Tree::backtrack() {
  while (!path_.empty() && !path_.back().taken) path_.pop_back();
  if (path_.empty()) {
    done_ = true;
    return bracket_.exclude(pruningLevel());
  }
  path_.back().taken = false;
  --depth_;
  if (Snapshot& snapshot = snapshots_[depth_ % snapshots_.size()]; snapshot.depth == depth_) {
    std::swap(node_, snapshot.node);
    node_.restrict(path_.back());
  } else {
    node_ = {};  // its memory is freed first
    node_ = Node(program_, prices_, path_);
    work_ += std::ssize(program_.cells) * (30 + 3 * std::ssize(path_));
  }
  enterNode();
}

void Tree::enterNode() {
  ++nodes_;
  pivots_ = 0;
  restarts_ = 0;
  drift_ = 0;
  waits_ = endgame_ != nullptr;
}

}  // namespace axial3::exact
