#pragma once

#include "sample/selection.hpp"

namespace lackfit {

// The outcome as a factor, in which Yes and YES, or 1 and 1.0, are one level. Nothing if it has
// more levels than an outcome may.
std::optional<Factor> outcomeFactor(const Selection& rows, std::size_t column);

// The level that a user's name for it stands for.
std::optional<std::size_t> findLevel(const std::vector<std::string>& levels,
                                     const std::string& name);

// These two take one level or two. Among a yes and a no, any word for either names it.
bool isYesAndNo(const std::vector<std::string>& levels);
std::optional<std::size_t> findBinaryLevel(const std::vector<std::string>& levels,
                                           const std::string& name);

// The label of a labelled column that a user means by `name`, which may be a code. Else `name`.
std::string labelMeant(const Column& column, const std::string& name);

// Each of these labels' code, as text. Empty unless the column is labelled.
std::vector<std::string> codesOf(const Column& column, const std::vector<std::string>& levels);

// Puts labels in place of the codes by which the roles name the outcome's levels.
void nameLevelsByLabel(const Column& outcome, Roles& roles);

Remedy takeAsEvent(const std::string& level);

// Offers each level as the value of `option`.
[[noreturn]] void refuseUnknownLevel(const std::string& column,
                                     const std::vector<std::string>& levels,
                                     const std::string& name, const std::string& option);

// Which of two labels is the event by custom: yes, dead beside alive, bad, malignant, or X beside
// "no X".
std::optional<std::size_t> customaryEvent(const std::vector<std::string>& levels);

}  // namespace lackfit
