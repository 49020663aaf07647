#pragma once

#include "checks/calibration/logits.hpp"
#include "checks/goodness/test.hpp"

namespace lackfit {

// The GiViTI calibration test (Nattino, Finazzi and Bertolini 2016). A polynomial in logit p grows
// while each degree gains enough, and the statistic's law allows for that choice.
// `line` is the trend of degree 1.
Result<Test> belt(const Logits& logits, const Result<Logits::Fit>& line, SampleKind sample);

}  // namespace lackfit
