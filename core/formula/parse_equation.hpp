#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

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

// table_lines.cpp

// A line of a pasted table of coefficients.
struct TableLine {
  struct Word {
    std::string text;
    // The tabs before it.
    std::size_t cell = 0;
    // A tab, a bar or several spaces stand before it.
    bool opensCell = false;
  };
  std::size_t position = 0;
  std::vector<Word> words{};
  // The words before this one name a term. It is past the last if the line has no figure.
  std::size_t firstFigure = 0;
};

std::vector<TableLine> tableLinesOf(std::string_view text);

std::string nameIn(const TableLine& line);

// With a point or a comma, and perhaps stars after it.
std::optional<double> figureIn(std::string word);

}  // namespace lackfit
