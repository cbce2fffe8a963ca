#pragma once

#include <array>
#include <vector>

#include "exact/bracket.hpp"
#include "exact/work.hpp"

namespace axial3::exact {

// Local search. With two indices of every triple held fixed, the best choice of the third is a
// two-index assignment problem. The axes take turns until none gives a gain.
class Reassignment {
 public:
  Reassignment(const Excess& excess, Bracket& bracket) : excess_(excess), bracket_(bracket) {}

  // Starts from a full assignment.
  void start(std::vector<Triple> cells);
  Work step();
  [[nodiscard]] bool done() const { return idleAxes_ == 3; }
  // Once done: the prices of the last row and column problems. Where costs vary smoothly, as
  // products and distances do, these are close to the best prices of the whole problem.
  [[nodiscard]] const std::vector<double>& prices(int axis) const { return lastPrices_[axis]; }

 private:
  void openAxis();
  Work place(int triple);
  void closeAxis();
  [[nodiscard]] Triple moved(int triple, int member) const;

  const Excess& excess_;
  Bracket& bracket_;
  std::vector<Triple> cells_;
  double total_ = 0;
  int axis_ = 0;
  int idleAxes_ = 3;

  int members_ = 0;
  int placed_ = 0;
  std::vector<double> costs_;  // by triple, then member
  std::vector<double> prices_;
  std::array<std::vector<double>, 3> lastPrices_;
  std::vector<int> holder_;  // the triple that has each member, or −1
};

}  // namespace axial3::exact
