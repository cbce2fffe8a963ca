#pragma once

#include <cstdint>
#include <vector>

#include "problem/problem.hpp"

namespace axial3 {

// Why a problem has no plan. `need` is more than `room`; except in `limits` and `overfixed`, both
// count only the uses that the fixed triples leave.
struct Cause {
  enum class Code {
    limits,        // the member's least uses are more than its most
    fixForbidden,  // the fixed triple is a forbidden cell
    fixBanned,     // the fixed triple is also banned
    overfixed,     // the fixed triples use the member more often than it may be used
    totals,        // the members, of one axis, need more triples than another whole axis can join
    blocked,       // the member needs more triples than there are for it
    crowded,       // the members, of one axis, can be joined only by the others, of another
    bottleneck,    // every triple takes one of the others, and the members need more triples
    search,        // only a search shows it
  };

  Code code = Code::search;
  std::vector<Member> members = {};
  std::vector<Member> others = {};
  std::vector<Triple> triples = {};
  std::int64_t need = 0;
  std::int64_t room = 0;
};

}  // namespace axial3
