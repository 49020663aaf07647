#pragma once

#include "formula/parse_equation.hpp"
#include "numeric/quantiles.hpp"
#include "sample/dataset.hpp"

namespace lackfit {

// From 0 to `top`, but for rounding.
inline bool isWithin(Extremes range, double top) {
  return range.least >= -1e-9 * top && range.most <= top + 1e-9 * top;
}

// What an equation gives where the user has not said: log-odds, unless its name, its form and its
// values show a risk. One that shows some other scale is refused.
Scale chooseScale(const Equation& equation, const std::string& name, Extremes range,
                  std::vector<Note>& notes);

}  // namespace lackfit
