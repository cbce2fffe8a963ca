#pragma once

#include <optional>
#include <vector>

#include "exact/bracket.hpp"
#include "exact/sieve.hpp"

namespace axial3::exact {

// Raises the Lagrangian bound by deflected subgradient steps.
//
// The steps run on a core of cheap cells, where they cost next to nothing. A round of them ends
// with one pass over all cells, which gives the true bound and adds to the core what it lacked.
class Ascent {
 public:
  Ascent(const Excess& excess, Bracket& bracket);

  Work step();
  // The last round gained little. Further steps are allowed, and begin another.
  [[nodiscard]] bool settled() const { return settled_; }
  // The best so far, with the layers' prices set.
  [[nodiscard]] const Prices& prices() const { return best_; }
  // A reduced cost that a few cells of each layer stay under.
  [[nodiscard]] double spread() const { return spread_; }

 private:
  struct Entry {
    int row = 0;  // slots
    int column = 0;
    double excess = 0;
  };

  Work finishRound();
  void mergeIntoCore(const std::vector<Cell>& cells);
  void measureSpread(const std::vector<Cell>& cells);
  [[nodiscard]] bool pressesOnBox() const;
  double evaluate();
  void iterate();

  const Excess& excess_;
  Bracket& bracket_;
  Prices best_;
  double bestBound_ = 0;
  std::optional<Sieve> sieve_;
  int quota_;
  int rounds_ = 0;
  bool settled_ = false;
  double spread_ = 0;
  double firstSpread_ = 0;

  std::vector<std::vector<Entry>> core_;  // by layer
  Work coreSize_ = 0;
  std::vector<double> trial_;
  std::vector<double> peak_;  // the round's best prices, judged on the core
  double peakValue_ = 0;
  std::vector<double> lowest_;
  std::vector<double> highest_;
  std::vector<double> gradient_;
  std::vector<double> direction_;
  double radius_ = 0;  // the most that one round may move a price
  double stride_ = 0;
  int iterationsLeft_ = 0;
  int failures_ = 0;
};

}  // namespace axial3::exact
