#pragma once

#include <cstdint>

namespace axial3 {

// SplitMix64 with its own mapping to ranges, because the standard library's distributions differ
// between implementations. Saved links depend on this exact sequence: it must never change.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) {}

  std::uint64_t next() {
    std::uint64_t bits = state_ += 0x9e3779b97f4a7c15U;
    bits = (bits ^ (bits >> 30U)) * 0xbf58476d1ce4e5b9U;
    bits = (bits ^ (bits >> 27U)) * 0x94d049bb133111ebU;
    return bits ^ (bits >> 31U);
  }

  // Uniform on 0..count-1 without bias, by Lemire's multiply-and-reject.
  std::uint32_t below(std::uint32_t count) {
    while (true) {
      const std::uint64_t scaled = (next() >> 32U) * count;
      const auto fraction = static_cast<std::uint32_t>(scaled);
      if (fraction >= count || fraction >= (0U - count) % count) return scaled >> 32U;
    }
  }

  // Uniform on low..high, both included.
  int between(int low, int high) {
    const std::int64_t first = low;
    return static_cast<int>(first + below(static_cast<std::uint32_t>(high - first + 1)));
  }

 private:
  std::uint64_t state_;
};

}  // namespace axial3
