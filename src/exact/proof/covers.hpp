#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "exact/common/bracket.hpp"
#include "exact/relaxation/node.hpp"

namespace axial3::exact {

// Tries every exact cover of a node's members by its cells and slacks, the options, whose reduced
// costs fit in the room that the bound has left. Every member must be used at most once.
//
// Reduced costs are rounded down to bytes, so the arithmetic is exact and errs towards trying more.
// Every open member is kept with an option of cost 0: when it loses the last, the cost of its
// cheapest is taken off all its options and off the room, which raises the bound.
class Covers {
 public:
  // Right after the node's certify(). Offers the plans that it finds, and spends from `budget`.
  // Returns whether it tried all before that ran out.
  bool tryAll(const Node& node, double room, Bracket& bracket, Work& budget);

 private:
  using Byte = std::uint8_t;
  using Number = std::uint16_t;  // of an option or a member
  struct Option {
    std::array<Number, 3> members{};
    Number number = 0;
  };
  // One point of the search.
  struct State {
    Byte* costs;  // by option
    Byte* zeros;  // by member: its options of cost 0, or that it is covered
    int room;
  };

  bool load(const Node& node, double room);
  bool search(int depth, State state, int count);
  int weigh(const State& state, const Option* from, int count, Option* kept);
  bool takeForced(State& state);
  bool take(int option, State& state);
  bool lift(int member, State& state);
  void offer();

  const Program* program_ = nullptr;
  Bracket* bracket_ = nullptr;
  Work budget_ = 0;

  int members_ = 0;
  std::vector<Option> options_;
  std::vector<int> cells_;        // by option: its number in the program
  std::vector<Number> byMember_;  // options
  std::vector<int> starts_;       // in byMember_

  int stateSize_ = 0;
  std::vector<Byte> states_;  // by depth, as is the next
  std::vector<Option> open_;
  std::vector<int> chosen_;
  std::vector<Number> listed_;      // scratch
  std::vector<Number> forced_;      // scratch
  std::vector<std::int16_t> ease_;  // by member
};

}  // namespace axial3::exact
