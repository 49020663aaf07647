#include "session/runs.hpp"

#include "checks/goodness/test.hpp"
#include "checks/test_table.hpp"

namespace lackfit {
namespace {

std::optional<double> numberAt(const Json& json, const char* key) {
  return json.contains(key) ? std::optional(json[key].get<double>()) : std::nullopt;
}

std::optional<double> valueOf(const Mean& mean) {
  return mean.runs > 0 ? std::optional(mean.value) : std::nullopt;
}

Json sharesJson(const std::map<std::string, double>& shares) {
  Object object;
  for (const auto& [key, share] : shares) object.set(key.c_str(), share);
  return object.take();
}

Json ratesJson(const std::map<std::string, Mean>& means) {
  Object object;
  for (const auto& [key, mean] : means) {
    object.set(
        key.c_str(),
        Object().count("runs", mean.runs).set("rate", mean.value).set("error", mean.error).take());
  }
  return object.take();
}

Json summaryJson(const TestSummary& test) {
  Object object;
  object.count("runs", test.rejection.runs)
      .nullable("mean", valueOf(test.statistic))
      .nullable("variance", test.statistic.variance)
      .set("rejectionRate", test.rejection.value)
      .set("rejectionError", test.rejection.error)
      .set("uncautioned", Object()
                              .count("runs", test.uncautioned.runs)
                              .nullable("rejectionRate", valueOf(test.uncautioned))
                              .take())
      .optional("df", test.df);
  if (test.histogram.empty()) return object.take();
  return object
      .set("histogram", arrayOf(test.histogram,
                                [](const DensityBin& bin) {
                                  return Object()
                                      .set("from", bin.from)
                                      .set("to", bin.to)
                                      .set("density", bin.density)
                                      .set("reference", bin.reference)
                                      .take();
                                }))
      .take();
}

}  // namespace

std::map<std::string, std::vector<Batch>> batchesOf(const Json& json) {
  std::map<std::string, std::vector<Batch>> batches;
  for (const auto& job : json.items()) job.value().get_to(batches[job.key()]);
  return batches;
}

Json runJson(const Run& run) {
  Object tests;
  for (const auto& [key, test] : run.tests) {
    tests.set(key.c_str(), Object()
                               .optional("statistic", test.statistic)
                               .optional("df", test.df)
                               .set("rejection", test.rejection)
                               .flag("cautioned", test.cautioned)
                               .take());
  }

  return Object()
      .set("eventRate", run.eventRate)
      .set("tests", tests.take())
      .optional("epsilon", run.epsilon)
      .optional("epsilon0", run.epsilon0)
      .set("coverage", sharesJson(run.coverage))
      .set("verdict", sharesJson(run.verdict))
      .take();
}

Run runOf(const Json& json) {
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
    if (summary.tests.contains(key)) tests.set(key.c_str(), summaryJson(summary.tests.at(key)));
  }
  Object object;
  object.count("schema", 1)
      .set("settings", std::move(settings))
      .set("description", describe(options))
      .count("runs", summary.eventRate.runs)
      .set("eventRate", summary.eventRate.value)
      .set("tests", tests.take());
  if (summary.epsilon.runs > 0) {
    object.set("epsilon", Object()
                              .set("mean", summary.epsilon.value)
                              .set("error", summary.epsilon.error)
                              .set("epsilon0", summary.epsilon0)
                              .take());
  }
  if (options.trueModel) object.set("coverage", ratesJson(summary.coverage));
  if (!summary.verdict.empty()) object.set("verdict", ratesJson(summary.verdict));
  return object.take();
}

}  // namespace lackfit
