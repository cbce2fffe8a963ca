#include "exact/solver.hpp"

#include <algorithm>
#include <chrono>
#include <stdexcept>
#include <vector>

namespace axial3 {

// Depth-first enumeration, layer by layer, cut off by the cheapest cell of each layer to come.
class Solver::Search {
 public:
  explicit Search(const Problem& problem)
      : problem_(problem),
        rest_(problem.layers() + 1),
        rowUsed_(problem.rows()),
        columnUsed_(problem.columns()) {
    const int plane = problem.rows() * problem.columns();
    for (int k = problem.layers() - 1; k >= 0; --k) {
      const double* first = problem.row(k, 0);
      const double least = *std::min_element(first, first + plane);
      if (least == kForbidden) blocked_ = Member{problem.userAxes()[0], k};
      rest_[k] = rest_[k + 1] + least;
    }
    done_ = blocked_.has_value();
  }

  void run(double seconds) {
    const auto start = std::chrono::steady_clock::now();
    do {
      for (int steps = 0; steps < 100000 && !done_; ++steps) step();
    } while (!done_ &&
             std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count() <
                 seconds);
  }

  [[nodiscard]] Solution solution() const {
    if (done_ && best_.empty()) return {Status::infeasible, {}, std::nullopt, blocked_};
    const Status open = best_.empty() ? Status::unknown : Status::feasible;
    return {done_ ? Status::optimal : open, problem_.userAssignment(best_),
            problem_.userCost(done_ ? bestCost_ : rest_[0]), std::nullopt};
  }

 private:
  void step() {
    const int layer = static_cast<int>(path_.size());
    if (layer == problem_.layers() || next_ == problem_.rows() * problem_.columns()) {
      done_ = path_.empty();
      if (done_) return;
      const Triple cell = path_.back();
      path_.pop_back();
      spent_.pop_back();
      rowUsed_[cell.row] = columnUsed_[cell.column] = false;
      next_ = cell.row * problem_.columns() + cell.column + 1;
      return;
    }
    const Triple cell{layer, next_ / problem_.columns(), next_ % problem_.columns()};
    ++next_;
    const double cost = spent_.back() + problem_.cost(cell);
    if (rowUsed_[cell.row] || columnUsed_[cell.column] || cost + rest_[layer + 1] >= bestCost_)
      return;
    path_.push_back(cell);
    spent_.push_back(cost);
    rowUsed_[cell.row] = columnUsed_[cell.column] = true;
    next_ = 0;
    if (layer + 1 == problem_.layers()) {
      best_ = path_;
      bestCost_ = cost;
    }
  }

  Problem problem_;
  std::vector<double> rest_;
  std::vector<bool> rowUsed_;
  std::vector<bool> columnUsed_;
  std::vector<Triple> path_;
  std::vector<Triple> best_;
  std::vector<double> spent_{0.0};
  double bestCost_ = kForbidden;
  std::optional<Member> blocked_;
  int next_ = 0;
  bool done_ = false;
};

Solver::Solver(const Problem& problem) : search_(std::make_unique<Search>(problem)) {}
Solver::Solver(Solver&&) noexcept = default;
Solver& Solver::operator=(Solver&&) noexcept = default;
Solver::~Solver() = default;

Solution Solver::advance(double seconds) {
  if (!(seconds >= 0)) throw std::invalid_argument("The time limit must be zero or more seconds");
  search_->run(seconds);
  return search_->solution();
}

Solution solve(const Problem& problem, double seconds) { return Solver(problem).advance(seconds); }

}  // namespace axial3
