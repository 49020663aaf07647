#pragma once

#include <optional>

#include "formula/formula.hpp"

namespace lackfit {

// A formula's coefficients are fitted. Refitting a published equation hides the very misfit that
// its owner came to look for, so text with coefficients of its own is sent to `equation`.

// For text that failed as a formula.
void refuseIfEquation(std::string_view text, const FormulaColumns& columns);

// Of a term that sums several columns with such coefficients.
std::optional<Note> refittedNote(const Formula& formula);

}  // namespace lackfit
