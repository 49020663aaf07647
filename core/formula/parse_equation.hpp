#pragma once

#include "formula/names.hpp"

namespace lackfit {

// A published model, which is worked out and never fitted.
struct Equation {
  // As it was typed; or, for a table of coefficients, as that was written out.
  std::string text;
  // What stood before its = sign, such as logit(p), in lower case.
  std::string result;
  Expression value;
  // Where the statement that gives the result begins, and where its value begins and ends.
  std::size_t from = 0;
  std::size_t valueFrom = 0;
  std::size_t to = 0;
};

// The names are left as they were typed. Further statements may define some of them.
Equation parseEquation(std::string_view text, const FormulaColumns& columns = {});

[[noreturn]] inline void refuseEquation(const Equation& equation, const std::string& message,
                                        std::vector<Remedy> remedies = {}) {
  refuseIn({equation.text, Usage::equation}, equation.value.position, message, std::move(remedies));
}

// The equation with that statement as `opening`, its value and a closing parenthesis.
Remedy restating(const Equation& equation, const std::string& opening);

// coefficient_table.cpp

// The equation of a pasted table of coefficients, as SPSS, SAS, Stata, R or a paper prints it.
// Nothing if the text is no such table.
std::optional<std::string> equationOfTable(std::string_view text, const FormulaColumns& columns);

}  // namespace lackfit
