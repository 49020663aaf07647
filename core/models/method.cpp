#include "models/model.hpp"

namespace lackfit {

Method methodOf(const Model& model, const Options& options) {
  const Dataset& dataset = *model.dataset;
  GroupingRequest classic{groupsFor(options, dataset), options.grouping, options.binEps,
                          dataset.classes};
  if (!classic.rule && hasDesign(dataset)) classic.rule = Grouping::stata;
  if (dataset.classes) classic.rule = Grouping::column;
  if (model.kind == ModelKind::table) classic.rule = Grouping::table;
  GroupingRequest adjusted = classic;
  adjusted.groups = options.groups;
  GroupingRequest generalized = adjusted;
  generalized.rule = classic.rule.value_or(Grouping::variance);
  const bool isScore = originOf(dataset, 0).scores != nullptr;
  const SampleKind kind =
      model.maximum
          ? SampleKind::development
          : options.sample.value_or(isScore ? SampleKind::external : SampleKind::development);
  const Design* design = designOf(model);
  const Facts facts = factsOf(options, &dataset.roles)
                          .with(Need::risks, model.origin.kind != Origin::Kind::bareScore)
                          .with(Need::external, kind == SampleKind::external)
                          .with(Need::predictors, design != nullptr)
                          .with(Need::unpenalised, !model.spec.estimator.isPenalised())
                          .with(Need::ordinaryFit, design == nullptr || (matchesTotal(model) &&
                                                                         !design->matrix().offset));
  return {kind, {classic, generalized}, adjusted, {kind, options.df, options.dfReduce}, facts};
}

}  // namespace lackfit
