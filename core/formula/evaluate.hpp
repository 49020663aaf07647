#pragma once

#include "formula/expression.hpp"
#include "formula/value.hpp"

namespace lackfit {

// Works expressions out over a dataset's rows, as R does.
class Evaluator {
 public:
  Evaluator(std::string_view text, const Dataset& dataset, Usage usage = Usage::formula)
      : source_{text, usage}, dataset_(dataset), summaries_(dataset.summaries) {}

  Value value(const Expression& node) const;
  // Text serves as numbers where it is labels of numbers, yes and no, or dates.
  Value numeric(const Expression& node) const { return asNumbers(value(node), node); }
  Value asNumbers(const Value& value, const Expression& node) const;
  Value asFactor(const Value& value, const Expression& node) const;
  // A lone constant is repeated for each row.
  Value perRow(const Value& value, const Expression& node) const;

  // These two refuse a row without a finite value. A comparison gives a factor of FALSE and TRUE.
  Variable variableOf(const Value& value, const Expression& node) const;
  Numbers numbers(const Expression& node) const {
    return completeRows(numeric(node), node).numbers;
  }
  // Names the innermost part of the node that has no finite value in this row.
  [[noreturn]] void refuseRow(const Expression& node, std::size_t row) const;

  // Taken once, and the same from then on, even where rows have been left out since.
  std::vector<double> summary(const Expression& call,
                              const std::function<std::vector<double>()>& take) const;
  const Summaries& summaries() const { return summaries_; }

  // A node that depends on all the rows says what it came to, so that `written`, which follows its
  // evaluation, gives text that means the same on other rows. That text can stand beside any
  // operator.
  void fix(const Expression& node, std::string text) const { fixed_[&node] = std::move(text); }
  std::string written(const Expression& node) const;

  // For each labelled column whose codes it has used as numbers.
  std::vector<Note> codeNotes() const;

  const Dataset& dataset() const { return dataset_; }
  Usage usage() const { return source_.usage; }
  [[noreturn]] void refuse(const Expression& node, const std::string& message) const {
    refuseIn(source_, node.position, message);
  }

 private:
  Value column(const Expression& name) const;
  Value completeRows(const Value& value, const Expression& node) const;

  Source source_;
  const Dataset& dataset_;
  mutable Summaries summaries_;
  mutable Replacements fixed_;
  mutable std::map<std::string, std::shared_ptr<const Factor>> coded_;
};

// operators.cpp

Value valueOfUnary(const Expression& node, const Evaluator& evaluator);
Value valueOfChain(const Expression& chain, const Evaluator& evaluator);

// As `combined`, but it refuses lists whose lengths do not go together.
Value paired(const Value& left, const Value& right, double (*of)(double, double),
             const Expression& node, const Evaluator& evaluator);

// For each of the constants, the level of the factor that it names, or −1. A formula and a
// condition refuse text that looks mistyped.
std::vector<double> levelsNamed(const Factor& factor, const Value& constants,
                                const Expression& node, const Evaluator& evaluator);

// From `from` towards `to`.
Value sequenceOf(double from, double to, double step, const Expression& node,
                 const Evaluator& evaluator);

}  // namespace lackfit
