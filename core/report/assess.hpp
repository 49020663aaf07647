#pragma once

#include "checks/assessment.hpp"
#include "checks/jobs.hpp"

namespace lackfit {

// Every check that applies to one model, with no judgement yet.
ModelReport check(const Model& model, const JobTotals& totals, const Options& options);

// Of three or more, on external rows.
std::optional<Pooled> pooledSubgroups(const ModelReport& report, double alpha);

}  // namespace lackfit
