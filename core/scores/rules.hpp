#pragma once

#include <array>
#include <string_view>

#include "scores/blocks.hpp"

namespace lackfit {

// The six rules; the user's classes; and a finished table of groups.
enum class Grouping { quantile, stata, sas, variance, width, spss, column, table };

constexpr std::array<std::string_view, 8> groupingNames{"quantile", "stata", "sas",    "variance",
                                                        "width",    "spss",  "column", "table"};

inline std::string_view nameOf(Grouping grouping) {
  return groupingNames[static_cast<std::size_t>(grouping)];
}

// The block after each group's last. No group is empty.
using Ends = std::vector<std::size_t>;

Ends cut(const Blocks& blocks, Grouping rule, std::size_t groups);

// `quantile`; but `stata` where a cut equals the minimum. There the quantile rule merges the lowest
// block upwards, and errors of opposite sign can cancel.
Grouping defaultRule(const Blocks& blocks, std::size_t groups);

// Paul, Pennell and Lemeshow (2013), which is meant for n up to 25,000.
std::size_t automaticGroups(double n, double events);

// To the nearest multiple of `step`.
double rounded(double score, double step);
Blocks rounded(const Blocks& blocks, double step);

}  // namespace lackfit
