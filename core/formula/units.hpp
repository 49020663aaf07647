#pragma once

#include <optional>
#include <string_view>

#include "formula/expression.hpp"

namespace lackfit {

// Such as years, mg/dL or kg/m². A multiple, such as per 10 years, is none.
bool isUnit(std::string_view text);

// Of a column's name from `from` to `to`, and brackets after it that end at `end` and hold no unit.
[[noreturn]] void refuseRemark(Source source, std::size_t from, std::size_t to, std::size_t end);

}  // namespace lackfit
