#pragma once

#include <map>
#include <memory>

#include "sample/roles.hpp"
#include "table/column.hpp"

namespace lackfit {

// Shared with the table wherever no row was dropped and no value changed.
using Numbers = std::shared_ptr<const std::vector<double>>;

using Rows = std::vector<std::uint32_t>;

template <typename Value = std::vector<double>>
std::shared_ptr<const Value> shared(Value value) {
  return std::make_shared<const Value>(std::move(value));
}

constexpr std::uint32_t noLevel = UINT32_MAX;

struct Factor {
  std::vector<std::string> levels;
  std::vector<std::uint32_t> codes;
  // The number that each level stands for, where the levels are labelled numbers. Else empty.
  std::vector<double> values{};
  WordLabels wordLabels{};
};

// A column's values in the sample's rows: finite numbers, or else a factor. A factor has only the
// levels that occur, sorted as numbers if all are, otherwise alphabetically without regard to case.
struct Variable {
  std::string name;
  Numbers numbers{};
  std::shared_ptr<const Factor> factor{};
  // The numbers are days since 1970-01-01.
  bool isDate = false;
};

inline std::size_t missingCountOf(const Variable& variable) {
  const Numbers& numbers = variable.numbers;
  return numbers ? countIf(*numbers, isMissing) : countOf(variable.factor->codes, noLevel);
}

// A column's values as a few classes, in a byte a row.
struct Bins {
  static constexpr std::size_t most = 250;

  // Each is one value; or a range, which holds its end; or a period, which holds its start.
  enum class Kind { values, ranges, periods };

  std::string column;
  Kind kind = Kind::values;
  std::vector<std::string> labels{};
  // Those values, ends or starts, which an expression quotes if they are text or dates.
  std::vector<std::string> bounds{};
  bool isQuoted = false;
  // A row that lacks its value has the code after the last.
  std::vector<std::uint8_t> codes{};
  // The range that ends at the middle one of the quantiles.
  std::size_t middle = 0;
};

// A column in which the search looks for rows where a model is wrong.
struct SearchedColumn {
  // It may lack values.
  Variable variable;
  std::shared_ptr<const Bins> bins;
  // By `across`. Otherwise it is there because some model reads it.
  bool isNamed = false;
};

struct SkippedColumn {
  std::string column;
  std::string reason;
};

// The rows by a date or a number.
struct Timeline {
  std::shared_ptr<const Bins> periods;
  // Null unless it is a date. NaN where that is missing.
  Numbers days{};
  // From the first date to the last.
  double span = 0;
};

// What had happened by the horizon.
enum class Status : std::uint8_t { none, event, competing };

struct FollowUp {
  // Cut at the horizon. With no event, a shorter one was censored.
  Numbers times;
  std::vector<Status> statuses{};
  // Total frequencies.
  double censored = 0;
  double competing = 0;
  // Such as "years", if the heading says.
  std::string unit{};
};

// Where a binary outcome's column of predictions came from.
struct Origin {
  // A bare score has no risks: its predictions only rank the rows, and mean nothing else.
  enum class Kind { column, equation, score, bareScore };

  Kind kind = Kind::column;
  // Their log-odds as a term of a formula. Empty where some are infinite, and for a bare score.
  std::string logOdds{};
  // An equation as it was read, with every sign written.
  std::string reading{};
  // The columns that an equation reads, in its order, but for any that lacks values.
  std::vector<Variable> inputs{};
  // Each row's points; and the entry of the published risks that they fall under.
  std::shared_ptr<const Factor> scores{};
  std::shared_ptr<const Factor> bands{};
};

// Means, quantiles and the like, under the text of the call that asked for them.
using Summaries = std::map<std::string, std::vector<double>>;

// A reason to think that a column is not what it was taken for.
struct Doubt {
  Note note;
  // It stands only if the predictions turn out to be grossly wrong.
  bool needsGrossMisfit = false;
};

struct MissingCount {
  std::string column;
  std::size_t rows = 0;
};

// The rows that are complete in every column in use and have a frequency above 0.
struct Dataset {
  std::size_t rows = 0;
  // The total frequency, and that of each level.
  double n = 0;
  std::vector<double> levelTotals;

  Family family = Family::binary;
  // Binary: the other level, then the event. Otherwise in the order to be used.
  std::vector<std::string> levels;
  std::size_t referenceLevel = 0;

  // The written-out rows that each row stands for: frequency × trials. Null when all are 1.
  Numbers trials;
  // Binary: how many of those are events.
  Numbers events;
  // Otherwise: each row's index in `levels`.
  std::vector<std::uint32_t> outcomes;
  // The frequency alone, or null.
  Numbers frequency;

  // Probabilities in [0, 1]: one for each model, or for each level, scaled to sum to 1. For a
  // finished table of groups, the one column is expected / trials.
  std::vector<Variable> predictions;
  // One for each of those, if they were read from a table for a binary outcome. See `originOf`.
  std::vector<Origin> origins;
  // In the order of Roles::predictors.
  std::vector<Variable> predictors;
  // Those that lack values, as inside is.na() they may: NaN, or the code `noLevel`.
  std::vector<Variable> incomplete;
  // Taken before incomplete rows were left out, as R takes them.
  Summaries summaries;

  // A design. Weights are above 0, and null when only strata or clusters were given.
  Numbers weights;
  std::shared_ptr<const Factor> strata;
  std::shared_ptr<const Factor> clusters;
  // For each stratum, its clusters in the whole file, with those that have no rows left. Empty when
  // no row was left out.
  std::vector<double> clustersInFile;

  std::shared_ptr<const Factor> classes;
  // A row that lacks its subgroup has the code `noLevel`.
  std::shared_ptr<const Factor> subgroups;

  // With it, `events` are those by the horizon.
  std::optional<FollowUp> followUp;
  // In the file's order.
  std::vector<SearchedColumn> searched;
  std::vector<SkippedColumn> skipped;
  std::optional<Timeline> timeline;
  // In any column that the analysis reads.
  bool hasDates = false;

  // A row's line in the file.
  std::function<std::uint64_t(std::size_t)> lineOf;
  std::size_t rowsRead = 0;
  // Left out by `where`, as its condition is false; as it is missing.
  std::size_t rowsExcluded = 0;
  std::size_t rowsUndecided = 0;
  // Of the rest: left out for missing values; for a frequency, trials or weight of 0.
  std::size_t rowsDropped = 0;
  std::size_t rowsEmpty = 0;

  std::vector<MissingCount> missing;
  // The roles as they were used: true headings, and the event, scale and levels filled in.
  Roles roles;
  std::vector<Note> notes;
  std::optional<Doubt> doubt;
};

inline const Origin& originOf(const Dataset& dataset, std::size_t prediction) {
  static const Origin plain;
  return prediction < dataset.origins.size() ? dataset.origins[prediction] : plain;
}

// The rows of each level. One that lacks its level is in none.
inline std::vector<Rows> rowsByLevel(const Factor& factor) {
  std::vector<Rows> members(factor.levels.size());
  for (std::uint32_t row = 0; row < factor.codes.size(); ++row)
    if (factor.codes[row] != noLevel) members[factor.codes[row]].push_back(row);
  return members;
}

inline double trialsOf(const Dataset& dataset, std::size_t row) {
  return dataset.trials ? (*dataset.trials)[row] : 1.0;
}

inline double frequencyOf(const Dataset& dataset, std::size_t row) {
  return dataset.frequency ? (*dataset.frequency)[row] : 1.0;
}

inline bool hasDesign(const Dataset& dataset) {
  return dataset.weights || dataset.strata || dataset.clusters;
}

}  // namespace lackfit
