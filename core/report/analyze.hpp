#pragma once

#include "checks/assessment.hpp"
#include "checks/jobs.hpp"

namespace lackfit {

// `done` has the batches of runs that were made elsewhere, by their job's name.
Report analyze(const ModelSet& set, const Options& options,
               std::map<std::string, std::vector<Batch>> done = {});

// The classic and large-sample tests from a statistic and its N alone.
Report analyzePublished(const Options& options);

}  // namespace lackfit
