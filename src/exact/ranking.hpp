#pragma once

#include <optional>
#include <vector>

#include "exact/search.hpp"

namespace axial3::exact {

// Finds the best few plans of a part, in order, by Lawler's method: the other plans of a part
// differ from its best first at one of its triples or other, and each such class is a part again. A
// part is searched only when its turn comes, and only for as long as it could still make the list.
//
// Where the part drops the minima, a larger plan is better than any smaller one. A first search
// then finds the greatest size, and the sizes are ranked one after another.
class Ranking {
 public:
  struct Ranked {
    std::vector<Triple> triples;
    double cost = 0;
  };

  // `problem` must outlive the ranking. Throws std::invalid_argument if a plan could have more than
  // kMaxTriples triples.
  Ranking(const Problem& problem, Part whole, int count);

  Work step();
  // The list is proved: no other plan is better than its last.
  [[nodiscard]] bool finished() const { return finished_; }
  // The best that are known, best first.
  [[nodiscard]] std::vector<Ranked> plans() const;
  // Unless there is a cause: no plan costs less. Where size counts, none as large as the best.
  [[nodiscard]] double bound() const;
  // Once it is proved that there is no plan.
  [[nodiscard]] const std::optional<Cause>& cause() const { return cause_; }

 private:
  struct Entry : Ranked {
    Part part;  // whose best it is
    // The next of its parts to search keeps this many triples, and lacks the one after them.
    int kept = 0;
  };

  [[nodiscard]] Ranked ranked(const std::vector<Triple>& triples) const;
  [[nodiscard]] bool searchIsSettled() const;
  void closeSearch();
  void openSearch(Part part, double floor);
  void openSize(int size);
  void moveOn();
  [[nodiscard]] static Part nextPartOf(Entry& entry);

  const Problem& problem_;
  Part whole_;
  std::size_t count_;
  std::optional<Units> units_;
  bool sizing_;  // the search is for the greatest size
  bool finished_ = false;
  std::optional<Cause> cause_;

  std::vector<Entry> listed_;
  std::size_t open_ = 0;           // the first listed entry with parts still to search
  std::vector<Entry> candidates_;  // the best of their parts, in order
  std::optional<Ranked> largest_;  // what the search for the size found

  Part part_;
  double floor_ = 0;  // no plan of part_ costs less
  std::optional<Search> search_;
};

}  // namespace axial3::exact
