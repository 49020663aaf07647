#pragma once

#include "checks/search/search.hpp"
#include "scores/cohort.hpp"

namespace lackfit {

CandidateList noCandidates(Base base);

// The bends, interactions and link of a fitted formula. `spansConstant`: it has an intercept, or
// terms that make one.
void addFormulaCandidates(CandidateList& list, const Formula& formula, const Dataset& dataset,
                          bool spansConstant);

void addRecalibration(CandidateList& list, std::optional<double> knownDrop);

// Of a column that an equation reads, or that the model does not. Rows that lack its value get an
// indicator of their own. A factor of more levels is left unchecked.
void addEffect(CandidateList& list, const Variable& column, bool isForeign = false,
               std::size_t mostLevels = 48);

// A candidate that adds these columns.
void addWithColumns(CandidateList& list, Candidate candidate, const std::vector<Numbers>& columns);

// A factor, and the columns that make it.
struct Grouped {
  Variable factor;
  std::vector<std::string> columns;
};

// One for each level.
void addLevels(CandidateList& list, const Grouped& grouped);

// Each class within each subgroup, such as one grade in one year. Nothing if they are too many.
std::optional<Variable> cellsOf(const Variable& classes, const Variable& subgroups);

// pockets.cpp

// A column, as one model's search takes it.
struct Probe {
  const SearchedColumn* column = nullptr;
  // The model is not known to use it.
  bool isForeign = false;
};

// Each value of a column; or x ≤ q at its 10th, 25th and 50th percentiles and x > q at its 50th,
// 75th and 90th. Being missing is one more. Those that pick the same rows count once.
std::vector<Condition> conditionsOf(const SearchedColumn& column);

// Of these conditions, in the order of their columns.
Candidate pocketOf(std::vector<Condition> conditions, const std::vector<Probe>& probes);

// As the option `where` reads it.
std::string whereOf(const Candidate& set);

// Takes out, and returns, the foreign columns that give the outcome away: the effect of one removes
// over half the base's deviance, or the rows of one condition all have one outcome against the
// odds.
std::vector<SkippedColumn> dropGiveaways(std::vector<Probe>& probes, const Base& base,
                                         const Numbers& predictions);

// Checks every condition, and every pair of them among the first 30 columns, and lists the
// likeliest.
void addPockets(CandidateList& list, const std::vector<Probe>& probes, const Scored& data,
                const SearchRequest& request);

// drift.cpp

// Of the periods from `first` to `last`.
Candidate driftOf(const Timeline& timeline, Drift shape, std::size_t first, std::size_t last);

// A trend, a step at each period, each period alone, and over two years or more a season.
void addDrifts(CandidateList& list, const Timeline& timeline);

inline bool showsSeasons(const Timeline& timeline) { return timeline.span >= 730; }

// timed_sets.cpp

// With follow-up times, the candidates are the groups' recalibration and sets of rows, each set
// with a risk of its own. Censoring weights would blame every late recruit.
CandidateList timedCandidates(const Cohort& cohort, const std::vector<Grouped>& groupings,
                              const std::vector<Probe>& probes,
                              const std::optional<Timeline>& timeline);

// A set needs so many rows that are followed to the horizon.
constexpr double fewestFollowed = 5;

// mending.cpp

// A formula that takes in what a candidate found missing.
struct Mending {
  // An imperative phrase.
  std::string label;
  std::string formula;
};

// Absent where no term would mend it.
std::optional<Mending> mendFormula(const Candidate& candidate, const Formula& formula,
                                   const ModelMatrix& matrix);

// The same for supplied predictions, whose log-odds the expression `logOdds` gives.
std::optional<Mending> mendPredictions(const Candidate& candidate, const std::string& outcome,
                                       const std::string& logOdds);

}  // namespace lackfit
