#pragma once

#include <memory>

#include "checks/goodness/fitted.hpp"
#include "options/options.hpp"

namespace lackfit {

enum class ModelKind { predictions, equation, formula, table, statistic };

// One model to assess.
struct Model {
  std::string name;
  ModelKind kind = ModelKind::predictions;
  std::shared_ptr<const Dataset> dataset;
  Outcomes outcomes;
  ModelSpec spec{};
  std::optional<Formula> formula{};
  // Of supplied predictions.
  Origin origin{};

  // Absent unless it was fitted here.
  std::optional<Maximum> maximum{};
  // The terms along which a failed fit ran off.
  std::vector<std::string> runaways{};
  // Absent where the fit failed.
  std::optional<Evaluation> whole{};

  // Terms that foretold some rows, which were set aside; and the columns that were aliased before
  // that.
  std::vector<std::string> separated{};
  std::optional<std::vector<std::string>> aliasedInAll{};

  // It keeps all that does not depend on the grouping, so that a change of groups costs almost
  // nothing.
  Cache cache{};
};

// Binary: the sample's prediction column of this number. Otherwise all of them.
Model suppliedModel(const std::shared_ptr<const Dataset>& dataset, std::size_t column);
Model fittedModel(const std::shared_ptr<const Dataset>& dataset, const Formula& formula,
                  const Estimator& estimator);

// The way on from separation, where there is one.
std::vector<Remedy> firthRemedies(const Dataset& dataset);

// Null for supplied predictions.
inline const Design* designOf(const Model& model) {
  return model.spec.design ? &*model.spec.design : nullptr;
}

inline std::vector<std::string> aliasedIn(const Model& model) {
  return model.aliasedInAll.value_or(model.spec.design->aliased());
}

// Absent for supplied predictions, and where the fit failed.
std::optional<Fitted> fittedOf(const Model& model);

// Of a formula, fitted or not.
const Patterns& patternsOf(const Model& model);
const PatternTests& patternTestsOf(const Model& model);

// On its own rows, its predictions add up to the events: it has an intercept, or terms that make
// one.
bool matchesTotal(const Model& model);

// It has a parameter for every free cell, and so fits by construction.
bool isSaturated(const Model& model);

// Why a failed or saturated fit has no tests.
Unavailable whyUntestable(const Model& model);

// A level of the outcome that no row has.
std::optional<std::string> absentLevel(const Dataset& dataset);

// The subgroups of a binary outcome; or each level of another against the rest.
const std::vector<Evaluation>& subsetsOf(const Model& model);

// Of more than two outcomes: each level against the rest; or, if they are ordered, the outcome
// being above each level but the last.
const std::vector<Evaluation>& questionsOf(const Model& model);

// method.cpp

// What the options come to for one model, or one part of its rows.
struct Method {
  SampleKind sample = SampleKind::development;
  Groupings groupings;
  // The classic groups again, but never as many as `automaticGroups` asks.
  GroupingRequest adjustedGrouping;
  DfRule df;
  Facts facts;
};

Method methodOf(const Model& model, const Options& options);

// inputs.cpp

// A column of numbers over the written-out rows.
struct InputRange {
  double least = 0;
  double mean = 0;
  double most = 0;
};
InputRange rangeOf(const std::vector<double>& numbers, const Dataset& dataset);

// A binary outcome within one level of a factor.
struct LevelTotals {
  std::string level;
  double n = 0;
  double events = 0;
  // Of a labelled column.
  std::optional<double> code{};
};
std::vector<LevelTotals> totalsByLevel(const Factor& factor, const Dataset& dataset);

}  // namespace lackfit
