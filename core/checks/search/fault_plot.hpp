#pragma once

#include <optional>
#include <string>
#include <vector>

#include "checks/search/candidate.hpp"
#include "numeric/distributions.hpp"
#include "scores/evaluation.hpp"

namespace lackfit {

// Observed against predicted risk, along what a candidate is about.
struct FaultPlot {
  struct Point {
    // Otherwise it stands at the mean of its rows, which run from `from` to `to`.
    std::optional<std::string> level{};
    double mean = 0;
    double from = 0;
    double to = 0;
    Totals totals{};
    Interval interval{};
    // The independent rows that would be as precise.
    double size = 0;
    // Only while a design's interval is being worked out.
    Rows rows{};
  };
  struct Series {
    std::optional<std::string> label{};
    std::vector<Point> points{};
  };

  // Absent for the prediction itself.
  std::optional<std::string> against{};
  // Of an interaction: the column whose levels, or thirds, make the series.
  std::optional<std::string> by{};
  std::vector<Series> series{};
};

FaultPlot plotOf(const Candidate& candidate, const Evaluation& rows, double alpha);

}  // namespace lackfit
