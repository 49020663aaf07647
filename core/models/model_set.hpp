#pragma once

#include "models/model.hpp"
#include "models/plan.hpp"
#include "sample/copies.hpp"
#include "sample/selection.hpp"

namespace lackfit {

// The models, fitted and sorted: all that depends only on the columns and the formulas.
struct ModelSet {
  // That of the first model.
  std::shared_ptr<const Dataset> dataset;
  // Null for independent rows.
  std::shared_ptr<const Sampling> sampling{};
  // Supplied predictions first, then formulas.
  std::vector<Model> models{};
  // Where a few rows were predicted perfectly: their total frequency, and what is said of them.
  double setAside = 0;
  std::optional<Note> separation{};
  // Of imputed data, all the above is the first copy's.
  std::string copy{};
  std::vector<ModelSet> laterCopies{};
  std::size_t originalRows = 0;
  Cache cache{};
};

// Itself, and any later copies.
std::vector<const ModelSet*> copiesOf(const ModelSet& set);
// Copy by copy.
std::vector<const Model*> modelsOf(const ModelSet& set);

// The columns that the plan needs must be loaded.
ModelSet modelSetOf(const Table& table, const Plan& plan);

// `datasets` has one for each outcome that the formulas name.
ModelSet modelSetOf(const std::vector<std::shared_ptr<const Dataset>>& datasets,
                    const std::vector<Formula>& formulas, const Options& options = {});

// datasets.cpp

// One for each of `rolesByOutcome`, with the predictions of any equations. The columns that the
// plan needs must be loaded.
std::vector<std::shared_ptr<const Dataset>> datasetsOf(const Table& table, const Plan& plan,
                                                       const Copy& copy, const Lines& setAside);

// row_figures.cpp

struct RowFigure {
  std::string heading;
  std::vector<double> values;
};

// Each row's fit, residuals and influence. A figure that is undefined is not finite.
using RowFigures = std::vector<RowFigure>;

// Of the sample's rows first … first + count − 1. Later models' headings end in their number.
RowFigures rowFiguresOf(const ModelSet& set, std::size_t first, std::size_t count);

}  // namespace lackfit
