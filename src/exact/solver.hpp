#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "exact/model/cause.hpp"
#include "problem/problem.hpp"

namespace axial3 {

inline constexpr int kMaxCount = 100;

// What is asked for, beyond the problem itself. Triples are in the user's axes.
struct Rules {
  std::vector<Triple> fix = {};  // must be used
  std::vector<Triple> ban = {};  // must not be
  int count = 1;                 // how many of the best assignments to list, up to kMaxCount
  bool most = false;             // drops every min: as many triples as can be, then the best total
};

enum class Status {
  optimal,     // the assignment is proved best, and so is the list of them
  feasible,    // time ran out with an assignment in hand
  infeasible,  // it is proved that no full assignment exists
  unknown,     // time ran out with nothing found
};

// All in the user's terms: when maximising, the bound is an upper one.
struct Solution {
  Status status = Status::unknown;
  Assignment best;
  std::optional<double> bound;    // none when infeasible
  std::optional<Member> blocked;  // when infeasible: one that must be used but has no allowed cell
  std::optional<Cause> cause = {};         // when infeasible
  std::vector<Assignment> solutions = {};  // `best` and the next best, all different
};

// A search that can be paused: each call of advance() goes on where the last one stopped.
class Solver {
 public:
  // Throws std::invalid_argument for malformed rules.
  explicit Solver(const Problem& problem, const Rules& rules = {});
  Solver(Solver&&) noexcept;
  Solver& operator=(Solver&&) noexcept;
  ~Solver();

  // Throws std::invalid_argument for negative or NaN seconds; infinity means "until proved".
  Solution advance(double seconds);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

[[nodiscard]] Solution solve(const Problem& problem, double seconds, const Rules& rules = {});

}  // namespace axial3
