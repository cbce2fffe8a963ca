#include "heuristics/probabilities.hpp"

#include <algorithm>
#include <utility>

namespace axial3 {
namespace {

void addScaled(const std::vector<double>& totals, double factor, Margins to) {
  const double* ofColumns = totals.data() + to.rows.size();
  for (std::size_t i = 0; i < to.rows.size(); ++i) to.rows[i] += factor * totals[i];
  for (std::size_t j = 0; j < to.columns.size(); ++j) to.columns[j] += factor * ofColumns[j];
}

template <typename Term>
void addEach(const std::vector<Spike>& spikes, Margins to, Term term) {
  for (const Spike& spike : spikes) {
    const double value = term(spike);
    to.rows[spike.row] += value;
    to.columns[spike.column] += value;
  }
}

}  // namespace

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

void LayerProbabilities::accumulate(Spike raised, int rows, int columns) {
  uniform_ *= 1 - raised.height;
  factor_ *= 1 - raised.height;
  raised.height /= factor_;

  heightTotals_.resize(rows + columns);
  paymentTotals_.resize(rows + columns);
  for (const int line : {raised.row, rows + raised.column}) {
    heightTotals_[line] += raised.height;
    paymentTotals_[line] += raised.cost * raised.height;
  }

  const auto before = [](const Spike& a, const Spike& b) {
    return std::pair(a.row, a.column) < std::pair(b.row, b.column);
  };
  const auto place = std::lower_bound(spikes_.begin(), spikes_.end(), raised, before);
  if (place == spikes_.end() || before(raised, *place)) {
    spikes_.insert(place, raised);
  } else {
    place->height += raised.height;
  }
}

void LayerProbabilities::normalize() {
  for (Spike& spike : spikes_) spike.height *= factor_;
  for (double& total : heightTotals_) total *= factor_;
  for (double& total : paymentTotals_) total *= factor_;
  factor_ = 1;
}

void LayerProbabilities::addHeights(Margins to) const {
  if (!heightTotals_.empty()) return addScaled(heightTotals_, factor_, to);
  addEach(spikes_, to, [](const Spike& spike) { return spike.height; });
}

void LayerProbabilities::addPayments(Margins to) const {
  if (!paymentTotals_.empty()) return addScaled(paymentTotals_, factor_, to);
  addEach(spikes_, to, [](const Spike& spike) { return spike.cost * spike.height; });
}

void LayerProbabilities::addPayments(std::span<const double> a, std::span<const double> b,
                                     Margins to) const {
  addEach(spikes_, to, [a, b, factor = factor_](const Spike& spike) {
    return spike.cost * spike.height * factor * a[spike.row] * b[spike.column];
  });
}

std::size_t LayerProbabilities::bytes() const {
  return sizeof(*this) + spikes_.size() * sizeof(Spike) + 2 * heightTotals_.size() * sizeof(double);
}

}  // namespace axial3
