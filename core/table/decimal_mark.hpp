#pragma once

#include "table/column.hpp"
#include "table/line_map.hpp"

namespace lackfit {

// Gathers what columns of numbers show of the decimal mark.
struct MarkVotes {
  bool point = false;
  bool comma = false;

  void add(const Column& column);
  // Nothing if they show none, or both.
  std::optional<char> mark() const;
};

[[noreturn]] void refuseMixedMarks(const std::string& name, const Sighting& point,
                                   const Sighting& comma, const LineMap& lines);
[[noreturn]] void refuseTwoReadings(const std::string& name, const Sighting& cell,
                                    const LineMap& lines);

}  // namespace lackfit
