#pragma once

#include "checks/calibration/calibration.hpp"
#include "inference/pooling.hpp"
#include "options/needs.hpp"

namespace lackfit {

// Every measure but those that need groups. Each is computed, or says which of its needs is unmet.
// `fits` may be null unless the facts have a binary outcome's risks row by row, and `rows` unless
// they have rows. `only` may name some, with spaces between.
Measures measuresOf(const Evaluation* rows, const Calibration* fits, const Facts& facts,
                    double alpha, std::string_view only = {});
Measures noMeasures(const Unavailable& why);

Metric metricOf(std::string_view key);

// Of the measures that the table marks for it.
Pooled pool(const std::vector<PoolPart>& parts, double alpha);

}  // namespace lackfit
