#include "exact/improve/completion.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <optional>
#include <set>
#include <tuple>
#include <utility>

#include "problem/sorting.hpp"

namespace axial3::exact {
namespace {

class Completion {
 public:
  Completion(const Cube& cube, bool eager) : cube_(cube), eager_(eager) {
    for (const int axis : {kLayers, kRows, kColumns}) {
      need_[axis] = cube.need(axis);
      full_[axis].resize(cube.length(axis));
    }
  }

  Plan complete(const Plan& start) {
    for (const Index& cell : start) take(cell);
    // Layers of several uses go last: they are the likeliest to suit whoever is left.
    for (const bool single : {true, false}) {
      for (int layer = 0; layer < cube_.layers(); ++layer) {
        if ((cube_.uses(layer) == 1) == single && !fill(layer)) return plan_;
      }
    }
    return plan_;
  }

 private:
  struct Choice {
    int passedOver;  // the axes on which it leaves a needy member waiting
    double cost;
    Index cell;

    bool operator<(const Choice& other) const {
      return std::tie(passedOver, cost, cell) < std::tie(other.passedOver, other.cost, other.cell);
    }
  };

  // One look at the layer ranks its rows, which then serve as many uses as they can.
  bool fill(int layer) {
    while (!full_[kLayers][layer]) {
      std::vector<Choice> choices;
      for (int row = 0; row < cube_.rows(); ++row) {
        const bool bounded = cube_.uses(layer) == 1 && !choices.empty();
        const std::optional<Choice> choice = bestInRow(layer, row, bounded ? choices[0] : kWorst);
        if (choice && bounded) choices.clear();
        if (choice) choices.push_back(*choice);
        if (choices.size() > 2 * cube_.uses(layer)) keepBest(choices, cube_.uses(layer));
      }
      if (choices.empty()) return false;
      keepBest(choices, cube_.uses(layer));
      take(choices[0].cell);
      for (std::size_t at = 1; at < choices.size() && !full_[kLayers][layer]; ++at) {
        if (const auto choice = bestInRow(layer, choices[at].cell[kRows], kWorst))
          take(choice->cell);
      }
    }
    return true;
  }

  static void keepBest(std::vector<Choice>& choices, std::size_t count) {
    heapSort(choices);
    choices.resize(std::min(count, choices.size()));
  }

  // 0 or 1, or too much for any choice if that would leave the axis short.
  [[nodiscard]] int passesOver(int axis, int index) const {
    const int spare = cube_.planSize() - static_cast<int>(plan_.size()) - need_[axis];
    const bool matters = need_[axis] > 0 && (eager_ || spare <= 0);
    const Demand& demand = cube_.demand(axis, index);
    if (!matters || demand.min == demand.max) return 0;
    const auto found = used_[axis].find(index);
    if ((found == used_[axis].end() ? 0 : found->second) < demand.min) return 0;
    return spare > 0 ? 1 : kWorst.passedOver + 1;
  }

  [[nodiscard]] std::optional<Choice> bestInRow(int layer, int row, Choice best) const {
    if (full_[kRows][row]) return std::nullopt;
    const int rowPasses = passesOver(kRows, row);
    if (rowPasses > best.passedOver) return std::nullopt;
    bool found = false;
    cube_.readRow(layer, row, [&](int from, std::span<const double> costs) {
      double bar = best.passedOver > rowPasses ? kForbidden : best.cost;
      for (int at = 0; at < costs.size(); ++at) {
        if (costs[at] >= bar || full_[kColumns][from + at]) continue;
        const Choice choice{
            rowPasses + passesOver(kColumns, from + at), costs[at], {layer, row, from + at}};
        if (!(choice < best) || spent_.count(choice.cell) > 0) continue;
        best = choice;
        found = true;
        if (best.passedOver == rowPasses) bar = best.cost;
      }
    });
    return found ? std::optional(best) : std::nullopt;
  }

  void take(const Index& cell) {
    plan_.push_back(cell);
    bool shared = true;
    for (const int axis : {kLayers, kRows, kColumns}) {
      const Demand& demand = cube_.demand(axis, cell[axis]);
      const int used = ++used_[axis][cell[axis]];
      need_[axis] -= static_cast<int>(used <= demand.min);
      full_[axis][cell[axis]] = used >= demand.max;
      shared = shared && demand.shared;
    }
    if (shared || (cube_.isIdle(cell) && ++idle_[cell[kLayers]] == cube_.capacity(cell))) {
      spent_.insert(cell);
    }
  }

  static constexpr Choice kWorst{2, kForbidden, {}};

  const Cube& cube_;
  bool eager_;
  Plan plan_;
  Index need_{};
  std::array<std::map<int, int>, 3> used_;
  std::array<std::vector<bool>, 3> full_;
  std::map<int, int> idle_;  // by layer
  std::set<Index> spent_;
};

}  // namespace

Plan completeGreedily(const Cube& cube, const Plan& plan) {
  Plan completed = Completion(cube, false).complete(plan);
  const auto mayWait = [&](int axis) {
    return cube.need(axis) > 0 && cube.need(axis) < cube.planSize();
  };
  if (completed.size() == cube.planSize() || !(mayWait(kRows) || mayWait(kColumns)))
    return completed;
  return Completion(cube, true).complete(plan);
}

}  // namespace axial3::exact
