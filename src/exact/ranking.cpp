#include "exact/ranking.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <utility>

namespace axial3::exact {

Ranking::Ranking(const Problem& problem, Part whole, int count)
    : problem_(problem), whole_(std::move(whole)), count_(count), sizing_(whole_.dropMinima) {
  const Layout layout = tightened(layOut(problem, whole_));
  const std::int64_t size = layout.most + std::ssize(whole_.fixed);
  // Only here, as no part has larger plans. `size` can count a fixed cell twice, so the problem
  // without rules has the last word.
  if (!layout.cause && size > kMaxTriples &&
      tightened(layOut(problem, {{}, {}, 0, kUnlimited, true})).most > kMaxTriples) {
    throw std::invalid_argument("These uses allow a plan of more than the limit of 20,000 triples");
  }
  if (sizing_) {
    units_ = Units::counting();
  } else {
    const bool hasOneSize = !layout.cause && layout.fewest == layout.most;
    units_.emplace(problem, hasOneSize ? std::optional<int>(size) : std::nullopt);
  }
  openSearch(whole_, -kForbidden);
}

Work Ranking::step() {
  if (!search_) {
    moveOn();
    return kStepWork;  // loading a part may take long, so the clock gets its look
  }
  const Work work = search_->step();
  if (searchIsSettled()) closeSearch();
  return work;
}

Ranking::Ranked Ranking::ranked(const std::vector<Triple>& triples) const {
  return {triples, problem_.sum(triples)};
}

bool Ranking::searchIsSettled() const {
  if (search_->finished()) return true;
  if (listed_.empty()) return false;
  if (search_->plan() && problem_.sum(*search_->plan()) <= floor_) return true;
  return listed_.size() + candidates_.size() == count_ &&
         search_->bound() >= candidates_.back().cost;
}

void Ranking::openSearch(Part part, double floor) {
  part_ = std::move(part);
  floor_ = floor;
  search_.emplace(problem_, *units_, part_);
  if (searchIsSettled()) closeSearch();
}

void Ranking::openSize(int size) {
  Part part = whole_;
  part.fewest = part.most = size;
  units_.emplace(problem_, size);
  openSearch(std::move(part), -kForbidden);
}

void Ranking::closeSearch() {
  const std::optional<std::vector<Triple>> plan = search_->plan();
  if (!plan && listed_.empty()) cause_ = search_->cause();
  search_.reset();
  if (plan && sizing_) {
    largest_ = ranked(*plan);
  } else if (plan) {
    const Entry entry{ranked(*plan), part_, static_cast<int>(plan->size())};
    const auto isDearer = [&](const Entry& other) { return other.cost > entry.cost; };
    candidates_.insert(std::find_if(candidates_.begin(), candidates_.end(), isDearer), entry);
    candidates_.resize(std::min(candidates_.size(), count_ - listed_.size()));
  }
  sizing_ = false;

  // A candidate is next once no part that is still to be searched can beat it.
  while (open_ < listed_.size() && listed_[open_].kept < std::ssize(listed_[open_].part.fixed))
    ++open_;
  while (!candidates_.empty() &&
         (open_ == listed_.size() || candidates_[0].cost <= listed_[open_].cost)) {
    listed_.push_back(std::move(candidates_[0]));
    candidates_.erase(candidates_.begin());
  }
  const bool hasSmallerSizes =
      largest_ && (listed_.empty() || listed_.back().triples.size() > whole_.fixed.size());
  finished_ = listed_.size() == count_ || (open_ == listed_.size() && !hasSmallerSizes);
}

void Ranking::moveOn() {
  if (open_ < listed_.size()) return openSearch(nextPartOf(listed_[open_]), listed_[open_].cost);
  openSize(static_cast<int>(listed_.empty() ? largest_->triples.size()
                                            : listed_.back().triples.size() - 1));
}

// The parts with the most triples fixed come first: they are the quickest, and what they find cuts
// the others short. The very first holds the plans that only add to this one.
Part Ranking::nextPartOf(Entry& entry) {
  Part part = entry.part;
  const int kept = entry.kept--;
  part.fixed.assign(entry.triples.begin(), entry.triples.begin() + kept);
  if (kept < entry.triples.size()) {
    part.banned.push_back(entry.triples[kept]);
  } else {
    part.fewest = kept + 1;
  }
  return part;
}

std::vector<Ranking::Ranked> Ranking::plans() const {
  std::vector<Ranked> plans(listed_.begin(), listed_.end());
  plans.insert(plans.end(), candidates_.begin(), candidates_.end());
  if (search_ && search_->plan()) {
    const Ranked found = ranked(*search_->plan());
    const auto isDearer = [&](const Ranked& other) { return other.cost > found.cost; };
    plans.insert(std::find_if(plans.begin() + std::ssize(listed_), plans.end(), isDearer), found);
  }
  if (largest_ && listed_.empty() && (plans.empty() || largest_->cost < plans[0].cost))
    plans = {*largest_};
  plans.resize(std::min(plans.size(), count_));
  return plans;
}

double Ranking::bound() const {
  if (!listed_.empty()) return listed_[0].cost;
  if (search_ && !sizing_) return search_->bound();
  // Every triple costs at least the lowest cost, and the size lies between these two.
  const std::vector<Ranked> known = plans();
  const double fewest = known.empty() ? 0.0 : static_cast<double>(known[0].triples.size());
  const double most = search_ ? -search_->bound() : fewest;
  SafeSum sum;
  sum.add(problem_.lowest() * (problem_.lowest() < 0 ? most : fewest));
  return std::floor(sum.lower());
}

}  // namespace axial3::exact
