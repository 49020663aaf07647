#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace lackfit {

inline bool isDigit(char letter) { return letter >= '0' && letter <= '9'; }

// Without outer spaces, whether ordinary, no-break or zero-width, and control characters.
std::string_view trimmed(std::string_view text);

// Trimmed and in lower case, for the Latin, Greek and Cyrillic alphabets.
std::string folded(std::string_view text);

// With each of these in it put as `meant`.
std::string replaced(std::string text, std::initializer_list<std::string_view> typed,
                     std::string_view meant);

// Whether `word` is among the space-separated `words`.
bool isAmong(std::string_view word, std::string_view words);

// spellings.cpp

// "Missing" as R, pandas, Stata, SAS, SQL exports and Excel spell it. The cell is trimmed.
bool spellsMissing(std::string_view cell);

// Python's None and Weka's ?. Each is also a fair label, as None is beside Mild and Severe, so its
// column must decide.
inline bool maySpellMissing(std::string_view cell) { return cell == "None" || cell == "?"; }

// What a label means, if it is 0 or 1, or a yes or a no in one of the usual languages.
std::optional<bool> truthOf(std::string_view label);

}  // namespace lackfit
