#pragma once

#include <memory>
#include <optional>

#include "problem/problem.hpp"

namespace axial3 {

enum class Status {
  optimal,     // the assignment is proved best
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
};

// A search that can be paused: each call of advance() goes on where the last one stopped.
class Solver {
 public:
  explicit Solver(const Problem& problem);
  Solver(Solver&&) noexcept;
  Solver& operator=(Solver&&) noexcept;
  ~Solver();

  // Throws std::invalid_argument for negative or NaN seconds; infinity means "until proved".
  Solution advance(double seconds);

 private:
  class Search;
  std::unique_ptr<Search> search_;
};

[[nodiscard]] Solution solve(const Problem& problem, double seconds);

}  // namespace axial3
