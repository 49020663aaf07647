#pragma once

#include "table/column.hpp"
#include "table/line_map.hpp"

namespace lackfit {

// Gathers what columns of numbers show of the decimal mark.
class MarkVotes {
 public:
  void add(const Column& column);
  bool isEmpty() const { return !point_ && !comma_; }
  // Nothing if they show none, or both.
  std::optional<char> mark() const;

 private:
  bool point_ = false;
  bool comma_ = false;
};

[[noreturn]] void refuseMixedMarks(const std::string& name, const Sighting& point,
                                   const Sighting& comma, const LineMap& lines);
[[noreturn]] void refuseTwoReadings(const std::string& name, const Sighting& cell,
                                    const LineMap& lines);

}  // namespace lackfit
