#pragma once

#include "fit/survey.hpp"
#include "report/report.hpp"

namespace lackfit {

// `survey` is null for independent rows.
GroupTable groupTableOf(const Scored& data, Groups groups, const Survey* survey, double alpha);

}  // namespace lackfit
