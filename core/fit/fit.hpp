#pragma once

#include "fit/design.hpp"
#include "fit/newton.hpp"

namespace lackfit {

std::size_t parametersOf(const Design& design, const Outcomes& outcomes);

// Maximum likelihood in any family. Without a start, many rows begin from the fit to a few.
Maximum fitModel(const Design& design, const Outcomes& outcomes,
                 const std::optional<Vector>& start = {}, double tolerance = fullPrecision);

// A column for each of `outcomes.counts`. Equal rows of X get identical values.
std::vector<Numbers> probabilitiesOf(const Design& design, const Outcomes& outcomes,
                                     const Vector& estimate);

}  // namespace lackfit
