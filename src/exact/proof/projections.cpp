#include "exact/proof/projections.hpp"

#include <algorithm>
#include <bit>
#include <unordered_map>
#include <utility>

namespace axial3::exact {

Projections::Graph::Graph(int first, int second)
    : swapped_(second < first),
      words_((std::max(first, second) + 63) / 64),
      edges_(static_cast<std::size_t>(words_) * std::min(first, second)),
      partner_(std::min(first, second), -1) {}

void Projections::Graph::connect(int first, int second) {
  if (swapped_) std::swap(first, second);
  edges_[first * words_ + second / 64] |= std::uint64_t{1} << (second % 64);
}

// Breadth-first search for an alternating path, from all unmatched members at once.
bool Projections::Graph::augment(Work& work) {
  std::unordered_map<int, int> owner;
  std::vector<int> queue;
  for (int member = 0; member < partner_.size(); ++member) {
    if (partner_[member] < 0) queue.push_back(member);
    if (partner_[member] >= 0) owner[partner_[member]] = member;
  }
  std::vector<int> reachedFrom(partner_.size(), -1);
  std::vector<std::uint64_t> seen(words_);
  work += 50 * static_cast<Work>(partner_.size());
  for (std::size_t next = 0; next < queue.size(); ++next) {
    const int member = queue[next];
    work += words_;
    for (int word = 0; word < words_; ++word) {
      std::uint64_t fresh = edges_[member * words_ + word] & ~seen[word];
      for (seen[word] |= fresh; fresh != 0; fresh &= fresh - 1) {
        int other = 64 * word + std::countr_zero(fresh);
        if (const auto taken = owner.find(other); taken != owner.end()) {
          reachedFrom[taken->second] = member;
          queue.push_back(taken->second);
          continue;
        }
        for (int at = member; at >= 0; at = reachedFrom[at]) std::swap(other, partner_[at]);
        ++matchingSize_;
        return true;
      }
    }
  }
  return false;
}

Projections::Projections(const Problem& problem, Bracket& bracket)
    : problem_(problem),
      bracket_(bracket),
      graphs_{Graph(problem.layers(), problem.rows()), Graph(problem.layers(), problem.columns()),
              Graph(problem.rows(), problem.columns())} {}

Work Projections::step() {
  const std::span<const double> costs = problem_.costs();
  if (scanned_ < costs.size()) {
    const std::size_t end = std::min<std::size_t>(scanned_ + kStepWork / 4, costs.size());
    while (scanned_ < end) {
      const int line = static_cast<int>(scanned_ / problem_.columns());
      const int k = line / problem_.rows();
      const int i = line % problem_.rows();
      int j = static_cast<int>(scanned_ % problem_.columns());
      for (; j < problem_.columns() && scanned_ < end; ++j, ++scanned_) {
        if (costs[scanned_] == kForbidden) continue;
        graphs_[0].connect(k, i);
        graphs_[1].connect(k, j);
        graphs_[2].connect(i, j);
      }
    }
    return kStepWork;
  }
  Work work = 0;
  if (!graphs_[matched_].augment(work)) {
    bracket_.exclude(bracket_.cutoff());
    matched_ = graphs_.size();
  } else if (graphs_[matched_].matchingSize() == problem_.layers()) {
    ++matched_;
  }
  return work;
}

}  // namespace axial3::exact
