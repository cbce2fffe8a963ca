// native_bench adaptive|solve FAMILY N SEED MIN MAX: prints the answer and the median milliseconds.
#include <algorithm>
#include <array>
#include <chrono>
#include <iostream>
#include <string>

#include "axial3.hpp"

using namespace axial3;

int main(int count, char** words) try {
  if (count != 7) return 2;
  const int n = std::stoi(words[3]);
  const Shape shape{n, n, n};
  const std::vector<double> costs =
      generateCosts({static_cast<Family>(std::stoi(words[2])), shape, std::stoul(words[4]),
                     Range{std::stoi(words[5]), std::stoi(words[6])}});
  std::array<double, 5> times{};
  std::optional<double> answer;
  for (double& time : times) {
    const auto start = std::chrono::steady_clock::now();
    const Problem problem(shape, costs);
    if (std::string(words[1]) == "solve") {
      answer = solve(problem, 60).best.cost;
    } else {
      Timeline run(problem, {});
      run.seek(100);
      answer = run.state().record;
    }
    time =
        std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count();
  }
  std::sort(times.begin(), times.end());
  std::cout << answer.value() << ' ' << times[2] << '\n';
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
