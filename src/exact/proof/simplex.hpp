#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "exact/common/work.hpp"

namespace axial3::exact {

// A variable x ≥ 0 with a 1 in up to three constraints.
struct Variable {
  static constexpr int kNoCell = -1;

  std::array<std::uint16_t, 3> slots{};  // the number of constraints stands for "none"
  bool banned = false;                   // basic, but bound to become 0 and leave
  int cell = kNoCell;                    // none for a slack
};

// The dual simplex method for min c·x with A x = 1 and x ≥ 0, with steepest-edge pricing.
//
// The basis inverse is a dense matrix. At a few hundred constraints that beats factorising, and a
// copy of this object is a complete warm start. Its results guide the search but prove nothing:
// rounding here can cost time, never correctness.
//
// A basis row is a place in the basis: it indexes basic(), values(), weights() and the inverse.
class Simplex {
 public:
  enum class Outcome { pivoted, optimal, cutOff };

  // Starts from any prices under which all `reduced` costs are non-negative. Reduced costs that
  // differ by less than `tolerance` count as ties.
  void start(std::vector<Variable> variables, std::vector<double> reduced,
             std::vector<double> prices, double tolerance);

  // One pivot. After `cutOff` the prices are worth more than `objectiveLimit` but no longer fit the
  // basis, and only start() makes the object usable again.
  Outcome iterate(double objectiveLimit, Work& work);

  // Fixes at 0 every variable for which `isBanned(variable)` holds.
  template <typename Predicate>
  void ban(Predicate isBanned) {
    for (Variable& variable : basic_) variable.banned |= isBanned(variable);
    dropNonbasic([&](std::size_t at) { return isBanned(nonbasic_[at]); });
  }
  // Removes the non-basic variables at the positions for which `isDropped(position)` holds.
  template <typename Predicate>
  void dropNonbasic(Predicate isDropped) {
    std::size_t kept = 0;
    for (std::size_t at = 0; at < nonbasic_.size(); ++at) {
      const bool dropped = isDropped(at);
      nonbasic_[kept] = nonbasic_[at];
      reduced_[kept] = reduced_[at];
      kept += static_cast<std::size_t>(!dropped);
    }
    nonbasic_.resize(kept);
    reduced_.resize(kept);
  }

  [[nodiscard]] int constraints() const { return static_cast<int>(basic_.size()); }
  [[nodiscard]] double objective() const { return objective_; }
  [[nodiscard]] std::span<const double> prices() const { return {prices_.data(), basic_.size()}; }
  [[nodiscard]] const std::vector<Variable>& basic() const { return basic_; }
  [[nodiscard]] const std::vector<double>& values() const { return values_; }
  // The squared length of each row of the inverse.
  [[nodiscard]] const std::vector<double>& weights() const { return weights_; }
  [[nodiscard]] const std::vector<Variable>& nonbasic() const { return nonbasic_; }
  [[nodiscard]] const std::vector<double>& reduced() const { return reduced_; }
  [[nodiscard]] std::size_t bytes() const;

 private:
  struct Change {
    int basisRow = 0;
    double factor = 0;
  };

  [[nodiscard]] int chooseLeaving() const;
  int chooseEntering(int leaving, double sign);
  void movePrices(int leaving, double length);
  Work updateInverse(int leaving, const Variable& entering);

  int stride_ = 0;
  double tolerance_ = 0;
  double objective_ = 0;
  std::vector<double> inverse_;
  std::vector<double> prices_;
  std::vector<Variable> basic_;
  std::vector<double> values_;
  std::vector<double> weights_;
  std::vector<Variable> nonbasic_;
  std::vector<double> reduced_;
  std::vector<Change> changes_;
  std::vector<double> slopes_;  // the pivot row of the tableau
};

}  // namespace axial3::exact
