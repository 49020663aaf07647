#include "base/wording.hpp"
#include "numeric/quantiles.hpp"
#include "sample/guess.hpp"
#include "sample/headings.hpp"
#include "sample/steps.hpp"

namespace lackfit {
namespace {

bool isCutOfPredictions(const Dataset& dataset) {
  const std::vector<double>& p = *dataset.predictions[0].numbers;
  std::array<Extremes, 2> sides;
  for (std::size_t row = 0; row < dataset.rows; ++row)
    widen(sides[(*dataset.events)[row] > 0 ? 1 : 0], p[row]);
  const auto& [others, events] = sides;
  return others.most >= 0 && events.most >= 0 &&
         (others.most <= events.least || events.most <= others.least);
}

// A true probability that is never below ½ would go with one predicted class only.
bool looksLikeConfidence(const Table& table, const Dataset& dataset) {
  const std::vector<double>& p = *dataset.predictions[0].numbers;
  if (anyOf(p, [](double one) { return one < 0.5; })) return false;
  const auto holdsClasses = [&](std::size_t i) {
    return isPredictedClass(table, i) && !distinctCells(table.head().columns[i], 1);
  };
  return anyOf(freeColumns(table, dataset.roles), holdsClasses);
}

// Those in use whose numbers are amounts, and neither counts nor the names of groups.
Columns measuredColumns(const RoleColumns& assigned) {
  Columns columns = assigned.columns;
  std::erase(columns, assigned.outcome);
  for (const char* role : {"freq", "trials", "expected", "strata", "cluster", "over"})
    std::erase(columns, assigned.of[role]);
  for (const std::size_t column : assigned.across)
    if (!contains(assigned.needed, column)) std::erase(columns, column);
  return columns;
}

}  // namespace

void noteDoubts(const Table& table, const RoleColumns& assigned, const Roles& given,
                Dataset& dataset) {
  append(dataset.notes, table.remarks().notes);
  append(dataset.notes, likelyCodeNote(table, measuredColumns(assigned)));
  append(dataset.notes, frequencyNote(table, dataset.roles));
  if (assigned.prob.empty() || dataset.family != Family::binary) return;
  const std::string& outcome = table.names()[assigned.outcome];
  const std::string& name = table.names()[assigned.prob[0]];
  const Remedy confirm{"Use " + inQuotes(name) + " as the predictions",
                       {{"prob", dataset.roles.prob[0]}}};

  if (!assigned.of["trials"] &&
      (namesPredictedClass(outcome, table.names()) || namesPrediction(outcome)) &&
      isCutOfPredictions(dataset)) {
    dataset.doubt =
        Doubt{{"doubtful-roles", "The outcome " + inQuotes(outcome) + " is just " + inQuotes(name) +
                                     " cut at a threshold: it is the model's decision, not what "
                                     "happened. Choose the column of observed outcomes."}};
  } else if (looksLikeConfidence(table, dataset)) {
    const std::string message =
        "No value of " + inQuotes(name) +
        " is below ½, and the file has a column of predicted classes. "
        "It looks like confidence in the predicted label, not the event's probability. Export that "
        "instead, as from predict_proba or raw_score=True.";
    if (given.prob.empty()) {
      dataset.doubt = Doubt{{"doubtful-roles", message, {confirm}}};
    } else {
      dataset.notes.push_back({"looks-like-confidence", message});
    }
  } else if (!given.scale && !dataset.roles.risks && !table.isRowNames(assigned.prob[0]) &&
             dataset.roles.scale == Scale::probability && scaleNamedBy(name) == Scale::percent) {
    dataset.doubt = Doubt{{"doubtful-roles",
                           "Column " + inQuotes(name) +
                               " is named as a percentage, but no value is above 1. Read as "
                               "probabilities, it is far from the outcomes. Say which it holds.",
                           {readAs(Scale::percent), readAs(Scale::probability)}},
                          true};
  } else if (given.prob.empty() && !namesPrediction(name) &&
             !levelPredictedBy(table, assigned.prob[0], assigned.outcome, dataset.levels)) {
    Note note{"doubtful-roles",
              "Column " + inQuotes(name) +
                  " was taken as the predictions only because of the range of its values, "
                  "and it is far from the outcomes. It may be something else, such as a ratio."};
    Roles raw = dataset.roles;
    raw.prob.clear();
    append(note.remedies, formulaRemedy(table, raw));
    note.remedies.push_back(confirm);
    dataset.doubt = {std::move(note), true};
  }
  if (dataset.doubt) dataset.doubt->note.bearing = Bearing::doubtfulRoles;
}

}  // namespace lackfit
