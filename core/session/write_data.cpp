#include "session/write_parts.hpp"

namespace lackfit {
namespace {

Json levelTotalsJson(const LevelTotals& own) { return FIELDS(own, level, n, code); }

Json inputJson(const Variable& input, const Dataset& dataset) {
  constexpr std::size_t mostLevels = 12;
  Object object;
  object.set("column", input.name).unlessFalse("isDate", input.isDate);
  if (input.numbers) {
    const InputRange range = rangeOf(*input.numbers, dataset);
    return object.set("min", range.least).set("mean", range.mean).set("max", range.most);
  }
  std::vector<LevelTotals> totals = totalsByLevel(*input.factor, dataset);
  totals.resize(std::min(totals.size(), mostLevels));
  return object.set("levels", arrayOf(totals, levelTotalsJson))
      .set("levelCount", input.factor->levels.size());
}

Json equationsJson(const Dataset& dataset) {
  constexpr std::size_t shownRows = 5;
  const auto columnJson = [&](const Variable& input) { return inputJson(input, dataset); };
  Json equations = Json::array();
  for (std::size_t k = 0; k < dataset.origins.size(); ++k) {
    if (dataset.origins[k].kind != Origin::Kind::equation) continue;
    Json rows = Json::array();
    for (std::size_t row = 0; row < std::min(dataset.rows, shownRows); ++row) {
      rows.push_back(Object()
                         .set("line", dataset.lineOf(row))
                         .set("predicted", (*dataset.predictions[k].numbers)[row]));
    }
    equations.push_back(Object()
                            .set("model", dataset.predictions[k].name)
                            .set("reading", dataset.origins[k].reading)
                            .set("columns", arrayOf(dataset.origins[k].inputs, columnJson))
                            .set("firstRows", std::move(rows)));
  }
  return equations;
}

Json scoreJson(const ScoreRow& row) {
  return Object()
      .set("score", row.totals.level)
      .set("n", row.totals.n)
      .set("events", row.totals.events)
      .set("rate", row.rate.value)
      .interval(row.rate.interval);
}

}  // namespace

Json settingsJson(const Report& report, const Options& options, const Json& given) {
  const ModelReport& first = report.models[0];
  Object used;
  if (report.dataset) {
    const Roles& roles = report.dataset->roles;
    used.set("outcome", roles.outcome)
        .set("event", roles.event)
        .set("family", nameIn(familyNames, roles.family))
        .set("ref", roles.ref)
        .unlessEmpty("prob", roles.prob);
    if (roles.scale && !report.dataset->predictions.empty())
      used.set("scale", nameIn(scaleNames, *roles.scale));
    used.set("risks", roles.risks).unlessEmpty("level", roles.level);
    for (const RoleSpec& role : roleTable) used.set(role.option, roles.*role.name);
    if (roles.time)
      used.set("censoring", nameIn(censoringNames,
                                   first.censorsByGroup ? Censoring::groups : Censoring::common));
    used.set("smooth", nameIn(smoothNames, options.smooth));
  }
  const bool byRule = first.table && first.table->groups.groupOfClass.empty();
  if (byRule) used.set("grouping", nameOf(first.table->groups.grouping));
  used.set("sample", nameIn(sampleNames, first.sample))
      .set("groups", first.table && !byRule ? first.table->groups.list.size() : report.groups)
      .set("alpha", options.alpha);
  if (!options.tolerance.epsilon0) used.set("n0", options.tolerance.n0);
  if (options.bootstrap + options.subsamples + options.validate > 0) used.set("seed", options.seed);

  Json settings = used;
  std::vector<std::string> defaulted;
  for (const auto& entry : settings.items())
    if (!given.contains(entry.key())) defaulted.push_back(entry.key());
  for (const auto& entry : given.items())
    if (!settings.contains(entry.key())) settings[entry.key()] = entry.value();
  if (options.automaticGroups) settings["automaticGroups"] = true;
  settings["defaulted"] = defaulted;
  return settings;
}

Json dataJson(const Report& report) {
  const Dataset none;
  const Dataset& dataset = report.dataset ? *report.dataset : none;
  const bool hasEvents = report.dataset && dataset.family == Family::binary;
  std::size_t level = 0;
  const auto levelJson = [&](const std::string& name) -> Json {
    return Object().set("level", name).set("n", dataset.levelTotals[level++]);
  };
  const auto missingJson = [](const MissingCount& missing) -> Json {
    return Object().set("column", missing.column).set("rows", missing.rows);
  };
  Object data = FIELDS(dataset, rowsRead, rowsDropped);
  data.set("n", report.n)
      .nullable("events", hasEvents ? std::optional(dataset.levelTotals[1]) : std::nullopt)
      .set("levels", arrayOf(dataset.levels, levelJson))
      .set("missing", arrayOf(dataset.missing, missingJson));
  if (dataset.roles.where) {
    data.set(
        "where",
        Object().set("excluded", dataset.rowsExcluded).set("undecided", dataset.rowsUndecided));
  }
  if (dataset.rowsEmpty > 0) data.set("rowsEmpty", dataset.rowsEmpty);
  if (!dataset.roles.equations.empty()) data.set("equations", equationsJson(dataset));
  data.unlessEmpty("scores", arrayOf(report.scores, scoreJson));
  if (report.setAside > 0) data.set("rowsSetAside", report.setAside);
  if (const auto& followUp = dataset.followUp) {
    data.set("censored", followUp->censored)
        .set("competing", followUp->competing)
        .unlessEmpty("timeUnit", followUp->unit);
  }
  if (dataset.timeline && dataset.timeline->days) data.set("daysSpanned", dataset.timeline->span);
  if (report.imputations > 0) data.set("imputations", report.imputations);
  if (const auto& design = report.design) {
    if (dataset.clusters) data.set("clusters", design->clusters);
    if (dataset.strata) data.set("strata", design->strata);
    data.set("survey", FIELDS(*design, strata, clusters, totalWeight, df));
  }
  return data;
}

}  // namespace lackfit
