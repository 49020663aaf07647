#include "report/diagnostics.hpp"
#include "report/forced.hpp"

#include <algorithm>
#include <set>

namespace lackfit {

void addRegroupings(ModelReport& model, const Candidate& candidate, const Scored& data,
                    const Method& method) {
  if (model.kind == ModelKind::table) return;
  const Family family = data.outcomes.family;
  const GroupingRequest& own = method.groupings.classic;
  // A fixed df belongs to the groups that it was given for.
  const DfRule df{method.df.sample, {}, method.df.dfReduce};
  Grouper grouper(data);
  const auto regroup = [&](std::optional<Grouping> rule, std::size_t count) {
    const Groups groups = grouper.form({count, rule, own.binEps});
    const bool isOwn =
        model.table && count == own.groups && groups.grouping == model.table->groups.grouping;
    return Regrouping{groups.grouping, count, groups.list.size(),
                      hasForcedTotals(candidate, groups, model.sample)
                          ? forcedTotals()
                          : hosmerLemeshow(groups, family, isOwn ? method.df : df)};
  };
  for (const Grouping rule : {Grouping::quantile, Grouping::stata, Grouping::sas,
                              Grouping::variance, Grouping::width, Grouping::spss}) {
    if (family == Family::binary || (rule != Grouping::variance && rule != Grouping::width)) {
      model.byRule.push_back(regroup(rule, own.groups));
    }
  }
  if (own.rule == Grouping::column) return;
  std::set<std::size_t> counts{own.groups};
  for (std::size_t count = 4; count <= 20; ++count) counts.insert(count);
  for (std::size_t step = 1; step < 8; ++step) {
    counts.insert(std::max<std::size_t>(20, own.groups * step / 8));
  }
  for (const std::size_t count : counts) model.byGroups.push_back(regroup(own.rule, count));
}

std::vector<BinnedResiduals> binnedResidualsOf(const Candidate& candidate, const Scored& data) {
  std::vector<Variable> predictors;
  for (const PredictorRole& role :
       candidate.fit ? candidate.fit->predictors : std::vector<PredictorRole>()) {
    const std::vector<Variable>& all = candidate.sample->predictors;
    std::copy_if(all.begin(), all.end(), std::back_inserter(predictors),
                 [&](const Variable& predictor) { return predictor.name == role.column; });
  }
  std::vector<BinnedResiduals> panels =
      predictors.empty() ? std::vector<BinnedResiduals>() : residualsBy(predictors, data);
  panels.insert(panels.begin(), residualsByPrediction(data.blocks));
  return panels;
}

InfluenceReport influenceOf(const Sample& sample, const Fitted& fit) {
  constexpr std::size_t listed = 10;
  constexpr std::size_t cloud = 500;
  const Influence influence(sample, fit.design, fit.data.scores, fit.maximum);
  Rows rows = influence.mostInfluential(cloud / 5);
  InfluenceReport report{
      influence.of({rows.begin(),
                    rows.begin() + static_cast<std::ptrdiff_t>(std::min(listed, rows.size()))}),
      {}};
  const std::size_t stride = (sample.rows + cloud - 1) / cloud;
  for (std::size_t row = 0; row < sample.rows; row += stride) {
    rows.push_back(static_cast<std::uint32_t>(row));
  }
  std::sort(rows.begin(), rows.end());
  rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
  report.cloud = influence.of(rows);
  // In the file's order, the cloud would give the rows away.
  std::sort(report.cloud.begin(), report.cloud.end(),
            [](const RowInfluence& a, const RowInfluence& b) { return a.predicted < b.predicted; });
  return report;
}

}  // namespace lackfit
