#pragma once

#include "checks/calibration/calibration.hpp"

namespace lackfit {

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

}  // namespace lackfit
