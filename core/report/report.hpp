#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "calibration/binned_residuals.hpp"
#include "calibration/calibration.hpp"
#include "fit/coefficients.hpp"
#include "fit/influence.hpp"
#include "goodness/large_sample_plots.hpp"
#include "report/tests.hpp"

namespace lackfit {

enum class ModelKind { predictions, formula, table, statistic };

struct FitReport {
  FitStatus status = FitStatus::converged;
  double logLik = 0;
  // A survey's pseudo-likelihood has none.
  std::optional<double> aic{};
  std::size_t parameters = 0;
  std::size_t patterns = 0;
  std::vector<Coefficient> coefficients{};
  std::vector<std::string> aliased{};
};

struct Advice {
  // Best first.
  std::vector<std::string> tests;
  std::vector<std::string> reasons;
  bool disagree = false;
};

struct GroupTable {
  struct Row {
    // Its term of the classic statistic, and that term's share.
    double contribution = 0;
    double share = 0;
    // Of a binary outcome: for its share of events.
    Interval interval{};
    // Otherwise, by level: (O − E) / √E, and whether that is beyond chance.
    std::vector<double> residuals{};
    std::vector<bool> misfits{};
  };

  Groups groups;
  std::vector<Row> rows{};
  bool weighted = false;
  // The fit matches every group's total.
  bool forced = false;
};

// What is said of any set of rows: all of them, a subgroup, or one level against the rest.
struct Results {
  Tests tests;
  Measures measures;
  std::optional<GroupTable> table{};
  std::optional<Curves> curves{};
};

struct SubsetReport : Results {
  std::string level;
  Totals totals;
  // Its rows are among those that the model was fitted on.
  bool descriptive = false;
};

// The classic test under another grouping.
struct Regrouping {
  Grouping rule = Grouping::quantile;
  std::size_t asked = 0;
  std::size_t formed = 0;
  Result<Test> test;
};

struct InfluenceReport {
  std::vector<RowInfluence> most;
  std::vector<RowInfluence> cloud;
};

struct ModelReport : Results {
  std::string name;
  ModelKind kind = ModelKind::predictions;
  SampleKind sample = SampleKind::development;
  std::optional<FitReport> fit{};
  Advice advice{};
  std::optional<LargeSamplePlots> largeSamplePlots{};
  std::vector<Regrouping> byRule{};
  std::vector<Regrouping> byGroups{};
  std::vector<BinnedResiduals> residuals{};
  std::optional<InfluenceReport> influence{};
  std::vector<SubsetReport> levels{};
  std::vector<SubsetReport> subgroups{};
};

// A later model against the first.
struct Comparison {
  std::string model;
  std::string against;
  Result<Test> likelihoodRatio;
  Result<AucDifference> auc;
};

struct SurveySummary {
  double strata = 0;
  double clusters = 0;
  double totalWeight = 0;
};

struct Report {
  // Null for a published statistic.
  std::shared_ptr<const Dataset> dataset;
  double n = 0;
  // The number asked for.
  std::size_t groups = 0;
  double setAside = 0;
  std::optional<SurveySummary> survey{};
  std::vector<ModelReport> models{};
  std::vector<Comparison> comparisons{};
  std::vector<Note> notes{};
};

}  // namespace lackfit
