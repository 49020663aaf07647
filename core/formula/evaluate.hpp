#pragma once

#include <string_view>

#include "formula/expression.hpp"
#include "sample/dataset.hpp"

namespace lackfit {

// Arithmetic, comparisons and functions of one number, row by row, as R does them.
class Evaluator {
 public:
  Evaluator(std::string_view formula, const Dataset& dataset)
      : formula_(formula), dataset_(dataset) {}

  // A comparison gives a factor of FALSE and TRUE.
  Variable variable(const Expression& node) const;
  // Refuses a factor, and a value that is not finite.
  Numbers numbers(const Expression& node) const;

  [[noreturn]] void refuse(const Expression& node, const std::string& message) const {
    refuseFormula(formula_, node.position, message);
  }

 private:
  const Variable& column(const Expression& name) const;
  const Expression& onlyArgument(const Expression& call) const;
  std::vector<double> valuesOf(const Expression& node) const;
  std::vector<double> valuesOfCall(const Expression& call) const;
  std::vector<double> valuesOfChain(const Expression& chain) const;
  std::vector<double> matchesOf(const Expression& comparison) const;
  void checkRows(const Expression& node, const std::vector<double>& values,
                 bool allowInfinite) const;

  std::string_view formula_;
  const Dataset& dataset_;
};

}  // namespace lackfit
