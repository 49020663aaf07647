#pragma once

#include "checks/assessment.hpp"
#include "models/method.hpp"
#include "models/model.hpp"

namespace lackfit {

Comparison compare(const Model& first, const Model& later, const Options& options);

}  // namespace lackfit
