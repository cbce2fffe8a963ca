#include "heuristics/probabilities.hpp"

namespace axial3 {

void LayerProbabilities::reinforce(int row, int column, double cost, double pu, double negligible) {
  const double qu = 1 - pu;
  uniform_ *= qu;
  if (uniform_ * allowedCells_ < negligible) uniform_ = 0;

  Spike raised{row, column, pu, cost};
  auto kept = spikes_.begin();
  for (Spike spike : spikes_) {
    spike.height *= qu;
    if (spike.row == row && spike.column == column) {
      raised.height += spike.height;
    } else if (spike.height >= negligible) {
      *kept++ = spike;
    }
  }
  spikes_.erase(kept, spikes_.end());
  spikes_.push_back(raised);
}

}  // namespace axial3
