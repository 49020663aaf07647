#pragma once

#include "checks/assessment.hpp"
#include "models/row_figures.hpp"
#include "options/options.hpp"
#include "session/json.hpp"
#include "table/table.hpp"

namespace lackfit {

Json reportJson(const Report& report, const Options& options, const Json& given,
                const std::optional<Dialect>& dialect);

Json dialectJson(const Dialect& dialect);
Json rowFiguresJson(const RowFigures& figures);

}  // namespace lackfit
