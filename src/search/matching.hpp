#pragma once

#include <cstdint>
#include <vector>

namespace axial3::search {

// The two-index assignment problem, solved an item at a time: each item gets a member of its own,
// at the least total cost.
class Matching {
 public:
  static constexpr int kFree = -1;

  // Starts anew, with no items.
  void reset(int members);
  // Starts from these prices instead of 0. Only before the first item, and only if every member is
  // going to be matched. Those of a similar problem make the paths short.
  void suggest(const std::vector<double>& prices);
  // Adds an item that pays `costOf(member)`, and returns a count of inner-loop operations. Costs
  // may be infinite, as long as all items can be matched without those.
  template <typename CostOf>
  std::int64_t add(CostOf costOf) {
    const std::size_t start = static_cast<std::size_t>(items_) * members_;
    if (costs_.size() < start + members_) costs_.resize(start + members_);
    for (int member = 0; member < members_; ++member) costs_[start + member] = costOf(member);
    return augment(items_++);
  }

  [[nodiscard]] int members() const { return members_; }
  [[nodiscard]] int items() const { return items_; }
  // The item that has the member, counted in the order of add(), or kFree.
  [[nodiscard]] int holder(int member) const { return holder_[member]; }
  // The members' dual prices.
  [[nodiscard]] const std::vector<double>& prices() const { return prices_; }

 private:
  int relax(int first, int item, int via, double base);
  std::int64_t augment(int item);

  int members_ = 0;
  int items_ = 0;
  std::vector<double> costs_;  // by item, then member
  std::vector<double> prices_;
  std::vector<int> holder_;

  // Of the search for a path.
  std::vector<double> distance_;
  std::vector<int> previous_;
  std::vector<int> order_;  // the settled members, then the rest
};

}  // namespace axial3::search
