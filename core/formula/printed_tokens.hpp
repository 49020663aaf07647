#pragma once

#include <vector>

#include "formula/tokens.hpp"

namespace lackfit {

// An equation's tokens as a paper means them: a name of several words is one.
// It refuses signs that may have lost their height.
std::vector<Token> asPrinted(Source source, std::vector<Token> tokens);

}  // namespace lackfit
