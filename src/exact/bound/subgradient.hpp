#pragma once

#include <span>
#include <vector>

#include "exact/bound/twins.hpp"
#include "exact/common/prices.hpp"
#include "exact/common/work.hpp"

namespace axial3::exact {

// Deflected subgradient steps on the core: a few cheap cells of each layer.
//
// The core overstates the bound at prices far from those it was picked with, so each climb stays in
// a box around its start.
class Subgradient {
 public:
  Subgradient(int layers, const Twins& twins) : twins_(twins), core_(layers) {}

  // Keeps the `kept` cheapest cells of each layer and adds `cells`, whose members get slots.
  Work renewCore(std::span<const Cell> cells, std::size_t kept, Prices& prices);
  // No price will move by more than `radius`, and at first by about `stride` at a step.
  void start(const Prices& prices, double radius, double stride);
  Work step();
  [[nodiscard]] bool done() const { return stepsLeft_ == 0; }

  // The best prices of this climb, as the core judges them.
  [[nodiscard]] std::span<const double> peak() const { return {peak_.data(), peak_.size() - 1}; }
  [[nodiscard]] double peakValue() const { return peakValue_; }
  [[nodiscard]] bool peakIsFarOut() const;
  [[nodiscard]] double stride() const { return stride_; }

 private:
  struct Entry {
    int row = 0;  // slots
    int column = 0;
    double excess = 0;

    [[nodiscard]] double reduced(const double* prices) const {
      return excess - prices[row] - prices[column];
    }
  };

  static const Entry& cheapestOf(const std::vector<Entry>& entries, const double* prices);
  double evaluate();
  void adaptStride(bool gained);
  void move();

  const Twins& twins_;
  std::vector<std::vector<Entry>> core_;  // by layer
  Work coreSize_ = 0;

  // By slot, with one spare slot pinned at 0 so that loops can go two at a time.
  std::vector<double> trial_;
  std::vector<double> peak_;
  std::vector<double> lowest_;
  std::vector<double> highest_;
  std::vector<double> gradient_;
  std::vector<double> direction_;

  double peakValue_ = 0;
  double radius_ = 0;
  double stride_ = 0;
  int stepsLeft_ = 0;
  int failures_ = 0;
};

}  // namespace axial3::exact
