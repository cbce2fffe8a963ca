#pragma once

#include <cstddef>
#include <cstring>
#include <limits>

namespace axial3 {

// Two doubles: one SSE2, NEON or wasm SIMD register. Besides doing two things at once, lanes
// compare without branching, which scalar doubles in wasm do not.
using Lanes = double __attribute__((vector_size(16)));

inline Lanes both(double value) { return Lanes{value, value}; }

inline Lanes loadLanes(const double* from) {
  Lanes lanes;
  std::memcpy(&lanes, from, sizeof lanes);
  return lanes;
}

inline void storeLanes(double* to, Lanes lanes) { std::memcpy(to, &lanes, sizeof lanes); }

inline Lanes lesser(Lanes a, Lanes b) { return b < a ? b : a; }

inline Lanes greater(Lanes a, Lanes b) { return a < b ? b : a; }

inline double leastLane(Lanes lanes) { return lesser(lanes, Lanes{lanes[1], lanes[0]})[0]; }

// The least of `count` terms, or infinity if there are none. `term` is given a function that reads
// an array at the current place.
template <typename Term>
double leastOf(std::size_t count, Term term) {
  // Two running minima, so that one comparison need not wait for the one before.
  Lanes even = both(std::numeric_limits<double>::infinity());
  Lanes odd = even;
  std::size_t x = 0;
  for (; x + 4 <= count; x += 4) {
    even = lesser(even, term([x](const double* array) { return loadLanes(array + x); }));
    odd = lesser(odd, term([x](const double* array) { return loadLanes(array + x + 2); }));
  }
  for (; x < count; ++x)
    even = lesser(even, term([x](const double* array) { return both(array[x]); }));
  return leastLane(lesser(even, odd));
}

inline double leastOf(const double* values, std::size_t count) {
  return leastOf(count, [values](auto read) { return read(values); });
}

}  // namespace axial3
