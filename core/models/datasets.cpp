#include "formula/equation.hpp"
#include "formula/formula.hpp"
#include "models/model_set.hpp"
#include "sample/apply_roles.hpp"
#include "sample/extended_table.hpp"
#include "sample/timeline.hpp"

namespace lackfit {
namespace {

void examineTerms(const Plan& plan, Screen& screen) {
  for (std::size_t i = 0; i < plan.equations.size(); ++i) {
    const Equation& equation = plan.equations[i];
    screen.examine({equation.text, Usage::equation}, equation.value,
                   equationName(i, plan.equations.size()));
  }
  for (const Formula& formula : plan.formulas) {
    // A minus may have taken a variable's terms away.
    for (std::size_t i = 0; i < formula.variables.size(); ++i) {
      if (anyOf(formula.terms, [i](const Term& term) { return contains(term, i); }))
        screen.examine({formula.text}, formula.variables[i], labelOf(formula.variables[i]));
    }
    for (const Expression& offset : formula.offsets)
      screen.examine({formula.text}, offset, labelOf(offset));
  }
}

// An outcome such as factor(y, levels = …) brings its order, in which R takes the event to be last.
void takeOrder(const std::vector<std::string>& levels, Roles& roles) {
  if (roles.event || !roles.level.empty() || levels.size() < 2) return;
  if (roles.family != Family::binary) {
    roles.level = levels;
  } else if (levels.size() == 2 && !roles.ref) {
    roles.event = levels[1];
  }
}

}  // namespace

std::vector<std::shared_ptr<const Dataset>> datasetsOf(const Table& file, const Plan& plan,
                                                       const Copy& copy, const Lines& setAside) {
  std::vector<Roles> all = rolesByOutcome(plan);
  Roles counting = plan.roles;
  for (const WorkedColumn& worked : plan.worked)
    if (counting.trials == worked.name) counting.trials.reset();
  ExtendedTable table(file);
  Screen screen(table, counting, copy.rows);
  if (plan.where) screen.choose({*plan.roles.where, Usage::condition}, *plan.where);
  for (const auto& [name, text, usage, value] : plan.worked) {
    Screen::Worked worked = screen.workOut({text, usage}, value);
    if (plan.roles.trials == name) screen.countBy(worked.column);
    for (Roles& roles : all)
      if (worked.isOrdered && roles.outcome == name) takeOrder(worked.column.words, roles);
    table.add(name, std::move(worked.column));
  }
  examineTerms(plan, screen);

  std::vector<std::shared_ptr<const Dataset>> datasets;
  for (const Roles& roles : all) {
    Dataset dataset = applyRoles(table, roles, setAside, screen.screening());
    if (datasets.empty()) {
      dataset.hasDates =
          anyOf(columnsFor(file, plan), [&](std::size_t k) { return holdsDates(file.column(k)); });
      writeLogOdds(table, dataset);
      addEquations(plan.equations, roles.scale, table, dataset);
      dataset.notes.insert(dataset.notes.begin(), plan.notes.begin(), plan.notes.end());
    } else {
      std::erase_if(dataset.notes, [](const Note& note) {
        return note.code == "rows-excluded" || note.code == "missing-kept" ||
               note.bearing != Bearing::none;
      });
    }
    datasets.push_back(shared(std::move(dataset)));
  }
  return datasets;
}

}  // namespace lackfit
