#include "sample/doubts.hpp"

#include <array>
#include "numeric/wording.hpp"
#include "sample/headings.hpp"
#include "sample/suggestions.hpp"

namespace lackfit {
namespace {

bool isCutOfPredictions(const Sample& sample) {
  const std::vector<double>& p = *sample.predictions[0].numbers;
  std::array<double, 2> least{2, 2};
  std::array<double, 2> most{-1, -1};
  for (std::size_t row = 0; row < sample.rows; ++row) {
    const std::size_t side = (*sample.events)[row] > 0 ? 1 : 0;
    least[side] = std::min(least[side], p[row]);
    most[side] = std::max(most[side], p[row]);
  }
  return most[0] >= 0 && most[1] >= 0 && (most[0] <= least[1] || most[1] <= least[0]);
}

// A true probability that is never below ½ would go with one predicted class only.
bool looksLikeConfidence(const Table& table, const Sample& sample) {
  const std::vector<double>& p = *sample.predictions[0].numbers;
  if (std::any_of(p.begin(), p.end(), [](double one) { return one < 0.5; })) return false;
  const auto holdsClasses = [&](std::size_t i) {
    return isPredictedClass(table, i) && !distinctCells(table.head().columns[i], 1);
  };
  return !where(freeColumns(table, sample.roles), holdsClasses).empty();
}

}  // namespace

void noteDoubts(const Table& table, const Cast& cast, const Roles& given, Sample& sample) {
  if (std::optional<Note> note = frequencyNote(table, sample.roles))
    sample.notes.push_back(std::move(*note));
  if (cast.prob.empty() || sample.family != Family::binary) return;
  const std::string& outcome = table.names()[cast.outcome];
  const std::string& name = table.names()[cast.prob[0]];
  const Remedy confirm{"Use " + inQuotes(name) + " as the predictions",
                       {{"prob", sample.roles.prob[0]}}};

  if (!cast.trials && (namesPredictedClass(outcome, table.names()) || namesPrediction(outcome)) &&
      isCutOfPredictions(sample)) {
    sample.doubt = {
        {"doubtful-roles", "The outcome " + inQuotes(outcome) + " is just " + inQuotes(name) +
                               " cut at a threshold: it is the model's decision, not what "
                               "happened. Choose the column of observed outcomes."}};
  } else if (looksLikeConfidence(table, sample)) {
    const std::string message =
        "No value of " + inQuotes(name) +
        " is below ½, and the file has a column of predicted classes. "
        "It looks like confidence in the predicted label, not the event's probability. Export that "
        "instead, as from predict_proba or raw_score=True.";
    if (given.prob.empty()) {
      sample.doubt = {{"doubtful-roles", message, {confirm}}};
    } else {
      sample.notes.push_back({"looks-like-confidence", message});
    }
  } else if (given.prob.empty() && !namesPrediction(name) &&
             !levelPredictedBy(table, cast.prob[0], cast.outcome, sample.levels)) {
    Note note{"doubtful-roles",
              "Column " + inQuotes(name) +
                  " was taken as the predictions only because of the range of its values, "
                  "and it is far from the outcomes. It may be something else, such as a ratio."};
    Roles raw = sample.roles;
    raw.prob.clear();
    if (std::optional<Remedy> fit = formulaRemedy(table, raw))
      note.remedies.push_back(std::move(*fit));
    note.remedies.push_back(confirm);
    sample.doubt = {std::move(note), true};
  }
}

}  // namespace lackfit
