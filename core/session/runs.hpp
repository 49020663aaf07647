#pragma once

#include "checks/jobs.hpp"
#include "session/json.hpp"
#include "simulation/summary.hpp"

namespace lackfit {

// What one worker hands to another, and the simulation's report.

// By job, as each worker returned them.
std::map<std::string, std::vector<Batch>> batchesOf(const Json& json);

Json runJson(const Run& run);
Run readRun(const Json& json);

Json simulationJson(const Summary& summary, const SimulationOptions& options, const Json& given);

}  // namespace lackfit
