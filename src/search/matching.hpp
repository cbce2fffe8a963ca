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
  // Adds an item that pays `costOf(member)`, and returns a count of inner-loop operations. Costs
  // may be infinite, as long as all items can be matched without those.
  template <typename CostOf>
  std::int64_t add(CostOf costOf) {
    for (int member = 0; member < members_; ++member) costs_.push_back(costOf(member));
    return augment(items_++);
  }

  [[nodiscard]] int members() const { return members_; }
  [[nodiscard]] int items() const { return items_; }
  // The item that has the member, counted in the order of add(), or kFree.
  [[nodiscard]] int holder(int member) const { return holder_[member]; }
  // The members' dual prices.
  [[nodiscard]] const std::vector<double>& prices() const { return prices_; }

 private:
  std::int64_t augment(int item);

  int members_ = 0;
  int items_ = 0;
  std::vector<double> costs_;  // by item, then member
  std::vector<double> prices_;
  std::vector<int> holder_;
};

}  // namespace axial3::search
