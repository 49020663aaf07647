#include "base/wording.hpp"
#include "session/read_parts.hpp"

namespace lackfit {
namespace {

using Names = std::span<const std::string_view>;
Names namesOf(SampleKind) { return sampleNames; }
Names namesOf(Family) { return familyNames; }
Names namesOf(Scale) { return scaleNames; }
Names namesOf(Censoring) { return censoringNames; }
Names namesOf(DateOrder) { return dateOrderNames; }
Names namesOf(Smooth) { return smoothNames; }
Names namesOf(Switch) { return switchNames; }
Names namesOf(Grouping) { return groupingNames; }
Names namesOf(TrueModel) { return trueModelNames; }

template <typename Value>
void read(const Json& json, Value& value) {
  if constexpr (std::is_enum_v<Value>) {
    const Names names = namesOf(value);
    const auto name = json.get<std::string>();
    refuseOptionIf(!contains(names, name), "No option can be " + inQuotes(name) + ".");
    value = static_cast<Value>(placeIn(names, name));
  } else if (!std::is_arithmetic_v<Value> || !json.is_string()) {
    // A word in a number's place, such as "auto", leaves the default.
    json.get_to(value);
  }
}

template <typename Value>
void read(const Json& json, std::optional<Value>& value) {
  read(json, value.emplace());
}

void readIfGiven(const Json& given, const char* name, auto& value) {
  if (given.contains(name)) read(given[name], value);
}

}  // namespace

Options draftOf(const Json& given) {
  Options options;
  options.automaticGroups = given.contains("groups") && given["groups"].is_string();
  forEachOption(options, [&](const char* name, auto& field) { readIfGiven(given, name, field); });
  for (const auto& entry : given.items()) options.given.insert(entry.key());
  return options;
}

Options optionsOf(const Json& given) {
  Options options = draftOf(given);
  if (given.contains("n0") && given.contains("epsilon0")) {
    refuse("conflicting-options",
           "n0 and epsilon0 are two ways to give the same tolerance. Give one of them.",
           {removing("Use epsilon0", {"n0"}), removing("Use n0", {"epsilon0"})});
  }
  checkOptions(options);
  // What was published was fitted elsewhere.
  const Roles& roles = options.roles;
  if (!options.sample &&
      (!roles.equations.empty() || roles.risks || roles.time || roles.correlation))
    options.sample = SampleKind::external;
  return options;
}

SimulationOptions simulationOptionsOf(const Json& given) {
  SimulationOptions options{.analysis = draftOf(given)};
  // Here it is the size of each data set, not that behind a published statistic.
  options.analysis.n.reset();
  options.rare = given.value("prevalence", std::string()) == "rare";
  forEachOption(options, [&](const char* name, auto& field) { readIfGiven(given, name, field); });
  refuseOptionIf(!given.contains("n"),
                 "A simulation needs the number of rows in each data set (n).");
  checkSimulation(options);
  for (const auto& [name, design] : {std::pair{"extraPredictors", "scenario"},
                                     {"parameters", "patterns"},
                                     {"noise", "patterns"}}) {
    refuseOptionIf(given.contains(name) && !given.contains(design),
                   "The option " + std::string(name) + " goes only with " + design + ".");
  }
  refuseOptionIf(given.contains("patterns") && !given.contains("parameters"),
                 "The replicates design needs the number of parameters, counting the intercept.");
  refuseOptionIf(given.contains("patterns") && given.contains("subsamples"),
                 "The option subsamples does not go with patterns.");
  return options;
}

}  // namespace lackfit
