#pragma once

#include "report/circumstances.hpp"
#include "report/jobs.hpp"

namespace lackfit {

struct Assessment {
  ModelReport report;
  std::vector<Note> notes;
};

// All that the report says of one model. `survey` is null for independent rows.
Assessment assess(const Model& model, const Survey* survey, const JobTotals& totals,
                  const std::vector<Note>& onRows, const Options& options);

}  // namespace lackfit
