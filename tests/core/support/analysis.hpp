#pragma once

#include <functional>
#include <string>
#include <vector>

#include "session/json.hpp"

namespace lackfit::test {

// A file of tests/data.
std::string dataFile(const std::string& name);

// Each row is made by `rowAt`, under this line of headings.
std::string tableOf(const std::string& headings, int rows,
                    const std::function<std::vector<double>(int)>& rowAt);

// What a door would get for this table and these options: the report, or else the refusal.
Json answerFor(const std::string& text, const std::string& options);
// They fail the test if the answer is of the other kind.
Json reportFor(const std::string& text, const std::string& options);
std::string refusalFor(const std::string& text, const std::string& options);

// The first model's part of the report. `more` is further options, each after a comma.
Json modelFor(const std::string& text, const std::string& options);
Json fitOf(const std::string& text, const std::string& formula, const std::string& more = "");

// Empty if there is no such note.
std::string noteIn(const Json& report, const std::string& code);

// Relative to the expected value.
void expectClose(const Json& actual, double expected, double tolerance = 1e-8);

// Every number alike, to within the tolerance, and all else equal.
void expectSame(const Json& actual, const Json& expected, double tolerance,
                const std::string& path = "");

}  // namespace lackfit::test
