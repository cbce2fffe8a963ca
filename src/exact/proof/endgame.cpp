#include "exact/proof/endgame.hpp"

#include <algorithm>

namespace axial3::exact {
namespace {

constexpr double kFirstReach = 1.5;
// An attempt should take about as long as 25 nodes, and is given up at three times that.
constexpr Work kAimPerInverseEntry = 75;
constexpr Work kLongestAim = 1'200'000;
constexpr Work kPatience = 3;
constexpr double kEasyPart = 0.65;

bool usesEachOnce(const Cube& cube) {
  const auto isOnce = [](const Axis& axis) { return axis.room() == axis.size(); };
  const auto& axes = cube.layout().axes;
  return std::all_of(axes.begin(), axes.end(), isOnce) && cube.layout().fewest == cube.planSize();
}

}  // namespace

Endgame::Endgame(const Cube& cube) : reach_(usesEachOnce(cube) ? kFirstReach : 0) {}

double Endgame::easyRoom() const { return kEasyPart * roomAtReach_; }

bool Endgame::finishes(const Node& node, double room, Bracket& bracket, Work& work) {
  const std::vector<double>& reduced = node.simplex().low().reduced;
  const Work size = node.simplex().constraints();
  const auto fits = [room](double cost) { return cost <= room; };
  const double cells = (std::count_if(reduced.begin(), reduced.end(), fits) + 1.0) / size;
  if (cells > reach_) return false;

  const Work aim = std::min<Work>(kAimPerInverseEntry * size * size, kLongestAim);
  Work budget = kPatience * aim;
  const bool complete = covers_.tryAll(node, room, bracket, budget);
  const Work spent = kPatience * aim - budget;
  work += spent;
  if (!complete) {
    reach_ = 0.85 * std::max(cells, 0.8 * reach_);
    roomAtReach_ = std::min(roomAtReach_, room) / 2;
  } else if (cells > 0.75 * reach_) {
    // The work grows about as the sixth power of the cells.
    const double cubed = reach_ * reach_ * reach_ / (cells * cells * cells);
    const double atReach = static_cast<double>(spent) * cubed * cubed / static_cast<double>(aim);
    reach_ *= 1 + 0.08 * (1 - atReach) / (1 + atReach);
    roomAtReach_ += (room * reach_ / cells - roomAtReach_) / 4;
  }
  return complete;
}

}  // namespace axial3::exact
