#pragma once

#include "report/findings.hpp"

namespace lackfit {

// The two survey tests and the weighted plot. Nothing else holds under a survey design.
Findings surveyFindingsOf(const Part& part, const Design* design, const Survey& survey,
                          const Method& method, const Options& options);

Unavailable invalidForSurveys();

}  // namespace lackfit
