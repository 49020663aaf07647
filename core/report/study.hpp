#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "report/candidate.hpp"
#include "report/plan.hpp"

namespace lackfit {

// The models, fitted and sorted: all that depends only on the columns and the formulas.
struct Study {
  // That of the first model.
  std::shared_ptr<const Sample> sample;
  std::optional<Survey> survey{};
  // Supplied predictions first, then formulas.
  std::vector<Candidate> candidates{};
  // Where a few rows were predicted perfectly: their total frequency, and what is said of them.
  double setAside = 0;
  std::optional<Note> separation{};
  Memo<std::vector<Comparison>, double> comparisonsAtAlpha{};
};

// The columns that the plan needs must be loaded.
Study studyOf(const Table& table, const Plan& plan);

// `samples` has one for each outcome that the formulas name.
Study studyOf(const std::vector<std::shared_ptr<const Sample>>& samples,
              const std::vector<Formula>& formulas);

}  // namespace lackfit
