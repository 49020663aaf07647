#include "report/plan.hpp"

#include <algorithm>

#include "base/wording.hpp"
#include "sample/apply_roles.hpp"

namespace lackfit {
namespace {

// What a dot stands for: every column that has no other job.
std::vector<std::string> freeColumns(const Table& table, const Roles& roles) {
  std::vector<bool> taken(table.names().size());
  for (const auto& role : {roles.outcome, roles.freq, roles.trials, roles.weight, roles.strata,
                           roles.cluster, roles.by, roles.groupBy}) {
    if (role) taken[table.find(*role)] = true;
  }
  for (const std::string& prob : roles.prob) taken[table.find(prob)] = true;
  std::vector<std::string> names;
  for (std::size_t column = 0; column < taken.size(); ++column) {
    if (!taken[column] && !table.isRowNames(column)) names.push_back(table.names()[column]);
  }
  return names;
}

}  // namespace

Plan planOf(const Table& table, const Options& options) {
  if (options.formulas.empty()) return {{}, {options.roles}};
  const auto headingOf = [&](const std::string& name) { return table.names()[table.find(name)]; };
  const FormulaColumns columns{headingOf, freeColumns(table, options.roles)};
  const std::optional<std::string> named =
      options.roles.outcome ? std::optional(headingOf(*options.roles.outcome)) : std::nullopt;
  Plan plan{.firth = options.firth};
  Roles common = options.roles;
  common.fitting = true;
  std::vector<std::string> outcomes;
  for (const std::string& text : options.formulas) {
    Formula& formula = plan.formulas.emplace_back(parseFormula(text, columns));
    if (!formula.outcome) formula.outcome = named;
    if (!formula.outcome) {
      refuseFormula(text, 0, "the outcome must stand left of the ~, as in y ~ age + sex.");
    }
    if (named && formula.outcome != named) {
      throw Refusal({.code = "conflicting-options",
                     .message = "The formula's outcome is " + inQuotes(*formula.outcome) +
                                ", but " + inQuotes(*named) + " was chosen as the outcome.",
                     .remedies = {{"Use the formula's outcome", {{"outcome", std::monostate{}}}}}});
    }
    if (isOrdered(common.family) && !formula.intercept) {
      refuseFormula(text, 0,
                    "an ordered model has an intercept for each cut between levels, which cannot "
                    "be removed.");
    }
    if (common.family == Family::nominal && !formula.offsets.empty()) {
      refuseFormula(text, formula.offsets[0].position, "a nominal model takes no offset.");
    }
    addPredictors(formula, common.predictors);
    if (std::find(outcomes.begin(), outcomes.end(), *formula.outcome) == outcomes.end()) {
      outcomes.push_back(*formula.outcome);
    }
  }
  for (const std::string& outcome : outcomes) {
    Roles& roles = plan.roles.emplace_back(common);
    roles.outcome = outcome;
    for (const std::string& other : outcomes) {
      const auto isOther = [&](const PredictorRole& role) { return role.column == other; };
      if (other != outcome &&
          std::none_of(roles.predictors.begin(), roles.predictors.end(), isOther)) {
        roles.predictors.push_back({other, true});
      }
    }
  }
  return plan;
}

std::vector<std::size_t> columnsFor(const Table& table, const Plan& plan) {
  return columnsFor(table, plan.roles[0]);
}

}  // namespace lackfit
