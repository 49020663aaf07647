#include "models/plan.hpp"

#include "base/wording.hpp"
#include "sample/apply_roles.hpp"
#include "sample/copies.hpp"
#include "sample/extended_table.hpp"
#include "sample/role_columns.hpp"
#include "sample/timeline.hpp"

namespace lackfit {
namespace {

// A remedy for one formula or equation must keep the others, and drop what only a formula takes.
void widen(std::vector<Remedy>& remedies, const std::string& option, std::size_t index,
           const Options& options) {
  for (Remedy& remedy : remedies) {
    bool leavesNoFormula = false;
    for (auto& [name, value] : remedy.options) {
      if (name != "formula" && name != "equation") continue;
      std::vector<std::string> all = name == "formula" ? options.formulas : options.roles.equations;
      auto place =
          name == option ? all.erase(all.begin() + static_cast<std::ptrdiff_t>(index)) : all.end();
      leavesNoFormula =
          leavesNoFormula || (all.empty() && std::holds_alternative<std::monostate>(value));
      if (all.empty()) continue;
      if (const auto* text = std::get_if<std::string>(&value)) all.insert(place, *text);
      value = all;
    }
    if (leavesNoFormula && options.firth) remedy.options.emplace_back("firth", std::monostate{});
    if (leavesNoFormula && options.validate > 0)
      remedy.options.emplace_back("validate", std::monostate{});
  }
}

void readEach(const std::vector<std::string>& texts, const std::string& option,
              const Options& options, const std::function<void(const std::string&)>& read) {
  for (std::size_t i = 0; i < texts.size(); ++i) {
    try {
      read(texts[i]);
    } catch (Refusal& refusal) {
      widen(refusal.detail().remedies, option, i, options);
      throw;
    }
  }
}

std::string trialsNameOf(const Expression& trials) {
  return unwrapped(trials).kind == Expression::Kind::name ? unwrapped(trials).text
                                                          : labelOf(trials);
}

void checkAgrees(const Table& table, const std::optional<std::string>& given,
                 const std::string& own, const std::string& option) {
  if (!given || given == own || handleOf(table, table.find(*given)) == own) return;
  refuse("conflicting-options",
         "The formula's " + option + (option == "trials" ? " are " : " is ") + inQuotes(own) +
             ", but " + inQuotes(*given) + " was chosen as the " + option + ".",
         {{"Use the formula's " + option, {{option, {}}}}});
}

Formula formulaOf(const std::string& text, const Table& table, const FormulaColumns& columns,
                  const Roles& roles) {
  Formula formula = parseFormula(text, columns);
  if (!formula.outcome && !roles.outcome)
    refuseFormula(text, 0, "the outcome must stand left of the ~, as in y ~ age + sex.");
  if (!formula.outcome) {
    formula.outcome = handleOf(table, table.find(*roles.outcome, "outcome"));
    formula.response = writtenName(*formula.outcome);
  }
  checkAgrees(table, roles.outcome, *formula.outcome, "outcome");
  if (formula.trials) checkAgrees(table, roles.trials, trialsNameOf(*formula.trials), "trials");
  if (formula.trials && roles.family != Family::binary)
    refuseFormula(text, 0, "events out of trials describe a binary outcome.");
  if (isOrdered(roles.family) && !formula.intercept) {
    refuseFormula(
        text, 0,
        "an ordered model has an intercept for each cut between levels, which cannot be removed.");
  }
  if (roles.family == Family::nominal && !formula.offsets.empty())
    refuseFormula(text, formula.offsets[0].position, "a nominal model takes no offset.");
  return formula;
}

// The models share their rows, and so their trials.
void takeTrials(Plan& plan) {
  const auto trialsOf = [&](const Formula& formula) {
    return formula.trials ? trialsNameOf(*formula.trials) : plan.roles.trials;
  };
  for (const Formula& formula : plan.formulas)
    if (formula.trials && plan.roles.trials) plan.roles.trials = trialsOf(formula);
  for (const Formula& formula : plan.formulas) {
    if (trialsOf(formula) != trialsOf(plan.formulas[0])) {
      refuseFormula(
          formula.text, 0,
          "its trials must be those of the first formula, " + plan.formulas[0].response + ".");
    }
  }
  if (!plan.formulas.empty()) plan.roles.trials = trialsOf(plan.formulas[0]);
}

// `free` are the columns that no role names or reads.
void takeAllColumns(Plan& plan, std::vector<std::string> free) {
  std::vector<std::string>& across = plan.roles.across;
  if (std::erase(across, "all") == 0) return;
  if (!across.empty())
    refuse("conflicting-options", "Search either all the columns, or some by name.",
           {{"Search all", {{"across", std::vector<std::string>{"all"}}}},
            {"Search those named", {{"across", across}}}});
  for (const Formula& formula : plan.formulas) std::erase(free, formula.outcome);
  for (const WorkedColumn& worked : plan.worked) {
    if (worked.usage != Usage::formula) continue;
    for (const PredictorRole& role : columnsIn(worked.value)) std::erase(free, role.column);
  }
  across = std::move(free);
  plan.roles.isAcrossAll = true;
}

// Nothing for a heading, or for what is likelier a mistyped one.
std::optional<Expression> expressionIn(const Table& table, const std::string& text) {
  const Source source{text, Usage::role, table.names()};
  if (isHeading(source, text)) return std::nullopt;
  try {
    const Expression value = parseValue(source, 0, text.size());
    const std::vector<PredictorRole> read = columnsIn(value);
    const bool readsOne =
        anyOf(read, [&](const PredictorRole& role) { return isHeading(source, role.column); });
    if (value.kind != Expression::Kind::name &&
        (readsOne || text.find_first_of("=<>") != std::string::npos))
      return value;
  } catch (const Refusal&) {
    if (text.find("==") != std::string::npos) throw;
  }
  return std::nullopt;
}

// The outcome, predictions, subgroups and times that are given as expressions. Each goes by its own
// text.
std::vector<WorkedColumn> workedRoles(const Table& table, const Roles& roles,
                                      const FormulaColumns& columns) {
  std::vector<WorkedColumn> worked;
  const auto take = [&](const std::string& text, const std::string& option) {
    std::optional<Expression> value = expressionIn(table, text);
    if (!value) return;
    const Source source{text, Usage::role};
    try {
      resolveNames(*value, source, columns);
    } catch (Refusal& refusal) {
      std::vector<Remedy>& remedies = refusal.detail().remedies;
      if (option == "prob" && roles.prob.size() > 1) remedies.clear();
      for (Remedy& remedy : remedies) remedy.options[0].first = option;
      throw;
    }
    worked.push_back({text, text, Usage::role, std::move(*value)});
  };
  if (roles.outcome) take(*roles.outcome, "outcome");
  for (const std::string& text : roles.prob) take(text, "prob");
  if (roles.by) take(*roles.by, "by");
  if (roles.time) take(*roles.time, "time");
  return worked;
}

bool subtractsDates(const Expression& value, const Table& table) {
  const auto isDate = [&](const Expression& name) {
    return name.kind == Expression::Kind::name &&
           holdsDates(table.head().columns[table.find(name.text)]);
  };
  return value.operands.size() == 2 && value.operands[1].lead == "-" &&
         allOf(value.operands, isDate);
}

}  // namespace

Plan planOf(const Table& file, const Options& options) {
  const Roles& roles = options.roles;
  Plan plan{.roles = roles, .options = options};
  ExtendedTable table(file);
  const auto handle = [&](std::size_t column) { return handleOf(file, column); };
  FormulaColumns columns{
      [&](const std::string& name) { return handleOf(table, table.find(name, "outcome")); },
      eachOf(columnsWithoutRole(file, roles), handle), file.names(),
      [&](const std::string& name) { return levelsIn(table.head().columns[table.find(name)]); }};
  plan.worked = workedRoles(file, roles, columns);
  for (const WorkedColumn& worked : plan.worked) {
    table.add(worked.name, {});
    if (worked.name == roles.time) plan.roles.isTimeInDays = subtractsDates(worked.value, file);
    if (worked.name == roles.by) continue;
    for (const PredictorRole& role : columnsIn(worked.value)) std::erase(columns.free, role.column);
  }
  if (roles.where) {
    const Source source{*roles.where, Usage::condition};
    plan.where = parseValue(source, 0, source.text.size());
    resolveNames(*plan.where, source, columns);
  }
  readEach(roles.equations, "equation", options, [&](const std::string& text) {
    Equation& equation = plan.equations.emplace_back(parseEquation(text, columns));
    resolveNames(equation.value, {equation.text, Usage::equation}, columns);
    addColumns(equation.value, plan.roles.predictors);
  });
  readEach(options.formulas, "formula", options, [&](const std::string& text) {
    const Formula& formula = plan.formulas.emplace_back(formulaOf(text, table, columns, roles));
    addPredictors(formula, plan.roles.predictors);
    for (const std::optional<Expression>& value : {formula.workedOutcome, formula.trials}) {
      if (value && unwrapped(*value).kind != Expression::Kind::name)
        plan.worked.push_back({labelOf(*value), text, Usage::formula, *value});
    }
    // Beside the equation itself, refitting it is recalibration.
    if (std::optional<Note> note = refittedNote(formula); note && roles.equations.empty()) {
      widen(note->remedies, "formula", plan.formulas.size() - 1, options);
      plan.notes.push_back(std::move(*note));
    }
  });
  plan.roles.fitting = !plan.formulas.empty();
  takeTrials(plan);
  takeAllColumns(plan, columns.free);
  return plan;
}

std::vector<Roles> rolesByOutcome(const Plan& plan) {
  if (plan.formulas.empty()) return {plan.roles};
  std::vector<Roles> all;
  for (const Formula& formula : plan.formulas) {
    if (anyOf(all, [&](const Roles& known) { return known.outcome == formula.outcome; })) continue;
    Roles& roles = all.emplace_back(plan.roles);
    roles.outcome = formula.outcome;
    for (const Formula& other : plan.formulas) {
      if (other.outcome == formula.outcome) continue;
      // As a category, so that its words are no mistake.
      addColumns(
          {.kind = Expression::Kind::call,
           .text = "factor",
           .operands = {{.kind = Expression::Kind::name, .text = other.outcome.value_or("")}}},
          roles.predictors);
    }
  }
  return all;
}

std::vector<std::size_t> columnsFor(const Table& table, const Plan& plan) {
  std::vector<PredictorRole> alsoRead;
  if (plan.where) addColumns(*plan.where, alsoRead);
  ExtendedTable extended(table);
  for (const WorkedColumn& worked : plan.worked) {
    extended.add(worked.name, {});
    addColumns(worked.value, alsoRead);
  }
  if (const auto copies = copyColumn(table)) alsoRead.push_back({handleOf(table, *copies)});
  std::vector<std::size_t> columns = columnsFor(extended, rolesByOutcome(plan)[0]);
  std::erase_if(columns, [&](std::size_t column) { return column >= table.names().size(); });
  for (const PredictorRole& role : alsoRead) {
    const std::size_t column = extended.find(role.column);
    if (column < table.names().size()) addOnce(columns, column);
  }
  std::sort(columns.begin(), columns.end());
  return columns;
}

}  // namespace lackfit
