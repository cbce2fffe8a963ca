#pragma once

#include "exact/proof/covers.hpp"

namespace axial3::exact {

// Finishes a node by trying its covers instead of branching. A step of that takes a hundredth of
// the time of a node, but its bound is weaker, so it wins only where few cells fit in the room. How
// few is learnt from the work of earlier attempts, from one tree to the next.
class Endgame {
 public:
  explicit Endgame(const Cube& cube);

  // Right after the node's certify(). Returns whether nothing is left to search in it.
  bool finishes(const Node& node, double room, Bracket& bracket, Work& work);
  // With no more room than this, further pivots cost more than they would save.
  [[nodiscard]] double easyRoom() const;

 private:
  Covers covers_;
  double reach_;  // the most non-basic cells for each constraint that are worth an attempt
  double roomAtReach_ = 0;
};

}  // namespace axial3::exact
