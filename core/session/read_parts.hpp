#pragma once

#include "session/json.hpp"
#include "simulation/simulation.hpp"
#include "table/sheet/sheet_row.hpp"
#include "table/typed/typed_table.hpp"

namespace lackfit {

// What the doors send.

// read_options.cpp

// The doors have checked names, types and ranges. These refuse options that are at odds.
Options optionsOf(const Json& given);
SimulationOptions simulationOptionsOf(const Json& given);

// Unchecked, so that a half-made set-up can be previewed.
Options draftOf(const Json& given);

// read_table.cpp

// What wasm/input says of a table, and what a preview says back.

TypedShape shapeOf(const Json& json);
// Adds the words, the labels, the unit and the fault.
void describe(TypedValues& values, const Json& json);
Workbook workbookOf(const Json& json, std::string_view sharedStrings);

// All but the dialect and the guess.
Object headObject(const Table& table);

}  // namespace lackfit
