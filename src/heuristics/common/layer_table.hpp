#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace axial3 {

// One number for each row, or for each column, of every layer.
class LayerTable {
 public:
  LayerTable(int layers, int width)
      : width_(width), values_(static_cast<std::size_t>(layers) * width) {}

  std::span<double> operator[](int layer) { return {&values_[layer * width_], width_}; }
  std::span<const double> operator[](int layer) const { return {&values_[layer * width_], width_}; }

 private:
  std::size_t width_;
  std::vector<double> values_;
};

}  // namespace axial3
