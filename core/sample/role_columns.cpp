#include "sample/role_columns.hpp"

#include "base/wording.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

void checkCombination(const Roles& roles) {
  const bool binary = roles.family == Family::binary;
  refuseIf(roles.expected && !roles.trials,
           "A finished table of groups needs each group's size too: name the column of trials.",
           "Do without expected counts", {"expected"});
  refuseIf(roles.expected && (roles.fitting || !roles.prob.empty()),
           "Expected counts take the place of predictions or a formula, so give only one of these.",
           "Do without expected counts", {"expected"});
  refuseIf(roles.expected && roles.freq,
           "A finished table has one group a row, so frequencies do not apply to it.",
           "Do without frequencies", {"freq"});
  refuseIf(roles.trials && !binary,
           "Events out of trials describe a binary outcome. For more levels, give a row for each "
           "level with its frequency.",
           "Do without trials", {"trials"});
  refuseIf(roles.trials && roles.event,
           "With trials the outcome column counts the events, so no level can be the event.",
           "Do without an event level", {"event"});
  refuseIf(roles.event && !binary,
           "Only a binary outcome has an event. With more levels, name a reference level instead.",
           "Do without an event level", {"event"});
}

class RoleFinder {
 public:
  explicit RoleFinder(const Table& table) : table_(table) {}

  // A role with a `noun` cannot share its column with another such.
  std::size_t find(std::string& name, std::string_view option, const std::string& noun = "") {
    const std::size_t column = table_.find(name, option);
    name = handleOf(table_, column);
    std::string& other = nouns_[column];
    if (!other.empty() && !noun.empty() && other != noun) {
      refuseColumn(table_.names()[column], "conflicting-options",
                   "Column " + inQuotes(table_.names()[column]) + " cannot be both " + other +
                       " and " + noun + ". Choose another for one of them.");
    }
    if (other.empty()) other = noun;
    return column;
  }

  std::optional<std::size_t> find(std::optional<std::string>& name, std::string_view option,
                                  const std::string& noun = "") {
    return name ? std::optional(find(*name, option, noun)) : std::nullopt;
  }

  std::vector<std::size_t> columns() const {
    return eachOf(nouns_, [](const auto& entry) { return entry.first; });
  }

 private:
  const Table& table_;
  std::map<std::size_t, std::string> nouns_;
};

// As "end" does in a time of (end - start) / 365.25.
bool endsFollowUp(const std::string& name, const Roles& roles) {
  const auto bare = [](const std::string& text) { return replaced(text, {" ", "(", "`"}, ""); };
  return roles.time && bare(*roles.time).starts_with(bare(name) + "-");
}

}  // namespace

std::string handleOf(const Table& table, std::size_t column) {
  const std::vector<std::string>& names = table.names();
  return countOf(names, names[column]) == 1 ? names[column] : std::to_string(column + 1);
}

std::vector<std::size_t> columnsWithoutRole(const Table& table, const Roles& roles) {
  std::vector<std::size_t> columns;
  for (std::size_t column = 0; column < table.names().size(); ++column) {
    // Beside the copy's number, mice and Stata write the row's.
    const bool isBookkeeping =
        roles.imputation && isAmong(table.names()[column], ".id _mi_id _mi_miss _mi");
    if (!table.isRowNames(column) && !isBookkeeping && !endsFollowUp(table.names()[column], roles))
      columns.push_back(column);
  }
  std::vector<std::optional<std::string>> taken(roles.prob.begin(), roles.prob.end());
  taken.push_back(roles.outcome);
  for (const RoleSpec& role : roleTable) taken.push_back(roles.*role.name);
  for (const std::optional<std::string>& name : taken) {
    try {
      if (name) std::erase(columns, table.find(*name));
    } catch (const Refusal&) {
      // It is worked out, or is mistyped and refused later.
    }
  }
  return columns;
}

RoleColumns roleColumnsOf(const Table& table, Roles& roles) {
  checkCombination(roles);
  RoleFinder finder(table);
  RoleColumns assigned;
  // A remedy cannot mend a name inside a formula, or one among several.
  assigned.outcome =
      finder.find(roles.outcome, roles.fitting ? "" : "outcome", "the outcome").value_or(0);
  for (std::string& name : roles.prob) {
    assigned.prob.push_back(
        finder.find(name, roles.prob.size() == 1 ? "prob" : "", "the predictions"));
  }
  for (PredictorRole& role : roles.predictors)
    if (!role.mayLack) finder.find(role.column, "");
  for (const bool dropsRow : {true, false}) {
    for (const RoleSpec& role : roleTable) {
      if (role.dropsRow == dropsRow)
        assigned.of[role.option] =
            finder.find(roles.*role.name, role.option, role.noun != nullptr ? role.noun : "");
    }
    if (dropsRow) assigned.needed = finder.columns();
  }
  for (PredictorRole& role : roles.predictors)
    assigned.predictors.push_back(finder.find(role.column, ""));
  const auto refusePartOfOutcome = [&](std::size_t column, const std::string& name,
                                       const std::string& remedy, const std::string& option) {
    refuseIf(
        column == assigned.outcome || column == assigned.of["time"] || endsFollowUp(name, roles),
        "Column " + inQuotes(name) + " is part of the outcome, and would convict any model.",
        remedy, {option});
  };
  if (const std::optional<std::size_t> over = assigned.of["over"])
    refusePartOfOutcome(*over, *roles.over, "Do not check over time", "over");
  const std::vector<std::size_t> free =
      roles.isAcrossAll ? columnsWithoutRole(table, roles) : std::vector<std::size_t>();
  for (std::string name : roles.across) {
    const std::size_t column = table.find(name, roles.across.size() == 1 ? "across" : "");
    if (roles.isAcrossAll && (!contains(free, column) || table.head().columns[column].fault))
      continue;
    refusePartOfOutcome(column, name, "Do not search other columns", "across");
    assigned.across.push_back(finder.find(name, ""));
  }
  assigned.columns = finder.columns();
  return assigned;
}

}  // namespace lackfit
