#include "formula/equation.hpp"

namespace lackfit {
namespace {

// Each run of scores with one risk is a term.
std::string writtenRisks(const std::string& column, const Factor& scores,
                         const std::vector<double>& predictions) {
  std::vector<double> risks(scores.levels.size());
  for (std::size_t row = 0; row < predictions.size(); ++row)
    risks[scores.codes[row]] = predictions[row];
  const bool isNumeric = !scores.values.empty();
  std::string sum;
  for (std::size_t first = 0, last = 0; first < risks.size(); first = ++last) {
    while (isNumeric && last + 1 < risks.size() && risks[last + 1] == risks[first]) ++last;
    const std::string least =
        isNumeric ? writtenNumber(scores.values[first]) : writtenText(scores.levels[first]);
    sum += (first == 0 ? "" : " + ") + writtenNumber(risks[first]) + " * (" + column +
           (first == last
                ? " == " + least
                : " >= " + least + " & " + column + " <= " + writtenNumber(scores.values[last])) +
           ")";
  }
  return "(" + sum + ")";
}

// Cells with a percent sign were divided by 100 as they were read.
std::optional<Scale> scaleOfCells(const Column& column, Scale scale) {
  if (column.percent.empty() || scale == Scale::probability || scale == Scale::survival)
    return scale;
  for (std::size_t row = 0; row < column.cells->size(); ++row)
    if ((*column.cells)[row] > 0 && !isPercentAt(column, row)) return std::nullopt;
  return Scale::probability;
}

}  // namespace

std::string logOddsTerm(const std::string& text, Scale scale,
                        const std::vector<double>& probabilities) {
  // It is a name, a call, or in parentheses.
  const std::string enclosed = text.starts_with('(') ? text : "(" + text + ")";
  if (scale == Scale::logit) return "I" + enclosed;
  if (const auto [least, most] = extremesOf(probabilities); least == 0 || most == 1) return "";
  if (scale == Scale::survival) return "qlogis(1 - " + text + ")";
  return scale == Scale::percent ? "qlogis(" + text + "/100)" : "qlogis" + enclosed;
}

void writeLogOdds(const Table& table, Dataset& dataset) {
  for (std::size_t k = 0; k < dataset.origins.size(); ++k) {
    Origin& origin = dataset.origins[k];
    const std::vector<double>& predictions = *dataset.predictions[k].numbers;
    const std::string name = writtenName(dataset.roles.prob[k]);
    if (origin.kind == Origin::Kind::score) {
      origin.logOdds = logOddsTerm(writtenRisks(name, *origin.scores, predictions),
                                   Scale::probability, predictions);
    } else if (origin.kind == Origin::Kind::column) {
      const Column& column = table.column(table.find(dataset.roles.prob[k]));
      const std::optional<Scale> scale =
          scaleOfCells(column, dataset.roles.scale.value_or(Scale::probability));
      if (scale) origin.logOdds = logOddsTerm(name, *scale, predictions);
    }
  }
}

}  // namespace lackfit
