#pragma once

#include "formula/basis.hpp"
#include "formula/call.hpp"

namespace lackfit {

enum FunctionTrait : unsigned {
  // A word among the numbers of its argument is no mistake.
  takesLabels = 1,
  // It can have a value where an argument is missing.
  seesMissing = 2,
  // With further arguments, it can be missing where none of them is.
  makesMissing = 4,
  // Its value in one row depends on the other rows.
  summarises = 8,
  // It only declares categories, and perhaps their order.
  declaresFactor = 16,
};

// An entry of the one table of functions, which serves formulas, equations and conditions.
struct Function {
  // With spaces between: its names, the usual one first; and its parameters.
  std::string_view names;
  std::string_view parameters;
  // It has one of these.
  double (*ofNumber)(double) = nullptr;
  Value (*ofCall)(const Call&) = nullptr;
  Basis (*basis)(const Call&) = nullptr;
  unsigned traits = 0;
};

// Null unless the node calls a known function. A prefix such as splines:: or np. is ignored.
const Function* functionOf(const Expression& node);
bool isFunctionName(const std::string& name);
bool hasTrait(const Expression& node, unsigned traits);
bool calls(const Expression& node, std::string_view name);

Value valueOfCall(const Expression& node, const Evaluator& evaluator);

}  // namespace lackfit
