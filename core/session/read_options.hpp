#pragma once

#include "options/options.hpp"
#include "session/json.hpp"
#include "simulation/simulation.hpp"

namespace lackfit {

// The doors have checked names, types and ranges. These refuse options that are at odds.
Options optionsOf(const Json& given);
SimulationOptions simulationOptionsOf(const Json& given);

// Unchecked, so that a half-made set-up can be previewed.
Options draftOf(const Json& given);

}  // namespace lackfit
