#include "session/write_data.hpp"

namespace lackfit {

Json settingsJson(const Report& report, const Options& options, const Json& given) {
  const ModelReport& first = report.models[0];
  Object used;
  if (report.dataset) {
    const Roles& roles = report.dataset->roles;
    used.optional("outcome", roles.outcome)
        .optional("event", roles.event)
        .set("family", nameIn(familyNames, roles.family))
        .optional("ref", roles.ref);
    if (!roles.prob.empty()) {
      used.set("prob", roles.prob)
          .set("scale", nameIn(scaleNames, roles.scale.value_or(Scale::probability)));
    }
    if (!roles.level.empty()) used.set("level", roles.level);
    used.optional("freq", roles.freq)
        .optional("trials", roles.trials)
        .optional("expected", roles.expected)
        .optional("weight", roles.weight)
        .optional("strata", roles.strata)
        .optional("cluster", roles.cluster)
        .optional("groupBy", roles.groupBy)
        .optional("by", roles.by)
        .set("smooth", nameIn(smoothNames, options.smooth));
  }
  const bool byRule = first.table && first.table->groups.groupOfClass.empty();
  if (byRule) used.set("grouping", nameOf(first.table->groups.grouping));
  used.set("sample", nameIn(sampleNames, first.sample))
      .count("groups", first.table && !byRule ? first.table->groups.list.size() : report.groups)
      .set("alpha", options.alpha);
  if (!options.tolerance.epsilon0) used.set("n0", options.tolerance.n0);
  if (options.bootstrap + options.subsamples + options.validate > 0) {
    used.set("seed", static_cast<double>(options.seed));
  }

  Json settings = used.take();
  std::vector<std::string> defaulted;
  for (const auto& entry : settings.items()) {
    if (!given.contains(entry.key())) defaulted.push_back(entry.key());
  }
  for (const auto& entry : given.items()) {
    if (!settings.contains(entry.key())) settings[entry.key()] = entry.value();
  }
  if (options.automaticGroups) settings["automaticGroups"] = true;
  settings["defaulted"] = defaulted;
  return settings;
}

Json dataJson(const Report& report) {
  const Dataset none;
  const Dataset& dataset = report.dataset ? *report.dataset : none;
  const bool hasEvents = report.dataset && dataset.family == Family::binary;
  std::size_t level = 0;
  Object data;
  data.count("rowsRead", dataset.rowsRead)
      .count("rowsDropped", dataset.rowsDropped)
      .set("n", report.n)
      .nullable("events", hasEvents ? std::optional(dataset.levelTotals[1]) : std::nullopt)
      .set("levels",
           arrayOf(
               dataset.levels,
               [&](const std::string& name) {
                 return Object().set("level", name).set("n", dataset.levelTotals[level++]).take();
               }))
      .set("missing", arrayOf(dataset.missing, [](const MissingCount& missing) {
             return Object().set("column", missing.column).count("rows", missing.rows).take();
           }));
  if (report.setAside > 0) data.set("rowsSetAside", report.setAside);
  if (const auto& survey = report.survey) {
    data.set("survey", Object()
                           .set("strata", survey->strata)
                           .set("clusters", survey->clusters)
                           .set("totalWeight", survey->totalWeight)
                           .take());
  }
  return data.take();
}

}  // namespace lackfit
