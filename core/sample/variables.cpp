#include "sample/variables.hpp"

#include <algorithm>
#include <utility>

#include "sample/factors.hpp"

namespace lackfit {

void checkPredictors(const Table& table, const RoleColumns& assigned, const Roles& roles) {
  for (std::size_t i = 0; i < assigned.predictors.size(); ++i) {
    if (!mustBeNumbers(table.column(assigned.predictors[i]), roles.predictors[i])) continue;
    requireNumbers(table, assigned.predictors[i],
                   " If the column holds categories, put it inside factor() in the formula.");
  }
}

void readVariables(const Selection& rows, const RoleColumns& assigned, Dataset& dataset) {
  readPredictors(rows, assigned, dataset);
  std::vector<Variable> all = std::exchange(dataset.predictors, {});
  for (std::size_t i = 0; i < all.size(); ++i) {
    const PredictorRole& role = dataset.roles.predictors[i];
    all[i].name = role.column;
    const bool lacks = role.mayLack && missingCountOf(all[i]) > 0;
    (lacks ? dataset.incomplete : dataset.predictors).push_back(std::move(all[i]));
  }
}

std::size_t missingCountOf(const Variable& variable) {
  const Numbers& numbers = variable.numbers;
  const Factor* factor = variable.factor.get();
  return static_cast<std::size_t>(
      numbers ? std::count_if(numbers->begin(), numbers->end(), isMissing)
              : std::count(factor->codes.begin(), factor->codes.end(), noLevel));
}

}  // namespace lackfit
