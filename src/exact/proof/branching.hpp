#pragma once

#include <array>
#include <optional>
#include <vector>

#include "exact/relaxation/node.hpp"

namespace axial3::exact {

// Chooses where a node is split: on a pair of members wherever one of them is used at most once
// (Ryan and Foster's rule), and otherwise on a cell. Keeping a pair apart bans a whole line of
// cells, so the two branches are better balanced than with one cell. A member that has kin is taken
// together with them first.
class Branching {
 public:
  static bool isFractional(const Node& node);
  // A split that rules out the relaxed solution; none if that is integral.
  std::optional<Decision> fractional(const Node& node, double room, Work& work);
  // Any split that narrows both branches; none if every cell's uses are settled.
  static std::optional<Decision> any(const Node& node);

 private:
  struct Candidate {
    int basisRow = 0;
    int owner = Decision::kNoAxis;
    int partner = Decision::kNoAxis;
    int partnerIndex = 0;  // or the first of its kin
    bool withKin = false;
    int next = 0;  // with the same owner
    double value = 0;
    double score = 0;
  };

  void measureFreedom(const Simplex& simplex, double room);
  [[nodiscard]] double freedomOf(const Simplex& simplex, const Candidate& candidate) const;
  [[nodiscard]] double scoreByRow(const Simplex& simplex, const Candidate& candidate) const;
  void collect(const Node& node);
  void addPair(const Node& node, int basisRow, int owner, int partner, bool withKin);

  std::optional<std::array<std::vector<int>, 3>> kin_;  // by axis, from the first split on
  std::vector<Candidate> candidates_;
  std::vector<int> firstCandidate_;  // by slot
  std::vector<double> freedom_;      // by slot
  std::vector<float> nearness_;      // by non-basic variable
  std::vector<Candidate> best_;      // by basis row
};

}  // namespace axial3::exact
