#include "checks/model_checks.hpp"

#include <iterator>

namespace lackfit {

void addRegroupings(ModelReport& report, const Model& model, const Scored& data,
                    const Method& method) {
  if (report.kind == ModelKind::table) return;
  const Family family = data.outcomes.family;
  const GroupingRequest& own = method.groupings.classic;
  // A fixed df belongs to the groups that it was given for.
  const DfRule df{method.df.sample, {}, method.df.dfReduce};
  Grouper grouper(data);
  const auto regroup = [&](std::optional<Grouping> rule, std::size_t count) {
    const Groups groups = grouper.form({count, rule, own.binEps});
    const bool isOwn =
        report.table && count == own.groups && groups.grouping == report.table->groups.grouping;
    return Regrouping{groups.grouping, count, groups.list.size(),
                      hasForcedTotals(model, groups, report.sample)
                          ? forcedTotals()
                          : hosmerLemeshow(groups, family, isOwn ? method.df : df)};
  };
  for (const Grouping rule : {Grouping::quantile, Grouping::stata, Grouping::sas,
                              Grouping::variance, Grouping::width, Grouping::spss}) {
    if (family == Family::binary || (rule != Grouping::variance && rule != Grouping::width))
      report.byRule.push_back(regroup(rule, own.groups));
  }
  if (own.rule == Grouping::column) return;
  std::set<std::size_t> counts{own.groups};
  for (std::size_t count = 4; count <= 20; ++count) counts.insert(count);
  for (std::size_t step = 1; step < 8; ++step)
    counts.insert(std::max<std::size_t>(20, own.groups * step / 8));
  for (const std::size_t count : counts) report.byGroups.push_back(regroup(own.rule, count));
}

std::vector<BinnedResiduals> binnedResidualsOf(const Model& model, const Scored& data) {
  std::vector<Variable> predictors;
  std::vector<PredictorRole> roles;
  if (model.formula) addPredictors(*model.formula, roles);
  for (const PredictorRole& role : roles) {
    const std::vector<Variable>& all = model.dataset->predictors;
    std::copy_if(all.begin(), all.end(), std::back_inserter(predictors),
                 [&](const Variable& predictor) { return predictor.name == role.column; });
  }
  std::vector<BinnedResiduals> panels =
      predictors.empty() ? std::vector<BinnedResiduals>() : residualsBy(predictors, data);
  panels.insert(panels.begin(), residualsByPrediction(data.blocks));
  return panels;
}

InfluenceReport influenceOf(const Dataset& dataset, const Fitted& fit) {
  constexpr std::size_t listed = 10;
  constexpr std::size_t cloud = 500;
  const std::vector<double>& p = *fit.data.scores;
  Rows rows = mostInfluential(dataset, fit.design, fit.maximum, p, cloud / 5);
  InfluenceReport report{influenceOf(dataset, fit.design, fit.maximum, p, rows), {}};
  report.most.resize(std::min(listed, rows.size()));
  const std::size_t stride = (dataset.rows + cloud - 1) / cloud;
  for (std::size_t row = 0; row < dataset.rows; row += stride)
    rows.push_back(static_cast<std::uint32_t>(row));
  report.cloud = influenceOf(dataset, fit.design, fit.maximum, p, sortedOnce(rows));
  // In the file's order, the cloud would give the rows away.
  std::sort(report.cloud.begin(), report.cloud.end(),
            [](const RowInfluence& a, const RowInfluence& b) { return a.predicted < b.predicted; });
  return report;
}

}  // namespace lackfit
