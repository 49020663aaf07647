#include "models/worked_roles.hpp"

#include <algorithm>

#include "base/wording.hpp"

namespace lackfit {
namespace {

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

}  // namespace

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

}  // namespace lackfit
