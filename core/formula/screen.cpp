#include "formula/formula.hpp"

#include "base/limits.hpp"
#include "base/wording.hpp"
#include "formula/function_entries.hpp"
#include "formula/functions.hpp"
#include "formula/names.hpp"
#include "sample/steps.hpp"

namespace lackfit {
namespace {

bool needsScreening(const Expression& node) {
  return isBlindToMissing(node) || hasTrait(node, summarises) ||
         (hasTrait(node, makesMissing) && node.operands.size() > 1) ||
         (node.kind == Expression::Kind::truth && std::isnan(node.number));
}

// Of a spline or a polynomial, the value of its x.
Value valueOfTerm(const Expression& term, const Evaluator& evaluator) {
  const Function* function = functionOf(term);
  if (function == nullptr || function->basis == nullptr)
    return evaluator.perRow(evaluator.value(term), term);
  const Call call(term, function->parameters, evaluator);
  if (hasTrait(term, summarises)) placeKnots(call);
  return evaluator.perRow(call.value("x"), call["x"]);
}

bool lacksValue(const Variable& variable, std::size_t row) {
  return variable.numbers ? isMissing((*variable.numbers)[row])
                          : variable.factor->codes[row] == noLevel;
}

}  // namespace

// A count that cannot be one is refused later, by its line.
Numbers Screen::counts() const {
  std::vector<Numbers> columns;
  if (trials_) columns.push_back(trials_);
  for (const auto& name : {roles_.freq, roles_.trials})
    if (name) columns.push_back(rows_.table().column(rows_.table().find(*name)).cells);
  if (columns.empty()) return nullptr;
  std::vector<double> counts(rows_.size(), 1);
  for (const Numbers& column : columns) {
    for (std::size_t row = 0; row < counts.size(); ++row) {
      const double cell = (*column)[rows_.tableRow(row)];
      counts[row] *= cell > 0 ? std::min(std::ceil(cell), limits::totalFrequency) : 0;
    }
  }
  return shared(std::move(counts));
}

Dataset Screen::datasetFor(const Expression& expression) const {
  const Table& table = rows_.table();
  Dataset dataset{.rows = rows_.size(), .trials = counts(), .lineOf = rows_.lineFinder()};
  dataset.roles.predictors = columnsIn(expression);
  dataset.roles.dateOrder = roles_.dateOrder;
  RoleColumns assigned;
  for (PredictorRole& role : dataset.roles.predictors) {
    assigned.predictors.push_back(table.find(role.column));
    role.mayLack = true;
  }
  const double cells =
      static_cast<double>(dataset.rows) * static_cast<double>(assigned.predictors.size() + 3);
  limits::checkMemory(table.loadedBytes() + cells * sizeof(double),
                      "Working out " + inQuotes(labelOf(expression)));
  checkPredictors(table, assigned, dataset.roles);
  readVariables(rows_, assigned, dataset);
  return dataset;
}

void Screen::choose(Source source, const Expression& condition) {
  const Dataset dataset = datasetFor(condition);
  const Evaluator evaluator(source.text, dataset, source.usage);
  const Numbers holds = evaluator.perRow(evaluator.numeric(condition), condition).numbers;
  screening_.notes = evaluator.codeNotes();
  screening_.chosen.resize(rows_.table().rows());
  for (std::size_t row = 0; row < holds->size(); ++row) {
    const double truth = (*holds)[row];
    if (truth != 0 && truth != 1 && !std::isnan(truth)) {
      evaluator.refuse(
          condition,
          "it must be true or false in each row, as age >= 50 is, but it gives numbers such as " +
              figure(truth) + ".");
    }
    screening_.chosen[rows_.tableRow(row)] = truth == 1;
    screening_.undecided += std::isnan(truth) ? 1 : 0;
  }
  rows_.keepRows(screening_.chosen);
  if (rows_.size() > 0) return;
  refuse("no-chosen-rows",
         "The condition " + inQuotes(source.text) + " holds in none of the " +
             counted(dataset.rows, "row") + ". Correct it, or do without.",
         {{"Use all the rows", {{"where", {}}}}});
}

void Screen::examine(Source source, const Expression& term, const std::string& label) {
  if (!anyNode(term, needsScreening)) return;
  Dataset dataset = datasetFor(term);
  dataset.summaries = screening_.summaries;
  const Evaluator evaluator(source.text, dataset, source.usage);
  const Value value = valueOfTerm(term, evaluator);
  screening_.summaries = evaluator.summaries();
  for (std::size_t row = 0; row < dataset.rows; ++row) {
    if (!isMissingAt(value, row)) continue;
    const auto mark = [&](const std::string& cause) {
      screening_.lacking.try_emplace(cause, rows_.table().rows())
          .first->second[rows_.tableRow(row)] = true;
    };
    bool isExplained = false;
    for (const Variable& variable : dataset.incomplete) {
      if (!lacksValue(variable, row)) continue;
      mark(variable.name);
      isExplained = true;
    }
    if (!isExplained) mark(label);
  }
}

Screen::Worked Screen::workOut(Source source, const Expression& expression) const {
  const Dataset dataset = datasetFor(expression);
  const Evaluator evaluator(source.text, dataset, source.usage);
  const Value given = evaluator.perRow(evaluator.value(expression), expression);
  const Value value =
      given.type == Value::Type::logical ? evaluator.asFactor(given, expression) : given;
  const Factor factor = value.factor ? withoutEmptyLevels(*value.factor) : Factor{};
  Column column{.words = factor.levels, .missingCount = rows_.table().rows()};
  column.cells->assign(column.missingCount, missingCell());
  for (std::size_t row = 0; row < dataset.rows; ++row) {
    if (isMissingAt(given, row)) continue;
    if (given.numbers && !std::isfinite((*given.numbers)[row]))
      evaluator.refuseRow(expression, row);
    (*column.cells)[rows_.tableRow(row)] =
        value.factor ? wordCell(factor.codes[row]) : (*value.numbers)[row] + 0.0;
    --column.missingCount;
    if (value.factor && column.textCount++ == 0)
      column.firstText = {rows_.tableRow(row), factor.levels[factor.codes[row]]};
  }
  return {std::move(column), given.type == Value::Type::factor};
}

}  // namespace lackfit
