#include "base/wording.hpp"
#include "formula/equation.hpp"
#include "formula/functions.hpp"
#include "sample/selection.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

using Kind = Expression::Kind;
using Literals = std::vector<const Expression*>;

void addLiterals(const Expression& given, Literals& literals) {
  const Expression& node = unwrapped(given);
  if (node.kind == Kind::text || node.kind == Kind::number) literals.push_back(&node);
  if (!calls(node, "c")) return;
  for (const Expression& operand : node.operands) addLiterals(operand, literals);
}

void findComparisons(const Expression& node, std::map<std::string, Literals>& byColumn) {
  for (const Expression& operand : node.operands) findComparisons(operand, byColumn);
  if (!isAmong(operatorOf(node), "== != %in%")) return;
  for (const std::size_t side : {0, 1}) {
    const Expression& subject = unwrapped(node.operands[side]);
    if (subject.kind == Kind::name) addLiterals(node.operands[1 - side], byColumn[subject.text]);
  }
}

void checkColumn(const Variable& column, const Literals& literals, const Equation& equation,
                 const std::string& name, const Table& table, Dataset& dataset) {
  // Rows that were left out show how the file spells its values, too.
  const Factor inFile =
      Selection(table).factor(table.find(column.name), 100'000).value_or(*column.factor);
  const auto occurs = [&](const Expression* literal) {
    return levelOf(inFile, literal->text).has_value();
  };
  const bool isMiscoded = inFile.levels.size() > 1 && noneOf(literals, occurs);
  std::vector<std::string> absent;
  std::vector<std::string> unnamed = column.factor->levels;
  for (const Expression* literal : literals) {
    if (const auto level = levelOf(inFile, literal->text)) {
      std::erase(unnamed, inFile.levels[*level]);
    } else if (isMiscoded || hasLookalike(inFile, literal->text)) {
      refuseIn({equation.text, Usage::equation}, literal->position,
               noSuchValue(inFile, literal->text));
    } else {
      addOnce(absent, literal->text);
    }
  }
  const bool namesSeveral = unnamed.size() + 2 <= column.factor->levels.size();
  if (!absent.empty()) {
    dataset.notes.push_back(
        {"absent-level", name + " has a term for " + quotedList(absent) + " in column " +
                             inQuotes(column.name) +
                             ", which no row has. Check the spelling: the values are " +
                             quotedList(inFile.levels) + "."});
  } else if (namesSeveral && unnamed.size() > 1) {
    dataset.notes.push_back({"unnamed-levels", name + " has no term for " + quotedList(unnamed) +
                                                   " in column " + inQuotes(column.name) +
                                                   ", so they all count as its reference level."});
  }
}

// Such a term adds nothing. Where the column has two codes, the paper's must be others.
void checkNumberIsHeld(const Expression& node, const std::string& name, const Table& table,
                       const Evaluator& evaluator, std::vector<Note>& notes) {
  for (const Expression& operand : node.operands)
    checkNumberIsHeld(operand, name, table, evaluator, notes);
  if (operatorOf(node) != "==") return;
  const Expression& subject = unwrapped(node.operands[0]);
  if (subject.kind != Kind::name || !evaluator.value(subject).numbers ||
      evaluator.value(node.operands[1]).perRow)
    return;
  if (contains(*evaluator.value(node).numbers, 1)) return;
  const std::string value = labelOf(node.operands[1]);
  if (const std::optional<Factor> codes = Selection(table).factor(table.find(subject.text), 2);
      codes && codes->levels.size() == 2 && !levelOf(*codes, value)) {
    evaluator.refuse(node.operands[1], noSuchValue(*codes, value));
  }
  notes.push_back({"absent-level", name + " has a term for " + labelOf(node) +
                                       ", which holds in no row. Check the column's coding."});
}

}  // namespace

void checkComparedValues(const Equation& equation, const std::string& name, const Table& table,
                         const Evaluator& evaluator, Dataset& dataset) {
  checkNumberIsHeld(equation.value, name, table, evaluator, dataset.notes);
  std::map<std::string, Literals> byColumn;
  findComparisons(equation.value, byColumn);
  for (const auto* columns : {&dataset.predictors, &dataset.incomplete}) {
    for (const Variable& column : *columns) {
      const Literals& literals = byColumn[column.name];
      if (column.factor && !literals.empty())
        checkColumn(column, literals, equation, name, table, dataset);
    }
  }
}

}  // namespace lackfit
