#include "session/write_parts.hpp"

#include "checks/test_table.hpp"

namespace lackfit {
namespace {

std::optional<double> numberAt(const Json& json, const char* key) {
  return json.contains(key) ? std::optional(json[key].get<double>()) : std::nullopt;
}

std::optional<double> valueOf(const Mean& mean) {
  return mean.runs > 0 ? std::optional(mean.value) : std::nullopt;
}

Json rateJson(const Mean& mean) {
  return FIELDS(mean, runs).set("rate", mean.value).set("error", mean.error);
}

Json densityJson(const DensityBin& bin) { return FIELDS(bin, from, to, density, reference); }

Json testRunJson(const TestRun& test) { return FIELDS(test, statistic, df, rejection, cautioned); }

Json summaryJson(const TestSummary& test, std::string_view standing) {
  return Object()
      .unlessEmpty("standing", standing)
      .set("runs", test.rejection.runs)
      .nullable("mean", valueOf(test.statistic))
      .nullable("variance", test.statistic.variance)
      .set("rejectionRate", test.rejection.value)
      .set("rejectionError", test.rejection.error)
      .set("uncautioned", Object()
                              .set("runs", test.uncautioned.runs)
                              .nullable("rejectionRate", valueOf(test.uncautioned)))
      .set("df", test.df)
      .unlessEmpty("histogram", arrayOf(test.histogram, densityJson));
}

}  // namespace

std::map<std::string, std::vector<Batch>> batchesOf(const Json& json) {
  std::map<std::string, std::vector<Batch>> batches;
  for (const auto& job : json.items()) job.value().get_to(batches[job.key()]);
  return batches;
}

Json runJson(const Run& run) {
  return FIELDS(run, eventRate, epsilon, epsilon0)
      .set("tests", objectOf(run.tests, testRunJson))
      .set("coverage", figuresJson(run.coverage))
      .set("verdict", figuresJson(run.verdict));
}

Run readRun(const Json& json) {
  Run run{json.at("eventRate").get<double>(),
          {},
          numberAt(json, "epsilon"),
          numberAt(json, "epsilon0")};
  for (const auto& entry : json.at("tests").items()) {
    const Json& test = entry.value();
    run.tests[entry.key()] = {numberAt(test, "statistic"), numberAt(test, "df"),
                              test.at("rejection").get<double>(), test.at("cautioned").get<bool>()};
  }
  json.at("coverage").get_to(run.coverage);
  json.at("verdict").get_to(run.verdict);
  return run;
}

Json simulationJson(const Summary& summary, const SimulationOptions& options, const Json& given) {
  Json settings = given;
  settings["runs"] = options.runs;
  settings["seed"] = options.analysis.seed;
  settings["alpha"] = options.analysis.alpha;
  if (!given.contains("groups")) settings["groups"] = options.analysis.groups;
  Object tests;
  for (const auto& [key, none] : noTests({})) {
    if (!summary.tests.contains(key)) continue;
    const TestSummary& test = summary.tests.at(key);
    tests.set(key.c_str(),
              summaryJson(test, standingOf(key, test.rejection, options.analysis.alpha)));
  }
  Object object;
  object.set("schema", 1)
      .set("settings", std::move(settings))
      .set("description", describe(options))
      .set("runs", summary.eventRate.runs)
      .set("eventRate", summary.eventRate.value)
      .set("tests", tests);
  if (summary.epsilon.runs > 0) {
    object.set("epsilon", Object()
                              .set("mean", summary.epsilon.value)
                              .set("error", summary.epsilon.error)
                              .set("epsilon0", summary.epsilon0));
  }
  if (options.trueModel) object.set("coverage", objectOf(summary.coverage, rateJson));
  if (!summary.verdict.empty()) object.set("verdict", objectOf(summary.verdict, rateJson));
  return object;
}

}  // namespace lackfit
