#pragma once

#include "sample/roles.hpp"

namespace lackfit {

// What a column's heading says of it, in the usage of tidymodels, broom, caret, H2O, PyCaret,
// scikit-learn, Spark, SAS and SPSS.

// Whether one of its words is among these, which are in lower case with spaces between.
bool hasWord(const std::string& heading, std::string_view words);

bool namesPrediction(const std::string& heading);
// Leverage, a residual, a standard error or the end of an interval.
bool namesDiagnostic(const std::string& heading);
// If it holds labels, they are a model's decisions. `headings` are all those of its table.
bool namesPredictedClass(const std::string& heading, const std::vector<std::string>& headings);
// Each by all its words, so that prothrombin_time, hospital_id and birth_weight are none.
bool namesFollowUp(const std::string& heading);
// Such as a relapse or a length of stay, which are seldom known when a risk is predicted.
bool namesAftermath(const std::string& heading);
bool namesPerson(const std::string& heading);
bool namesSamplingWeight(const std::string& heading);
bool namesFrequency(const std::string& heading);

std::optional<Scale> scaleNamedBy(const std::string& heading);

// The level of the outcome that it is the probability of, as in .pred_bad, P_1 or p1.
std::optional<std::size_t> levelNamedBy(const std::string& heading, const std::string& outcome,
                                        const std::vector<std::string>& levels);

// "days", "weeks", "months" or "years", if the heading names just one.
std::string timeUnitOf(const std::string& heading);

}  // namespace lackfit
