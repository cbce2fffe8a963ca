#include "exact/improver.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "exact/completion.hpp"

namespace axial3::exact {
namespace {

constexpr int kWidening = 3;
constexpr int kLargestWidth = 1 << 15;
constexpr double kHeat = 0.3;
constexpr double kQuota = 10;
// With fewer layers the tree is quicker than local search, whose table could also be vast.
constexpr int kLeastLayersToPolish = 16;

// A temperature at which a handful of cells in a layer carry its weight: from the median of the
// layers' tenth reduced costs or, where those are ties, from the least positive one.
double temperatureFor(const std::vector<Cell>& cells, double noise) {
  std::vector<double> tenths;
  double leastPositive = kMaxCost;
  int rank = 0;
  for (std::size_t at = 0; at < cells.size(); ++at) {
    const bool isLast =
        at + 1 == cells.size() || cells[at + 1].index[kLayers] != cells[at].index[kLayers];
    if (cells[at].reduced > noise) leastPositive = std::min(leastPositive, cells[at].reduced);
    if (rank == 10 || (isLast && rank < 10)) tenths.push_back(cells[at].reduced);
    rank = isLast ? 0 : rank + 1;
  }
  if (tenths.empty()) return 1;
  std::sort(tenths.begin(), tenths.end());
  return kHeat * std::max(tenths[(tenths.size() - 1) / 2], leastPositive);
}

}  // namespace

Improver::Improver(const Excess& excess, const Ascent& ascent, Bracket& bracket)
    : excess_(excess), ascent_(ascent), bracket_(bracket), reassignment_(excess, bracket) {
  polish(bracket.best());
}

Work Improver::step() {
  if (!reassignment_.done()) return reassignment_.step();
  if (beam_) return beam_->done() ? finishBeam() : beam_->step(bracket_.target());
  if (!sieve_) {
    const double room = roomUnder(bracket_.target(), lagrangianBound(ascent_.prices().values));
    sieve_ = Sieve::cheapest(excess_, ascent_.prices(), quota(), room, passes_);
  }
  return sieve_->done() ? startBeam() : sieve_->step();
}

// Enough cells that a layer still has about ten free ones when 15 layers are left.
int Improver::quota() const {
  const Problem& problem = excess_.problem();
  const int used = std::max(0, problem.layers() - 15);
  const double freePart = (1 - static_cast<double>(used) / problem.rows()) *
                          (1 - static_cast<double>(used) / problem.columns());
  return static_cast<int>(kQuota / freePart) + 4 * std::min(passes_, 16);
}

Work Improver::startBeam() {
  std::vector<Cell>& cells = sieve_->cells();
  const auto work = 30 * static_cast<Work>(cells.size());
  // No one temperature suits every problem, and varying it keeps equal widths from repeating.
  constexpr std::array<double, 5> kVariation{1, 1, 0.7, 1, 0.5};
  const double temperature = temperatureFor(cells, excess_.margin(bracket_.lower()) / 1024) *
                             kVariation[passes_ % kVariation.size()];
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
  width_ = std::min(kWidening * width_, kLargestWidth);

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
