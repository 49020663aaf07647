#pragma once

#include "formula/basis.hpp"
#include "formula/call.hpp"

namespace lackfit {

Basis polyBasis(const Call& call);

}  // namespace lackfit
