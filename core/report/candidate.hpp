#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "goodness/added_columns.hpp"
#include "goodness/bootstrap.hpp"
#include "goodness/pattern_tests.hpp"
#include "model/formula.hpp"
#include "numeric/memo.hpp"
#include "report/report.hpp"

namespace lackfit {

// Some rows with their predictions: all of them, a subgroup, or one level against the rest.
struct Part {
  std::string level;
  Scored data;
  std::shared_ptr<const Factor> classes{};
  Memo<Calibration, CalibrationRequest> calibration{};
};

struct FormulaFit {
  Design design;
  Maximum maximum;
  // The columns that the formula reads.
  std::vector<PredictorRole> predictors{};
  // Where it did not converge.
  std::vector<std::string> runaways{};
};

// One model to assess. It keeps all that does not depend on the grouping, so that a change of
// groups costs almost nothing.
struct Candidate {
  std::string name;
  ModelKind kind = ModelKind::predictions;
  std::shared_ptr<const Sample> sample;
  Outcomes outcomes;
  std::optional<FormulaFit> fit{};
  // Absent where the fit failed.
  std::optional<Part> whole{};

  Memo<Patterns> patterns{};
  Memo<PatternTests> patternTests{};
  Memo<AddedColumns> addedColumns{};
  Memo<bool> spansConstant{};
  Memo<InfluenceReport> influence{};
  Memo<std::vector<BinnedResiduals>> residuals{};
  Memo<std::vector<Part>> parts{};
  Memo<Bootstrap, Groupings> bootstrap{};
};

// Binary: the sample's prediction column of this number. Otherwise all of them.
Candidate suppliedCandidate(const std::shared_ptr<const Sample>& sample, std::size_t column);
Candidate fittedCandidate(const std::shared_ptr<const Sample>& sample, const Formula& formula);

// Null for supplied predictions.
inline const Design* designOf(const Candidate& candidate) {
  return candidate.fit ? &candidate.fit->design : nullptr;
}

// Absent for supplied predictions, and where the fit failed.
std::optional<Fitted> fittedOf(const Candidate& candidate);

// Of a formula, fitted or not.
const Patterns& patternsOf(const Candidate& candidate);
const PatternTests& patternTestsOf(const Candidate& candidate, const Fitted& fit);
// It has a parameter for every free cell, and so fits by construction.
bool isSaturated(const Candidate& candidate);

// The subgroups of a binary outcome; or each level of another against the rest.
const std::vector<Part>& partsOf(const Candidate& candidate, const Scored& data);

}  // namespace lackfit
