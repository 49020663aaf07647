#pragma once

#include "models/plan.hpp"
#include "sample/copies.hpp"
#include "sample/selection.hpp"

namespace lackfit {

// One for each of `rolesByOutcome`, with the predictions of any equations. The columns that the
// plan needs must be loaded.
std::vector<std::shared_ptr<const Dataset>> datasetsOf(const Table& table, const Plan& plan,
                                                       const Copy& copy, const Lines& setAside);

}  // namespace lackfit
