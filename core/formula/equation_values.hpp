#pragma once

#include "formula/evaluate.hpp"
#include "formula/parse_equation.hpp"
#include "sample/dataset.hpp"
#include "table/table.hpp"

namespace lackfit {

// Looks at the values that the equation compares each column of text with. Where the file codes
// them otherwise, as M for "Male", its terms would silently be 0, so that is refused. A level that
// these rows merely lack, or that the equation passes over, gets a note.
void checkComparedValues(const Equation& equation, const std::string& name, const Table& table,
                         const Evaluator& evaluator, Dataset& dataset);

}  // namespace lackfit
