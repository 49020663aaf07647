#pragma once

#include "formula/evaluate.hpp"
#include "formula/parse_equation.hpp"
#include "numeric/quantiles.hpp"
#include "table/table.hpp"

namespace lackfit {

// Adds each equation's predictions to the dataset, which has the columns that they read. `scale` is
// the one that the user gave.
void addEquations(const std::vector<Equation>& equations, std::optional<Scale> scale,
                  const Table& table, Dataset& dataset);

std::string equationName(std::size_t index, std::size_t count);

// equation_scale.cpp

// From 0 to `top`, but for rounding.
inline bool isWithin(Extremes range, double top) {
  return range.least >= -1e-9 * top && range.most <= top + 1e-9 * top;
}

// What an equation gives where the user has not said: log-odds, unless its name, its form and its
// values show a risk. One that shows some other scale is refused.
Scale chooseScale(const Equation& equation, const std::string& name, Extremes range, bool isTimed,
                  std::vector<Note>& notes);

// equation_values.cpp

// Looks at the values that the equation compares each column of text with. Where the file codes
// them otherwise, as M for "Male", its terms would silently be 0, so that is refused. A level that
// these rows merely lack, or that the equation passes over, gets a note.
void checkComparedValues(const Equation& equation, const std::string& name, const Table& table,
                         const Evaluator& evaluator, Dataset& dataset);

// log_odds.cpp

// A formula's term for the log-odds of predictions, which `text` gives on this scale. Empty if some
// are infinite.
std::string logOddsTerm(const std::string& text, Scale scale,
                        const std::vector<double>& probabilities);

// Sets that of each column of predictions, and of a score.
void writeLogOdds(const Table& table, Dataset& dataset);

}  // namespace lackfit
