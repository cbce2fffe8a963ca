// What the shipped adaptive algorithm is timed against, compiled to wasm with the same options.
#include <array>

#include "problem/families.hpp"
#include "problem/lanes.hpp"
#include "support/transcription.hpp"

#define EXPORTED extern "C" __attribute__((used, visibility("default")))

using axial3::reference::Sums;

namespace {
axial3::Shape shape;
std::vector<double> costs;
}  // namespace

EXPORTED void prepare(int n, int seed) {
  shape = {n, n, n};
  costs = axial3::generateCosts({axial3::Family::uniform, shape, static_cast<unsigned>(seed)});
}

EXPORTED double transcribedRecord(double pu, int iterations, bool fused) {
  axial3::reference::Transcription run(shape, costs, false, pu, true);
  double record = axial3::kForbidden;
  for (int iteration = 0; iteration < iterations; ++iteration) {
    record = std::min(record,
                      run.step(fused ? Sums::fused : Sums::asWritten).value_or(axial3::kForbidden));
  }
  return record;
}

// Adds up the costs `passes` times, as fast as memory allows. Their count must divide by 8.
EXPORTED double plainPasses(int passes) {
  std::array<axial3::Lanes, 4> sums{};
  for (int pass = 0; pass < passes; ++pass) {
    for (std::size_t cell = 0; cell < costs.size(); cell += 8) {
      for (int part = 0; part < 4; ++part) {
        sums[part] += axial3::loadLanes(&costs[cell + 2 * part]);
      }
    }
  }
  const axial3::Lanes total = sums[0] + sums[1] + sums[2] + sums[3];
  return total[0] + total[1];
}
