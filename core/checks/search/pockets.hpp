#pragma once

#include "checks/search/search.hpp"
#include "scores/scored.hpp"

namespace lackfit {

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

}  // namespace lackfit
