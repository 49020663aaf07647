#pragma once

#include "checks/assessment.hpp"
#include "checks/jobs.hpp"
#include "models/model_set.hpp"
#include "session/json.hpp"
#include "simulation/summary.hpp"

namespace lackfit {

// The parts of a report, each under the file that writes it.

// write_data.cpp

// `given` is what the options were read from. The door adds the version.
Json settingsJson(const Report& report, const Options& options, const Json& given);
Json dataJson(const Report& report);

// write_results.cpp

// `plots` may be null.
Json testsJson(const Results& results, const LargeSamplePlots* plots);
Json measureJson(const Estimate& measure);
Json measuresJson(const Measures& measures);
Json curvesJson(const Curves& curves, const std::optional<GroupTable>& table);

// Its statistic, df, p and whatever else every test may have.
Object testObject(const Test& test);

// write_findings.cpp

// The verdict and the search; and the validation, thresholds and pooling where there are any.
void addFindings(Object& object, const ModelReport& model, double alpha);

void addExplained(Object& fit, const Explained& explained);

// write_report.cpp

Json reportJson(const Report& report, const Options& options, const Json& given,
                const std::optional<Dialect>& dialect);

Json dialectJson(const Dialect& dialect);
Json rowFiguresJson(const RowFigures& figures);

// pooling_json.cpp

Json pooledJson(const Pooled& pooled, double alpha);

// runs.cpp

// What one worker hands to another, and the simulation's report.

// By job, as each worker returned them.
std::map<std::string, std::vector<Batch>> batchesOf(const Json& json);

Json runJson(const Run& run);
Run readRun(const Json& json);

Json simulationJson(const Summary& summary, const SimulationOptions& options, const Json& given);

}  // namespace lackfit
