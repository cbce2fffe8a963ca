#include "statistics/estimates.hpp"

#include <cmath>
#include <vector>

#include "problem/random.hpp"
#include "support/catch.hpp"

using namespace axial3;

TEST_CASE("Student's quantile matches the printed tables") {
  for (const auto& [degrees, quantile] :
       {std::pair{1, 12.706}, {2, 4.303}, {3, 3.182}, {5, 2.571}, {10, 2.228}, {100, 1.984}}) {
    CHECK(studentQuantile(degrees) == Approx(quantile).epsilon(0.0013));
  }
}

TEST_CASE("a mean leaves out missing samples, and has no interval from one") {
  const Estimate estimate = estimateMean(std::vector{1.0, std::nan(""), 2.0, 3.0});
  CHECK(estimate.count == 3);
  CHECK(estimate.mean == 2);
  CHECK(estimate.high == Approx(2 + 4.30265 / std::sqrt(3)));
  CHECK(std::isnan(estimateMean(std::vector{5.0}).low));
  CHECK(std::isnan(estimateMean({}).mean));
}

TEST_CASE("intervals cover the true value 95 times in 100") {
  Random random(1);
  int means = 0;
  int differences = 0;
  int ratios = 0;
  const auto covers = [](Estimate e, double truth) { return e.low <= truth && truth <= e.high; };
  for (int repeat = 0; repeat < 2000; ++repeat) {
    std::vector<double> a;
    std::vector<double> b;
    for (int sample = 0; sample < 30; ++sample) {
      b.push_back(random.between(0, 100));
      a.push_back(b.back() + random.between(0, 50));
    }
    means += covers(estimateMean(b), 50);
    differences += covers(estimateDifference(a, b), 25);
    ratios += covers(estimateRatio(a, b), 1.5);
  }
  for (const int covered : {means, differences, ratios}) CHECK(std::abs(covered - 1900) < 35);
}

TEST_CASE("a line is fitted by least squares") {
  const Line line = fitLine(std::vector{0.0, 1.0, 2.0}, std::vector{1.0, 2.0, 6.0});
  CHECK(line.slope == Approx(2.5));
  CHECK(line.intercept == Approx(0.5));
  CHECK(line.rSquared == Approx(12.5 / 14));
  CHECK_THROWS_WITH(fitLine(std::vector{1.0}, {}), mentions("length"));
}
