#pragma once

#include <map>

#include "models/model_set.hpp"

namespace lackfit {

// Work that is done in many random runs, which any number of workers can share. Each run has its
// own random stream, so the result does not depend on who took which.

// For each of `modelsOf`, the tallies of some runs in their order.
using Batch = std::vector<std::vector<Tally>>;

// One model's sum over all runs, by the job's name. A job that did not run on it is absent.
using JobTotals = std::map<std::string, Tally>;

// Runs first … first + count − 1. A job is named after the option that gives its number of runs.
Batch runBatch(const ModelSet& set, const Options& options, const std::string& job,
               std::size_t first, std::size_t count);

// For each model. `done` has the batches that were run elsewhere; other jobs are run here.
std::vector<JobTotals> totalsOf(const ModelSet& set, const Options& options,
                                std::map<std::string, std::vector<Batch>> done = {});

// Why the bootstrap was not run on this model, or in how many runs it failed.
std::optional<Note> bootstrapNote(const Model& model, const JobTotals& totals,
                                  const Options& options);

}  // namespace lackfit
