#pragma once

#include <set>

#include "checks/calibration/curves.hpp"
#include "checks/goodness/hosmer_lemeshow.hpp"
#include "checks/goodness/large_sample.hpp"
#include "options/needs.hpp"
#include "resample/bootstrap.hpp"
#include "table/csv/layout.hpp"

namespace lackfit {

enum class Switch { on, off };

struct Options {
  ReadOptions reading{};
  // Without `predictors` and `fitting`, which follow from the formulas.
  Roles roles{};
  std::vector<std::string> formulas{};
  bool firth = false;
  std::optional<SampleKind> sample{};

  Switch search = Switch::on;
  std::size_t validate = 0;
  std::vector<double> thresholds{};

  std::size_t groups = 10;
  bool automaticGroups = false;
  std::optional<Grouping> grouping{};
  std::optional<double> binEps{};

  std::optional<double> df{};
  std::optional<double> dfReduce{};
  double alpha = 0.05;
  Tolerance tolerance{};
  Smooth smooth = Smooth::spline;

  std::size_t bootstrap = 0;
  std::size_t subsamples = 0;
  std::uint64_t seed = 1;

  // A published statistic and its N, in place of a table.
  std::optional<double> statistic{};
  std::optional<double> n{};
  // The names of those that the user set.
  std::set<std::string> given{};
};

// Calls visit(name, field) for each. wasm/api/option_table.ts has their types, ranges and help.
template <typename Visit>
void forEachOption(Options& options, Visit visit) {
  visit("delimiter", options.reading.delimiter);
  visit("decimal", options.reading.decimal);
  visit("headerRow", options.reading.headerRow);
  visit("missing", options.reading.missing);
  visit("notMissing", options.reading.notMissing);
  visit("where", options.roles.where);
  visit("outcome", options.roles.outcome);
  visit("event", options.roles.event);
  visit("prob", options.roles.prob);
  visit("scale", options.roles.scale);
  visit("equation", options.roles.equations);
  visit("risks", options.roles.risks);
  visit("family", options.roles.family);
  visit("level", options.roles.level);
  visit("ref", options.roles.ref);
  for (const RoleSpec& role : roleTable) visit(role.option, options.roles.*role.name);
  visit("horizon", options.roles.horizon);
  visit("competing", options.roles.competing);
  visit("censoring", options.roles.censoring);
  visit("across", options.roles.across);
  visit("dateOrder", options.roles.dateOrder);
  visit("correlation", options.roles.correlation);
  visit("formula", options.formulas);
  visit("firth", options.firth);
  visit("sample", options.sample);
  visit("search", options.search);
  visit("validate", options.validate);
  visit("threshold", options.thresholds);
  visit("groups", options.groups);
  visit("grouping", options.grouping);
  visit("binEps", options.binEps);
  visit("df", options.df);
  visit("dfReduce", options.dfReduce);
  visit("alpha", options.alpha);
  visit("n0", options.tolerance.n0);
  visit("epsilon0", options.tolerance.epsilon0);
  visit("smooth", options.smooth);
  visit("bootstrap", options.bootstrap);
  visit("subsamples", options.subsamples);
  visit("seed", options.seed);
  visit("statistic", options.statistic);
  visit("n", options.n);
}

constexpr double largeN = 25'000;

inline bool isPublished(const Options& options) { return options.statistic || options.n; }
inline bool leavesSampleOpen(const Options& options) {
  return !options.sample && !options.df && !options.dfReduce;
}

inline Estimator estimatorOf(const Options& options) {
  return {options.firth ? Estimator::Penalty::firth : Estimator::Penalty::none};
}

// What holds for the analysis as a whole. `roles` are as they were used, or null for a published
// statistic.
Facts factsOf(const Options& options, const Roles* roles);

// Refuses options that are at odds with each other.
void checkOptions(const Options& options);

// The number of groups asked for, which `automaticGroups` takes from the sample.
std::size_t groupsFor(const Options& options, const Dataset& dataset);

// unused_options.cpp

// A note for the options that were given and played no part.
std::vector<Note> unusedOptionNotes(const Options& options, const Facts& facts);

}  // namespace lackfit
