#pragma once

#include <algorithm>
#include <functional>

namespace axial3 {

// For lists whose sorting takes little of the time. Each use of std::sort adds five times the code
// of this to the page.
template <typename List, typename Less = std::less<>>
void heapSort(List& list, Less less = {}) {
  std::make_heap(list.begin(), list.end(), less);
  std::sort_heap(list.begin(), list.end(), less);
}

}  // namespace axial3
