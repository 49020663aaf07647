#pragma once

#include "formula/call.hpp"

namespace lackfit {

// The entries of the table in functions.cpp that give categories, or may.

Value factorOf(const Call& call);
Value relevelledOf(const Call& call);
Value patsyFactorOf(const Call& call);
Value intervalsOf(const Call& call);
Value combinationsOf(const Call& call);
Value choiceOf(const Call& call);

}  // namespace lackfit
