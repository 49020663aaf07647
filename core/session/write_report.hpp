#pragma once

#include <optional>

#include "report/options.hpp"
#include "report/report.hpp"
#include "report/row_figures.hpp"
#include "session/json.hpp"
#include "table/table.hpp"

namespace lackfit {

Json reportJson(const Report& report, const Options& options, const Json& given,
                const std::optional<Dialect>& dialect);

Json dialectJson(const Dialect& dialect);
Json rowFiguresJson(const RowFigures& figures);

}  // namespace lackfit
