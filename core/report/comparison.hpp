#pragma once

#include "report/model.hpp"

namespace lackfit {

Comparison compare(const Model& first, const Model& later, double alpha);

}  // namespace lackfit
