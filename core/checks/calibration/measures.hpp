#pragma once

#include "checks/calibration/calibration.hpp"
#include "checks/goodness/test.hpp"

namespace lackfit {

// The measures and the tests of a binary outcome that need no groups.

// auc.cpp

// The area under the ROC curve, with ties counting a half. There must be both outcomes.
double aucOf(const Blocks& blocks);

// Independent rows take the variance of DeLong, DeLong and Clarke-Pearson (1988). There is none
// where that is 0 or undefined.
Result<Linearised> auc(const Evaluation& rows);

// Second minus first, on the same rows; for independent ones, with DeLong's paired variance.
Result<Linearised> aucDifference(const Evaluation& first, const Evaluation& second);

// scoring.cpp

double brierOf(const Blocks& blocks);

// These three are on the log scale.
Result<Linearised> brierScore(const Evaluation& rows);
Result<Linearised> logLoss(const Evaluation& rows, const Logits& logits);
// Σy / Σp.
Result<Linearised> oeRatio(const Evaluation& rows);

// The Brier score's parts, after Dimitriadis, Gneiting and Jordan (2021):
// brier = miscalibration − discrimination + uncertainty.
Result<Linearised> miscalibration(const Calibration& fits);
Result<Linearised> discrimination(const Calibration& fits);
Result<Linearised> uncertainty(const Calibration& fits);
Result<Linearised> scaledBrier(const Calibration& fits);

// The events at p = 0 and the non-events at p = 1.
double impossibleOutcomes(const Blocks& blocks);

// Of more than two outcomes: the Brier score, which sums over the levels, and the log loss.
std::pair<Result<Linearised>, Result<Linearised>> lossesOverLevels(const Scored& data);

// Second minus first, on the same rows.
Result<Linearised> brierDifference(const Evaluation& first, const Evaluation& second);
Result<Linearised> logLossDifference(const Evaluation& first, const Evaluation& second);

// recalibration.cpp

// Cox (1958): the logistic regression of y on logit p.

// Calibration-in-the-large, with the slope held at 1.
Result<Linearised> calibrationIntercept(const Calibration& fits);
Result<Linearised> calibrationSlope(const Calibration& fits);
// The intercept that goes with that slope.
Result<Linearised> interceptOfSlope(const Calibration& fits);

// Of intercept 0 and slope 1 together.
Result<Test> recalibrationTest(const Calibration& fits);

// spiegelhalter.cpp

// Spiegelhalter (1986): z = Σ(y − p)(1 − 2p) / √Σ(1 − 2p)²v, for predictions made elsewhere.
Result<Test> spiegelhalter(const Blocks& blocks);

// belt.cpp

// The GiViTI calibration test (Nattino, Finazzi and Bertolini 2016). A polynomial in logit p grows
// while each degree gains enough, and the statistic's law allows for that choice.
// `line` is the trend of degree 1.
Result<Test> belt(const Logits& logits, const Result<Logits::Fit>& line, SampleKind sample);

}  // namespace lackfit
