#pragma once

#include "sample/selection.hpp"

namespace lackfit {

// In the place of a score's risks: there are none to be had.
constexpr std::string_view noRisks = "none";

inline bool hasRisks(const Roles& roles) { return roles.risks && *roles.risks != noRisks; }

// Gives each row the published risk of its score in this column. Without risks, it only ranks them.
void readScore(const Selection& rows, std::size_t column, Dataset& dataset);

// risks.cpp

// One entry of a score's published risks, such as 1-2=10%.
struct Risk {
  std::string scores;
  // Those scores as a closed range, unless they are only a label.
  std::optional<std::pair<double, double>> range;
  double probability = 0;
};

// Numbers without a percent sign are on the scale given.
std::vector<Risk> parseRisks(const std::string& text, std::optional<Scale> scale);

[[noreturn]] void refuseRisks(const std::string& message);

}  // namespace lackfit
