#pragma once

#include "checks/search/candidate.hpp"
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
    // Of a set: its written-out rows, unweighted.
    double count = 0;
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

// A point for each label, of the dataset's rows whose set it is. A set that is empty, or whose risk
// is not known, has no trials.
std::vector<FaultPlot::Point> pointsOfSets(const Evaluation& rows,
                                           const std::vector<std::string>& labels,
                                           const std::function<std::size_t(std::size_t)>& setOf,
                                           double alpha);

// The rows inside a set, and the rest. A row without a date is in neither.
std::vector<FaultPlot::Point> sidesOf(const Candidate& set, const Evaluation& rows, double alpha);

// How far off a point is, in standard errors.
double deviateOf(const FaultPlot::Point& point);

}  // namespace lackfit
