#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "exact/common/numbering.hpp"
#include "exact/common/work.hpp"

namespace axial3::exact {

// Finds rows, and columns, whose costs are all the same. By symmetry and concavity some best prices
// are equal on such twins, and keeping them equal spares the ascent most of its noise.
//
// Twins are told by a hash. A collision could weaken the prices, but any prices give a true bound.
class Twins {
 public:
  // Covers the axes that are numbered whole.
  Twins(const Problem& problem, const Numbering& numbering);

  Work step();
  [[nodiscard]] bool done() const { return done_; }
  // Replaces the values of twins by their mean.
  void average(std::span<double> bySlot) const;

 private:
  void hashLayer();
  void group();

  const Problem& problem_;
  int firstRow_;
  int firstColumn_;
  int layer_ = 0;
  bool done_;
  std::vector<std::uint64_t> hashes_;  // by slot
  std::vector<std::vector<int>> groups_;
};

}  // namespace axial3::exact
