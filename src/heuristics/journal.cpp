#include "heuristics/journal.hpp"

#include <algorithm>
#include <utility>

namespace axial3 {
namespace {

constexpr std::size_t kMaxCheckpoints = 128;
// The checkpoints may take as much memory as the costs, or this if that is more.
constexpr std::size_t kLeastBudget = std::size_t{8} << 20U;

std::size_t bytesOf(const Adaptive::State& state) {
  std::size_t bytes = 0;
  for (const LayerProbabilities& p : state.p) bytes += p.bytes();
  return bytes;
}

}  // namespace

Journal::Journal(const Adaptive& atStart)
    : layers_(atStart.costs().problem.layers()),
      columns_(atStart.costs().problem.columns()),
      checkpoints_{atStart.state()},
      budget_(std::max(kLeastBudget, atStart.costs().problem.costs().size_bytes())) {
  for (int codes = atStart.costs().problem.rows() * columns_; codes > 0xff; codes >>= 8) {
    ++bytesPerCell_;
  }
}

void Journal::add(const Adaptive::State& state) {
  const std::size_t start = cells_.size();
  cells_.resize(start + static_cast<std::size_t>(layers_) * bytesPerCell_);
  for (const Triple cell : state.cells) {
    std::size_t at = start + static_cast<std::size_t>(cell.layer) * bytesPerCell_;
    for (int code = 1 + cell.row * columns_ + cell.column; code > 0; code >>= 8) {
      cells_[at++] = code & 0xff;
    }
  }

  if (state.iteration % spacing_ != 0) return;
  const std::size_t bytes = bytesOf(state);
  while (checkpoints_.size() > kMaxCheckpoints || spent_ + bytes > budget_) {
    thinOut();
    if (state.iteration % spacing_ != 0) return;
  }
  checkpoints_.push_back(state);
  spent_ += bytes;
}

void Journal::thinOut() {
  const std::size_t count = (checkpoints_.size() + 1) / 2;
  spent_ = 0;
  for (std::size_t kept = 1; kept < count; ++kept) {
    checkpoints_[kept] = std::move(checkpoints_[2 * kept]);
    spent_ += bytesOf(checkpoints_[kept]);
  }
  checkpoints_.resize(count);
  spacing_ *= 2;
}

const Adaptive::State& Journal::checkpointUpTo(int iteration) const {
  return checkpoints_[std::min<std::size_t>(iteration / spacing_, checkpoints_.size() - 1)];
}

void Journal::replayNext(Adaptive& run) const {
  auto byte = cells_.begin() + std::ptrdiff_t{run.state().iteration} * layers_ * bytesPerCell_;
  std::vector<Triple> cells;
  cells.reserve(layers_);
  for (int layer = 0; layer < layers_; ++layer) {
    int code = 0;
    for (int place = 0; place < bytesPerCell_; ++place) code |= *byte++ << (8 * place);
    if (code > 0) cells.push_back({layer, (code - 1) / columns_, (code - 1) % columns_});
  }
  run.replay(cells);
}

}  // namespace axial3
