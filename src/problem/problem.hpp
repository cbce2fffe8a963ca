#pragma once

#include <array>
#include <cstddef>
#include <limits>
#include <memory>
#include <optional>
#include <span>
#include <vector>

namespace axial3 {

inline constexpr double kForbidden = std::numeric_limits<double>::infinity();
inline constexpr std::size_t kMaxCells = std::size_t{256} * 256 * 256;
// Leaves room to add up any assignment without overflow.
inline constexpr double kMaxCost = 1e300;

struct Shape {
  int layers = 0;
  int rows = 0;
  int columns = 0;

  // Throws std::invalid_argument for an empty axis or more than kMaxCells cells.
  [[nodiscard]] std::size_t checkedCells() const;
  bool operator==(const Shape&) const = default;
};

struct Triple {
  int layer = 0;
  int row = 0;
  int column = 0;

  bool operator==(const Triple&) const = default;
};

// One member of one axis. In an answer, the axis is the user's.
struct Member {
  int axis = 0;
  int index = 0;
};

// An answer in the user's terms. It has no cost when some layer is left without a cell.
struct Assignment {
  std::optional<double> cost;
  std::vector<Triple> triples;
};

enum class Sense { minimize, maximize };

// A validated problem, immutable and cheap to copy.
//
// Algorithms see only its standard form: the shortest axis is the layers (the other two keep their
// order), costs are minimised (negated, which is exact, when the user maximises), and a forbidden
// cell costs kForbidden. The members named "user" lead back to the user's axes and sign.
class Problem {
 public:
  // `costs` holds cell [k][i][j] at (k * rows + i) * columns + j. Throws std::invalid_argument.
  Problem(Shape shape, std::vector<double> costs, Sense sense = Sense::minimize);

  [[nodiscard]] int layers() const { return shape_.layers; }
  [[nodiscard]] int rows() const { return shape_.rows; }
  [[nodiscard]] int columns() const { return shape_.columns; }

  [[nodiscard]] std::span<const double> costs() const { return *costs_; }
  [[nodiscard]] const double* row(int layer, int row) const {
    return costs_->data() + (static_cast<std::size_t>(layer) * rows() + row) * columns();
  }
  [[nodiscard]] double cost(Triple cell) const { return row(cell.layer, cell.row)[cell.column]; }
  // The cost of one cell for each layer, added in layer order; none if a layer has no cell.
  [[nodiscard]] std::optional<double> total(std::span<const Triple> cells) const;

  // The least and the greatest allowed cost; both are 0 when no cell is allowed.
  [[nodiscard]] double lowest() const { return lowest_; }
  [[nodiscard]] double highest() const { return highest_; }
  [[nodiscard]] std::size_t forbiddenCells() const { return forbiddenCells_; }

  [[nodiscard]] Sense sense() const { return sense_; }
  // Which of the user's axes serve as the layers, the rows and the columns.
  [[nodiscard]] std::array<int, 3> userAxes() const { return userAxes_; }
  [[nodiscard]] double userCost(double cost) const {
    return sense_ == Sense::maximize ? 0.0 - cost : cost;
  }
  [[nodiscard]] Triple userTriple(Triple cell) const;
  // Takes at most one cell for each layer, in layer order; sorts them by the user's first axis.
  [[nodiscard]] Assignment userAssignment(std::span<const Triple> cells) const;

 private:
  void standardizeCosts(std::vector<double>& costs);

  Shape shape_;
  Sense sense_;
  std::array<int, 3> userAxes_{0, 1, 2};
  std::shared_ptr<const std::vector<double>> costs_;
  double lowest_ = 0;
  double highest_ = 0;
  std::size_t forbiddenCells_ = 0;
};

}  // namespace axial3
