#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "formula/names.hpp"

namespace lackfit {

// The equation of a pasted table of coefficients, as SPSS, SAS, Stata, R or a paper prints it.
// Nothing if the text is no such table.
std::optional<std::string> equationOfTable(std::string_view text, const FormulaColumns& columns);

}  // namespace lackfit
