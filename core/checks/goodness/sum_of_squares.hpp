#pragma once

#include "checks/goodness/added_columns.hpp"
#include "checks/goodness/test.hpp"

namespace lackfit {

// The unweighted sum of squares (Hosmer, Hosmer, le Cessie and Lemeshow 1997, after Copas 1989):
// z = (Σ(y − p)² − Σv) / √RSS, where RSS is what X leaves of 1 − 2p, weighted by v.
Result<Test> sumOfSquares(const AddedColumns& columns);

}  // namespace lackfit
