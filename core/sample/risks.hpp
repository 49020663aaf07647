#pragma once

#include "sample/roles.hpp"

namespace lackfit {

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
