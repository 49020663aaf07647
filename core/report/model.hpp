#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "base/memo.hpp"
#include "formula/formula.hpp"
#include "goodness/added_columns.hpp"
#include "goodness/pattern_tests.hpp"
#include "report/report.hpp"
#include "resample/bootstrap.hpp"
#include "scores/fit_and_score.hpp"

namespace lackfit {

// Some rows with their predictions: all of them, a subgroup, or one level against the rest.
struct Subset {
  std::string level;
  Scored data;
  std::shared_ptr<const Factor> classes{};
  Memo<Calibration, CalibrationRequest> calibration{};
  Memo<Curves, CalibrationRequest> curves{};
};

// One model to assess. It keeps all that does not depend on the grouping, so that a change of
// groups costs almost nothing.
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
  std::optional<Subset> whole{};

  // Terms that foretold some rows, which were set aside; and the columns that were aliased before
  // that.
  std::vector<std::string> separated{};
  std::optional<std::vector<std::string>> aliasedInAll{};

  Memo<Patterns> patterns{};
  Memo<PatternTests> byPattern{};
  Memo<AddedColumns> addedColumns{};
  Memo<bool> spansConstant{};
  Memo<InfluenceReport> influence{};
  Memo<std::vector<BinnedResiduals>> residuals{};
  Memo<std::vector<Subset>> subsets{};
  Memo<Bootstrap, Groupings> bootstrap{};
  Memo<Cells, GroupingRequest> cells{};
  Memo<Validation> validation{};
  Memo<std::optional<double>> nullLogLik{};
  Memo<FitReport, double> fitAtAlpha{};
  Memo<Result<BrantTest>> brant{};
  Memo<SearchReport, std::pair<SearchRequest, SampleKind>> search{};
};

// Binary: the sample's prediction column of this number. Otherwise all of them.
Model suppliedModel(const std::shared_ptr<const Dataset>& dataset, std::size_t column);
Model fittedModel(const std::shared_ptr<const Dataset>& dataset, const Formula& formula,
                  bool firth);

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
const PatternTests& patternTestsOf(const Model& model, const Fitted& fit);
// On its own rows, its predictions add up to the events: it has an intercept, or terms that make
// one.
bool matchesTotal(const Model& model);

// It has a parameter for every free cell, and so fits by construction.
bool isSaturated(const Model& model);

// The subgroups of a binary outcome; or each level of another against the rest.
const std::vector<Subset>& subsetsOf(const Model& model, const Scored& data);

}  // namespace lackfit
