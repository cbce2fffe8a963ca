#pragma once

#include <cstring>

namespace axial3 {

// Two doubles: one SSE2, NEON or wasm SIMD register. Besides doing two things at once, lanes
// compare without branching, which scalar doubles in wasm do not.
using Lanes = double __attribute__((vector_size(16)));

inline Lanes loadLanes(const double* from) {
  Lanes lanes;
  std::memcpy(&lanes, from, sizeof lanes);
  return lanes;
}

inline void storeLanes(double* to, Lanes lanes) { std::memcpy(to, &lanes, sizeof lanes); }

inline Lanes lesser(Lanes a, Lanes b) { return b < a ? b : a; }

inline Lanes greater(Lanes a, Lanes b) { return a < b ? b : a; }

inline double leastLane(Lanes lanes) { return lesser(lanes, Lanes{lanes[1], lanes[0]})[0]; }

// The least of `count` values, or `least` if that is less.
inline double leastOf(const double* values, int count, double least) {
  Lanes even{least, least};
  Lanes odd = even;
  int at = 0;
  for (; at + 4 <= count; at += 4) {
    even = lesser(even, loadLanes(values + at));
    odd = lesser(odd, loadLanes(values + at + 2));
  }
  least = leastLane(lesser(even, odd));
  for (; at < count; ++at) least = values[at] < least ? values[at] : least;
  return least;
}

}  // namespace axial3
