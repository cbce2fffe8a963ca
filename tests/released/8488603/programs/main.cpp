// Uses every public member of the headers that axial3.hpp names, and prints only what is promised.
#include <algorithm>
#include <array>
#include <axial3.hpp>
#include <cmath>
#include <iostream>
#include <limits>
#include <optional>
#include <set>
#include <stdexcept>
#include <utility>
#include <vector>

namespace {

using namespace axial3;

constexpr double kX = kForbidden;

void put(const char* text) { std::cout << ' ' << text; }
void put(double value) {
  if (std::isnan(value)) {
    put("nan");
  } else {
    std::cout << ' ' << value + 0.0;
  }
}
void put(Triple cell) {
  std::cout << " (" << cell.layer << ',' << cell.row << ',' << cell.column << ')';
}
void put(Point point) { std::cout << " (" << point.x << ',' << point.y << ')'; }

template <typename T>
void put(const std::optional<T>& value) {
  if (value) {
    put(*value);
  } else {
    put("none");
  }
}

template <typename List>
requires requires(const List& list) { list.begin(); }
void put(const List& list) {
  put("[");
  for (const auto& item : list) put(item);
  put("]");
}

template <typename... Values>
void print(const char* label, const Values&... values) {
  std::cout << label << ':';
  (put(values), ...);
  std::cout << '\n';
}

template <typename Action>
bool refuses(Action action) {
  try {
    action();
  } catch (const std::invalid_argument&) {
    return true;
  }
  return false;
}

Problem standard() { return generate({Family::uniform, {10, 10, 10}, 5}); }

Problem rota() { return {{3, 2, 2}, {4, 9, kX, 2, 7.5, 5, 3, 8, 6, -kX, 1, 12}, Sense::maximize}; }

void useProblem() {
  print("limits", kMaxCells >= 16'777'216, kMaxCost >= 1e300, kMaxIterations >= 100'000,
        kForbidden);
  const Shape shape{.layers = 3, .rows = 2, .columns = 4};
  print("shape", shape.checkedCells(), shape == Shape{3, 2, 4}, shape == Shape{});
  const Triple cell{.layer = 1, .row = 2, .column = 1};
  print("triple", cell, cell == Triple{1, 2, 1}, cell == Triple{});

  const Problem problem = rota();
  print("axes", problem.layers(), problem.rows(), problem.columns(), problem.userAxes());
  print("costs", problem.costs(), problem.row(1, 2)[0], problem.cost(cell));
  print("range", problem.lowest(), problem.highest(), problem.forbiddenCells());
  print("sense", problem.sense() == Sense::maximize, standard().sense() == Sense::minimize);
  const std::vector<Triple> cells{{0, 1, 0}, cell};
  const Assignment assignment = problem.userAssignment(cells);
  print("user", problem.total(cells), problem.userCost(-3), problem.userTriple(cell),
        assignment.cost, assignment.triples);
}

void useFamilies() {
  for (const Family family :
       {Family::uniform, Family::geometric, Family::clique, Family::product}) {
    const Range range = defaultRange(family);
    const Recipe recipe{.family = family, .shape = {2, 1, 3}, .seed = 7, .range = Range{-5, 20}};
    print("family", range.min, range.max, generateCosts(recipe),
          generate({family, {2, 2, 2}}).costs());
  }
  for (const std::vector<Point>& points : generatePoints({Family::geometric, {2, 1, 3}, 7}))
    print("points", points);
}

void useGreedy() {
  for (const Problem& problem :
       {standard(), rota(), Problem({2, 2, 2}, {1, 5, kX, kX, kX, kX, 7, kX})}) {
    const Assignment assignment = greedy(problem);
    Pass pass(problem);
    pass.take({0, 0, 0});
    print("greedy", assignment.cost, assignment.triples, cheapestFreeCell(problem, 1, pass));
  }
}

void printState(const Adaptive::State& state) {
  [[maybe_unused]] const Probabilities& probabilities = state.p;
  print("state", state.iteration, state.cells, state.cost, state.recordCells, state.record,
        state.recordIteration);
}

void useAdaptive() {
  for (const AdaptiveSettings settings : {AdaptiveSettings{},
                                          {0.2, Reading::printed},
                                          {.pu = 1, .reading = Reading::unconditional}}) {
    Adaptive adaptive(standard(), settings);
    adaptive.step();
    const Adaptive::State first = adaptive.state();
    for (int iteration = 0; iteration < 9; ++iteration) adaptive.step();
    printState(adaptive.state());
    adaptive.restore(first);
    const std::optional<Triple> cell = adaptive.stepLayer();
    [[maybe_unused]] const CostProfile& costs = adaptive.costs();
    [[maybe_unused]] const Outlook& outlook = adaptive.outlook();
    print("layer", cell, adaptive.nextLayer(), adaptive.pass().cells());
  }
}

void printReport(const LayerReport& report) {
  [[maybe_unused]] const Probabilities& probabilities = report.allLayers;
  print("report", report.iteration, report.layer, report.earlier, report.chosen, report.greedy);
  print("scores", report.costs, report.r, report.s, report.scores);
  print("probabilities", report.before, report.after);
}

void useTimeline() {
  Timeline run(standard(), {.pu = 0.5});
  print("seek in part", run.seek(50, 3));
  print("seek", run.seek(50), run.problem().layers());
  print("history", run.costs(), run.records());
  run.seek(7);
  printState(run.state());

  Timeline small(rota(), {0.25});
  printReport(small.stepLayer());
  printReport(small.inspect(3, 1));
}

// Any of several tied optima is right, so the triples are checked rather than listed.
bool isValid(Shape shape, const std::vector<double>& costs, const Assignment& assignment) {
  std::array<std::set<int>, 3> used;
  double total = 0;
  for (const Triple cell : assignment.triples) {
    total += costs.at((cell.layer * shape.rows + cell.row) * shape.columns + cell.column);
    used[0].insert(cell.layer);
    used[1].insert(cell.row);
    used[2].insert(cell.column);
  }
  const std::size_t size = std::min({shape.layers, shape.rows, shape.columns});
  const auto full = [size](const std::set<int>& members) { return members.size() == size; };
  return assignment.triples.size() == size && std::all_of(used.begin(), used.end(), full) &&
         assignment.cost == total;
}

void useSolver() {
  for (const Shape shape : {Shape{6, 6, 6}, Shape{6, 4, 5}}) {
    for (const Sense sense : {Sense::minimize, Sense::maximize}) {
      const std::vector<double> costs = generateCosts({Family::clique, shape, 3});
      const Solution solution =
          solve(Problem(shape, costs, sense), std::numeric_limits<double>::infinity());
      print("solve", solution.status == Status::optimal, solution.best.cost, solution.bound,
            isValid(shape, costs, solution.best));
    }
  }
  const Solution none = solve(Problem({2, 2, 2}, {1, 2, 3, 4, kX, kX, kX, kX}), 10);
  const Member member = none.blocked.value_or(Member{.axis = -1, .index = -1});
  print("infeasible", none.status == Status::infeasible, none.best.cost, none.bound, member.axis,
        member.index);

  Solver first(standard());
  Solver solver(rota());
  solver = Solver(std::move(first));
  Solution solution;
  while (solution.status == Status::unknown || solution.status == Status::feasible)
    solution = solver.advance(0.05);
  print("solver", solution.status == Status::optimal, solution.best.cost, solution.bound);
}

void useStatistics() {
  const std::vector<double> a{3, 5, std::nan(""), 10, 14};
  const std::vector<double> b{1, 4, 2, 6, 7};
  for (const Estimate estimate : {estimateMean(a), estimateDifference(a, b), estimateRatio(a, b)})
    print("estimate", estimate.mean, estimate.low, estimate.high, estimate.count);
  const Line line = fitLine(std::vector<double>{1, 2, 3, 4, 5}, b);
  print("line", line.slope, line.intercept, line.rSquared, studentQuantile(9));
}

void useBadInput() {
  print("costs refused", refuses([] { return Problem({2, 2, 2}, {1}); }));
  print("shape refused", refuses([] { return Shape{}.checkedCells(); }));
  print("pu refused", refuses([] { return Adaptive(rota(), {.pu = 0}); }));
  print("time refused", refuses([] { return Solver(rota()).advance(-1); }));
  print("samples refused", refuses([] { return estimateRatio(std::vector<double>{1}, {}); }));
}

}  // namespace

int main() try {
  useProblem();
  useFamilies();
  useGreedy();
  useAdaptive();
  useTimeline();
  useSolver();
  useStatistics();
  useBadInput();
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
