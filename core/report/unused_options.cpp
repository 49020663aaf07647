#include "report/unused_options.hpp"

#include "base/wording.hpp"
#include "table/text.hpp"

namespace lackfit {

std::vector<Note> unusedOptionNotes(const Options& options, const Dataset* dataset) {
  const Roles& roles = dataset != nullptr ? dataset->roles : options.roles;
  const bool isBare = dataset != nullptr && originOf(*dataset, 0).kind == Origin::Kind::bareScore &&
                      dataset->predictions.size() == 1 && options.formulas.empty();
  const bool isSupplied = dataset != nullptr && !dataset->predictions.empty() && !roles.expected;
  struct Row {
    bool applies;
    std::string_view options;
    std::string_view because;
  };
  const std::initializer_list<Row> rows{
      {dataset == nullptr,
       "event scale level ref expected threshold grouping binEps smooth search missing notMissing "
       "delimiter decimal encoding headerRow sheet",
       "a published statistic has no rows"},
      {isBare,
       "by threshold groupBy groups grouping binEps df dfReduce n0 epsilon0 smooth search "
       "bootstrap subsamples scale",
       "a score without its risks has only its AUC and its observed rates"},
      {isSurvey(roles), "df dfReduce n0 epsilon0 subsamples",
       "the Hosmer–Lemeshow and large-sample tests do not hold for weighted or clustered rows"},
      {roles.expected.has_value(), "smooth", "a finished table has no curve"},
      {roles.groupBy || roles.expected || roles.risks, "groups",
       "the file says which rows form each group"},
      {!isSupplied, "scale", "there are no predictions to read"},
      {isOrdered(roles.family), "ref", "an ordered outcome has no reference level"},
      {roles.trials.has_value(), "ref level", "the outcome counts events, and has no levels"},
      {roles.family == Family::binary && options.roles.event, "ref level", "the event was named"},
      {options.df.has_value(), "dfReduce", "the degrees of freedom were given"},
      {options.bootstrap + options.subsamples + options.validate == 0, "seed",
       "nothing is drawn at random"},
  };
  std::vector<Note> notes;
  std::set<std::string> open = options.given;
  for (const Row& row : rows) {
    std::vector<std::string> names;
    Remedy removal;
    std::erase_if(open, [&](const std::string& name) {
      if (!row.applies || !isAmong(name, row.options)) return false;
      names.push_back(name);
      removal.options.emplace_back(name, std::monostate{});
      return true;
    });
    if (names.empty()) continue;
    removal.label = names.size() == 1 ? "Leave it out" : "Leave them out";
    notes.push_back({"unused-option",
                     (names.size() == 1 ? "The option " : "The options ") +
                         listed(names, names.size()) + " played no part, as " +
                         std::string(row.because) + ".",
                     {removal}});
  }
  return notes;
}

}  // namespace lackfit
