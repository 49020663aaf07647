#pragma once

#include <string>

#include "formula/expression.hpp"

namespace lackfit {

// A published model, which is worked out and never fitted.
struct Equation {
  std::string text;
  // What stood before its = sign, such as logit(p), in lower case.
  std::string result;
  Expression value;
};

// The names are left as they were typed. One of them may be defined in a second statement.
Equation parseEquation(std::string_view text);

}  // namespace lackfit
