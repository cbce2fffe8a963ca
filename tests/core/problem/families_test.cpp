#include "problem/families.hpp"

#include <algorithm>
#include <cmath>

#include "heuristics/adaptive.hpp"
#include "problem/random.hpp"
#include "support/catch.hpp"

using namespace axial3;

TEST_CASE("the generator is SplitMix64") {
  // The sequence published for this seed with the generator's reference implementation.
  Random random(1234567);
  CHECK(random.next() == 6457827717110365317U);
  CHECK(random.next() == 3203168211198807973U);
  CHECK(random.next() == 9817491932198370423U);
}

TEST_CASE("uniform costs cover their range evenly") {
  std::vector<int> counts(20);
  for (const double cost : generateCosts({Family::uniform, {40, 50, 50}, 7, Range{-5, 14}})) {
    ++counts.at(static_cast<int>(cost) + 5);
  }
  double chiSquared = 0;
  for (const int count : counts) chiSquared += std::pow(count - 5000, 2) / 5000;
  CHECK(chiSquared < 43.8);  // the 99.9% point for 19 degrees of freedom
}

TEST_CASE("each family has its structure") {
  const Shape shape{3, 4, 5};
  const auto [a, b, c] = generatePoints({Family::geometric, shape, 2});
  const Problem geometric = generate({Family::geometric, shape, 2});
  const Problem clique = generate({Family::clique, shape, 2});
  const Problem product = generate({Family::product, shape, 2});
  const auto side = [](Point p, Point q) { return std::round(std::hypot(p.x - q.x, p.y - q.y)); };
  for (int cell = 0; cell < 60; ++cell) {
    const int k = cell / 20;
    const int i = cell / 5 % 4;
    const int j = cell % 5;
    CHECK(geometric.cost({k, i, j}) == side(a[k], b[i]) + side(b[i], c[j]) + side(a[k], c[j]));
    // A sum of pairwise terms has no third difference, and a product has rank one.
    const auto twist = [&](int l) {
      return clique.cost({l, i, j}) - clique.cost({l, i, 0}) - clique.cost({l, 0, j}) +
             clique.cost({l, 0, 0});
    };
    CHECK(twist(k) == twist(0));
    CHECK(product.cost({k, i, j}) * std::pow(product.cost({0, 0, 0}), 2) ==
          product.cost({k, 0, 0}) * product.cost({0, i, 0}) * product.cost({0, 0, j}));
  }
}

TEST_CASE("a bad range or size is refused") {
  CHECK_THROWS_WITH(generate({Family::uniform, {2, 2, 2}, 1, Range{5, 4}}), mentions("min"));
  CHECK_THROWS_WITH(generate({Family::product, {2, 2, 2}, 1, Range{1, 100'001}}),
                    mentions("100000"));
  CHECK_THROWS_WITH(generate({Family::clique, {257, 257, 257}}), mentions("limit"));
}

// Saved links depend on these, and passing both natively and as wasm shows that the two agree to
// the last bit. They must never be updated.
TEST_CASE("a seed keeps its instance and its trace") {
  constexpr std::array<std::uint64_t, 4> kInstances{0xa5d1e938191b09c2, 0xa30e7b9fca64ec87,
                                                    0xb831f799d5b114b, 0x7caa66e967848aa7};
  constexpr std::array<std::uint64_t, 4> kTraces{0x6a63383a3f349c86, 0x385d5a58ab2bd31a,
                                                 0x8bd4b098e4e38a6, 0xa5102d02959a6911};
  const auto mix = [](std::uint64_t& digest, double value) {
    digest = Random(digest + static_cast<std::uint64_t>(value)).next();
  };
  for (int family = 0; family < 4; ++family) {
    CAPTURE(family);
    const Problem problem = generate({static_cast<Family>(family), {23, 23, 23}, 42});
    std::uint64_t instance = 0;
    for (const double cost : problem.costs()) mix(instance, cost);
    CHECK(instance == kInstances[family]);

    std::uint64_t trace = 0;
    for (const Reading reading : {Reading::unconditional, Reading::printed}) {
      Adaptive run(problem, {0.3, reading});
      for (int iteration = 0; iteration < 200; ++iteration) {
        run.step();
        for (const Triple cell : run.state().cells) mix(trace, cell.row * 23 + cell.column);
      }
    }
    CHECK(trace == kTraces[family]);
  }
}
