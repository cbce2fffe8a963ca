#include "exact/improve/improver.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "exact/improve/completion.hpp"

namespace axial3::exact {
namespace {

constexpr int kLargestWidth = 1 << 13;
// Temperatures, as parts of a layer's tenth reduced cost. No one value suits every problem, and
// taking them in turn also keeps beams of equal width from repeating each other.
constexpr std::array<double, 5> kHeats{0.3, 0.25, 0.2, 0.25, 0.15};
// With fewer layers the tree is quicker than local search, whose table could also be vast.
constexpr int kLeastLayersToPolish = 16;

}  // namespace

Improver::Improver(const Excess& excess, Ascent& ascent, Bracket& bracket)
    : excess_(excess), ascent_(ascent), bracket_(bracket), reassignment_(excess) {
  polish(bracket.best());
}

// Local search on the greedy assignment comes first, and its prices may help the ascent.
Work Improver::step() {
  if (!reassignment_.done()) {
    const Work work = reassignment_.advance(kStepWork);
    bracket_.offer(reassignment_.cells());
    if (reassignment_.done() && passes_ == 0 && !ascent_.settled()) {
      ascent_.suggest(reassignment_.prices(kRows), reassignment_.prices(kColumns));
    }
    return work;
  }
  if (beam_) return beam_->done() ? finishBeam() : beam_->step(bracket_.cutoff());
  if (!sieve_) {
    const double room = roomUnder(bracket_.cutoff(), lagrangianBound(ascent_.prices().values));
    sieve_.emplace(excess_, ascent_.prices(), quota(), room, passes_);
  }
  return sieve_->done() ? startBeam() : sieve_->step();
}

// Enough cells that a layer still has about ten free ones when 15 layers are left, and a few
// more with each pass.
int Improver::quota() const {
  const Problem& problem = excess_.problem();
  const int used = std::max(0, problem.layers() - 15);
  const double freePart = (1 - static_cast<double>(used) / problem.rows()) *
                          (1 - static_cast<double>(used) / problem.columns());
  return static_cast<int>(10 / freePart) + 4 * std::min(passes_, 16);
}

Work Improver::startBeam() {
  std::vector<Cell>& cells = sieve_->cells();
  const auto work = 30 * static_cast<Work>(cells.size());
  const double temperature =
      kHeats[passes_ % kHeats.size()] * sieve_->typicalReducedCost(10).value_or(1);
  beam_.emplace(std::move(cells), sieve_->prices(), excess_.problem().layers(), temperature,
                width_);
  sieve_.reset();
  return work;
}

Work Improver::finishBeam() {
  const Problem& problem = excess_.problem();
  std::vector<Triple> cells = beam_->result();
  beam_.reset();
  ++passes_;
  width_ = std::min(3 * width_, kLargestWidth);

  const auto used = static_cast<Work>(cells.size());
  const Work work = (problem.layers() - used) * (problem.rows() - used) * problem.columns();
  if (work > 100 * kStepWork) return kStepWork;  // too early a dead end to be worth finishing
  cells = completeGreedily(problem, std::move(cells));
  bracket_.offer(cells);
  polish(std::move(cells));
  return work;
}

void Improver::polish(std::vector<Triple> cells) {
  if (cells.size() == excess_.problem().layers() && cells.size() >= kLeastLayersToPolish) {
    reassignment_.start(std::move(cells));
  }
}

}  // namespace axial3::exact
