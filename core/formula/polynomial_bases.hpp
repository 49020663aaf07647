#pragma once

#include "formula/basis.hpp"
#include "formula/call.hpp"

namespace lackfit {

Basis polyBasis(const Call& call);

// The text to this power, which is at least 1.
std::string writtenPower(const std::string& text, std::size_t power);
// The text less this number.
std::string writtenLess(const std::string& text, double number);

}  // namespace lackfit
