#pragma once

#include "checks/goodness/added_columns.hpp"
#include "checks/goodness/test.hpp"

namespace lackfit {

// Stukel (1988): the joint score test for bending each tail of the logistic curve. With Z the
// columns η²/2 where η ≥ 0 and −η²/2 where η < 0, U = Zᵀ(y − p) and I = ZᵀVZ − ZᵀVX(XᵀVX)⁻¹XᵀVZ,
// the statistic is UᵀI⁺U on the rank of I.
Result<Test> stukel(const AddedColumns& columns);

}  // namespace lackfit
