#pragma once

#include <optional>
#include <vector>

#include "report/jobs.hpp"
#include "report/options.hpp"
#include "report/report.hpp"

namespace lackfit {

// `done` has the batches of runs that were made elsewhere, by their job's name.
Report analyze(const ModelSet& set, const Options& options,
               std::map<std::string, std::vector<Batch>> done = {});

// The classic and large-sample tests from a statistic and its N alone.
Report analyzePublished(const Options& options);

}  // namespace lackfit
