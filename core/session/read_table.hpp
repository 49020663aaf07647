#pragma once

#include "session/json.hpp"
#include "table/sheet/sheet_row.hpp"
#include "table/typed/typed_table.hpp"

namespace lackfit {

// What wasm/input says of a table, and what a preview says back.

TypedShape shapeOf(const Json& json);
// Adds the words, the labels, the unit and the fault.
void describe(TypedValues& values, const Json& json);
Workbook workbookOf(const Json& json, std::string_view sharedStrings);

// All but the dialect and the guess.
Object headObject(const Table& table);

}  // namespace lackfit
