#pragma once

#include <optional>

#include "exact/bound/ascent.hpp"
#include "exact/proof/threshold_sieve.hpp"
#include "exact/proof/tree.hpp"

namespace axial3::exact {

// Raises the lower bound until it meets the best plan: first by the ascent, then by trees
// with ever higher thresholds. A low threshold leaves few cells and a small tree, and each tree
// that finds nothing lifts the bound to its threshold.
class Prover : public Task {
 public:
  Prover(const Excess& excess, Ascent& ascent, Bracket& bracket)
      : excess_(excess),
        ascent_(ascent),
        bracket_(bracket),
        endgame_(excess.cube()),
        plants_(Program::fits(excess.cube())) {}

  Work step() override;
  // Whether, at the rate the trees grow, the proof is only a few trees away.
  [[nodiscard]] bool nearProof() const;

 private:
  void aim();
  Work finishSieve();
  Work plantTree(Sieve& sieve, Tree::List list);
  void learnFromTree();

  const Excess& excess_;
  Ascent& ascent_;
  Bracket& bracket_;
  Endgame endgame_;
  bool plants_;  // or else the members are too many for a tree
  bool ascending_ = true;
  int overflows_ = 0;  // the thresholds in a row that let in more cells than a whole list may have
  std::optional<ThresholdSieve> sieve_;
  std::optional<CheapestSieve> sample_;
  std::optional<Tree> tree_;

  double threshold_ = 0;  // the greatest total that the next tree covers
  double rise_ = 0;       // from one threshold to the next
  double lastRise_ = 0;   // as it came out, after rounding
  double effort_ = 0;     // of the present tree, in nodes' worth of work
  double lastEffort_ = 0;
  std::size_t cells_ = 0;
  std::size_t lastCells_ = 0;
  double leap_ = 2;  // the factor on the rise while the trees stay the same
};

}  // namespace axial3::exact
