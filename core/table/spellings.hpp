#pragma once

#include <optional>
#include <string_view>

namespace lackfit {

// "Missing" as R, pandas, Stata, SAS, SQL exports and Excel spell it. The cell is trimmed.
bool spellsMissing(std::string_view cell);

// Python's None and Weka's ?. Each is also a fair label, as None is beside Mild and Severe, so its
// column must decide.
inline bool maySpellMissing(std::string_view cell) { return cell == "None" || cell == "?"; }

// What a label means, if it is 0 or 1, or a yes or a no in one of the usual languages.
std::optional<bool> truthOf(std::string_view label);

}  // namespace lackfit
