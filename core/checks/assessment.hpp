#pragma once

#include "checks/calibration/calibration.hpp"
#include "checks/calibration/curves.hpp"
#include "checks/search/fault_plot.hpp"
#include "checks/search/search.hpp"
#include "checks/survival/survival.hpp"
#include "fit/figures.hpp"
#include "inference/pooling.hpp"
#include "models/model.hpp"
#include "resample/validation.hpp"

namespace lackfit {

struct Explained {
  Result<Test> omnibus;
  Result<double> shrinkage;
  Result<RSquared> rSquared;
  // The parameters besides the intercepts, and the rows outside the commonest outcome.
  double slopes = 0;
  double rarer = 0;
};

struct FitReport {
  FitStatus status = FitStatus::converged;
  double logLik = 0;
  // The pseudo-likelihood of a design has none.
  std::optional<double> aic{};
  std::size_t parameters = 0;
  std::size_t patterns = 0;
  std::vector<Coefficient> coefficients{};
  std::vector<std::string> aliased{};
  // Those whose rows were set aside, as they foretell the outcome there.
  std::vector<std::string> separated{};
  Estimator estimator{};
  // The terms of Firth's fit that have only Wald's intervals.
  std::vector<std::string> withoutProfile{};
  Explained explained{};
};

// One thing that the words may say, and where its figures are in the same report.
struct Claim {
  enum class Kind {
    // The search's finding `at`.
    finding,
    // The measure is off its ideal value.
    total,
    slope,
    intercept,
    // The curve's departure `at`; the class `at`, perhaps `within` a subgroup; the subgroup `at`.
    departure,
    group,
    subgroup,
    // Of a finding: its plot's point `at` in the series `within`; its level is off only against the
    // rest.
    place,
    contrast,
    // Brant's slope `at` differs between the cuts.
    term,
    // In the group `at`, the level `within` is the furthest from its expected count.
    cell,
    // The average gap is known to be small; or may be large.
    smallGap,
    wideGap,
    // Or, with a correlation, few periods.
    fewEvents,
    // All the rows together show no misfit, though some do.
    holdsOverall,
    // Of a finding: its foreign column `at` is named like something that came after the prediction.
    late,
    // With a correlation: the level of the defaults, or their shape across the groups.
    defaultLevel,
    defaultShape,
    noise
  };
  Kind kind = Kind::finding;
  std::optional<std::size_t> at{};
  std::optional<std::size_t> within{};
  // It may be chance.
  bool isHint = false;
  // It is about this one of the model's outcomes.
  std::optional<std::size_t> outcome{};
};
using Claims = std::vector<Claim>;

struct SearchFinding : Fault {
  FaultPlot plot;
  bool isHint = false;
  Claims claims{};
  std::vector<Remedy> remedies{};
  // In their place, where the mended formula is already among the models.
  std::optional<std::string> mended{};
  // Of a set: its rows, and the rest.
  std::vector<FaultPlot::Point> sides{};
};

// One level or range of a searched column.
struct ColumnSet {
  std::string column;
  FaultPlot::Point point;
};

struct SearchReport {
  std::size_t checked = 0;
  std::size_t unchecked = 0;
  std::vector<FaultKind> kinds{};
  double tolerance = 0;
  std::vector<SearchFinding> findings{};
  // With `across`: the columns, and their sets with the furthest off first.
  std::vector<std::string> columns{};
  std::vector<ColumnSet> sets{};
  std::vector<SkippedColumn> skipped{};
};

enum class Finding { misfit, overfitted, mixed, noEvidence, none };
constexpr std::array<std::string_view, 5> findingNames{"misfit", "overfitted", "mixed",
                                                       "no-evidence", "none"};

struct Verdict {
  Finding finding = Finding::none;
  // Which row of the rule gave it.
  std::string_view reason{};
  // The weightiest first.
  Claims claims{};
  // The codes of the notes that stand in it.
  std::vector<std::string> notes{};
  // And of those whose further checks it offers.
  std::vector<std::string> offers{};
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
    // One-sided: small where the risk is set too low.
    std::optional<double> jeffreysP{};
    std::optional<double> binomialP{};
    std::optional<double> vasicekP{};
    // With follow-up times, where its totals are effective counts.
    std::optional<double> rows{};
    // 1 for more events than chance usually gives, and −1 for fewer.
    int mark = 0;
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

inline double sizeOf(const GroupTable& table) { return totalsOf(table.groups).trials; }

// What is said of any set of rows: all of them, a subgroup, or one level against the rest.
struct Results {
  Tests tests;
  Measures measures;
  std::optional<GroupTable> table{};
  std::optional<Curves> curves{};
  // The drop in deviance from fitting an intercept and a slope, which the search need not refit.
  std::optional<double> lineDrop{};
};

struct SubsetReport : Results {
  std::string level;
  // Of the written-out rows. Under weights, `expected` is their number times the weighted mean
  // risk.
  Totals totals;
  // Its rows are among those that the model was fitted on.
  bool descriptive = false;
  // Its rows are independent, and of equal weight.
  bool isSimple = true;
  // Of a period, with a correlation: the defaults that the economy allows.
  std::optional<Interval> allowed{};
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
  Verdict verdict{};
  Result<SearchReport> search{};
  // Absent unless they were asked for.
  std::optional<Result<ValidationReport>> validation{};
  std::optional<Result<std::vector<Classification>>> thresholds{};
  std::optional<Pooled> pooled{};
  // The log-odds of a binary fit, as an equation that can be read back.
  std::optional<std::string> equation{};
  std::optional<LargeSamplePlots> largeSamplePlots{};
  std::vector<Regrouping> byRule{};
  std::vector<Regrouping> byGroups{};
  std::vector<BinnedResiduals> residuals{};
  std::optional<InfluenceReport> influence{};
  std::vector<SubsetReport> levels{};
  // The binary questions that more than two outcomes come down to.
  std::vector<SubsetReport> outcomes{};
  Keyed<double> needed{};
  std::vector<SubsetReport> subgroups{};
  std::vector<SubsetReport> periods{};
  // With follow-up times.
  std::optional<Incidence> incidence{};
  bool censorsByGroup = false;
};

// Of one measure: the later model less the first.
struct Difference {
  Estimate difference;
  std::string caution{};
};

// A later model against the first.
struct Comparison {
  std::string model;
  std::string against;
  Result<Test> likelihoodRatio;
  Keyed<Result<Difference>> differences{};
};

struct DesignSummary {
  double strata = 0;
  double clusters = 0;
  double totalWeight = 0;
  double effectiveClusters = 0;
  double df = 0;
};

// The outcome at one value of a bare score.
struct ScoreRow {
  LevelTotals totals;
  Rate rate;
};

struct Report {
  // Null for a published statistic.
  std::shared_ptr<const Dataset> dataset;
  double n = 0;
  // The number asked for.
  std::size_t groups = 0;
  double setAside = 0;
  std::optional<DesignSummary> design{};
  std::vector<ScoreRow> scores{};
  // The imputed copies that were pooled, or 0.
  std::size_t imputations = 0;
  std::vector<ModelReport> models{};
  std::vector<Comparison> comparisons{};
  std::vector<Note> notes{};
};

}  // namespace lackfit
