#include "checks/model_checks.hpp"
#include "checks/search/candidates.hpp"

namespace lackfit {
namespace {

std::optional<Mending> mendingOf(const Candidate& candidate, const Model& model) {
  const Dataset& dataset = *model.dataset;
  // A term for each class would force every group's total, and one for a column that lacks values
  // would drop rows.
  if (dataset.followUp || (!candidate.conditions.empty() && candidate.drift != Drift::step) ||
      (candidate.along.size() == 1 &&
       (missingCountOf(candidate.along[0]) > 0 || candidate.along[0].isDate)) ||
      (candidate.kind == FaultKind::level &&
       (candidate.columns[0] != dataset.roles.by || dataset.roles.by == dataset.roles.groupBy)))
    return {};
  if (model.formula) return mendFormula(candidate, *model.formula, designOf(model)->matrix());
  if (model.origin.logOdds.empty() || !dataset.roles.outcome) return {};
  return mendPredictions(candidate, *dataset.roles.outcome, model.origin.logOdds);
}

void addMended(SearchFinding& finding, const Model& model, const Options& options) {
  const std::optional<Mending> mending = mendingOf(finding.candidate, model);
  if (!mending) return;
  std::vector<std::string> formulas = options.formulas;
  if (contains(formulas, mending->formula)) {
    finding.mended = mending->formula;
    return;
  }
  formulas.push_back(mending->formula);
  Remedy& remedy = finding.remedies.emplace_back(Remedy{mending->label, {{"formula", formulas}}});
  // Beside a formula, predictions are no longer guessed.
  const std::vector<std::string>& used = model.dataset->roles.prob;
  if (options.roles.prob.empty() && !used.empty()) remedy.options.emplace_back("prob", used);
}

}  // namespace

void addRemedies(SearchFinding& finding, const Model& model, const Options& options,
                 const std::vector<std::string>& searched, bool mayRecalibrate) {
  const Candidate& candidate = finding.candidate;
  std::vector<Remedy>& remedies = finding.remedies;
  if (mayRecalibrate) addMended(finding, model, options);
  if (candidate.drift == Drift::step) {
    const Condition& since = candidate.conditions[0];
    if (remedies.empty()) remedies.push_back({model.formula ? "Refit" : "Look"});
    const std::string& start = since.bins->labels[since.first];
    remedies[0].label +=
        since.bins->kind == Bins::Kind::ranges
            ? " on the rows with " + since.bins->column + " " + start.substr(0, start.find(", to "))
            : " on the rows since " + start;
    if (remedies[0].label.starts_with("Look")) remedies[0].label.replace(0, 7, "Show");
    remedies[0].options.emplace_back("where", narrowed(options.roles, whereOf(candidate)));
  }
  // To choose rows would refit a formula on them.
  if (candidate.kind == FaultKind::pocket)
    remedies.push_back(
        options.formulas.empty()
            ? Remedy{"Show those rows alone",
                     {{"where", narrowed(options.roles, whereOf(candidate))}, {"across", {}}}}
            : Remedy{"Show those rows beside the rest", {{"by", whereOf(candidate)}}});
  for (const std::string& column : candidate.foreign) {
    std::vector<std::string> others = searched;
    std::erase(others, column);
    remedies.push_back({"Leave " + column + " out of the search",
                        {{"across", others.empty() ? OptionValue() : others}}});
  }
}

}  // namespace lackfit
