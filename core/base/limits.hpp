#pragma once

#include <cstddef>
#include <string_view>

namespace lackfit::limits {

constexpr std::size_t rows = 50'000'000;
constexpr std::size_t columns = 10'000;
constexpr std::size_t cellBytes = std::size_t{1} << 20;
constexpr std::size_t lineBytes = std::size_t{16} << 20;
constexpr double memoryBytes = 3e9;
constexpr std::size_t parameters = 500;
constexpr std::size_t outcomeLevels = 50;
constexpr std::size_t subgroups = 200;
constexpr std::size_t groups = 10'000;
constexpr std::size_t covarianceGroups = 200;
constexpr int formulaNesting = 64;
// Doubles count exactly up to 2^53.
constexpr double totalFrequency = 9e15;

// Ends the advice to reduce the rows, which is the way out of the limits on rows and on memory.
constexpr const char* reduction =
    "to trials and events where they are stored: SELECT p, COUNT(y) AS trials, "
    "SUM(CASE WHEN y = 1 THEN 1 ELSE 0 END) AS events FROM t GROUP BY p.";

// Refuses, before the memory is taken, work that would need more than memoryBytes in all.
void checkMemory(double bytes, std::string_view purpose);

}  // namespace lackfit::limits
