#pragma once

#include "formula/parse_equation.hpp"
#include "sample/dataset.hpp"
#include "table/table.hpp"

namespace lackfit {

// Adds each equation's predictions to the dataset, which has the columns that they read. `scale` is
// the one that the user gave.
void addEquations(const std::vector<Equation>& equations, std::optional<Scale> scale,
                  const Table& table, Dataset& dataset);

std::string equationName(std::size_t index, std::size_t count);

}  // namespace lackfit
