#pragma once

#include "fit/design.hpp"

namespace lackfit {

// Whether the offsets are the same and every column of `inner` lies in the span of `outer`'s.
bool isNested(const Design& inner, const Design& outer);

// Whether the columns of the basis lie in the design's span, so that a fit matches their totals.
bool spans(const Design& design, Basis basis);

}  // namespace lackfit
