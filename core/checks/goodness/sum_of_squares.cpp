#include "checks/goodness/fitted.hpp"

namespace lackfit {

Result<Test> sumOfSquares(const AddedColumns& columns) {
  const double residualSquares = columns.information(2, 2);
  if (!(residualSquares > 0))
    return Unavailable{"The fit fixes this model's sum of squares, so it says nothing."};
  // For y of 0 or 1, (y − p)² − v = (y − p)(1 − 2p).
  return zTest(columns.score[2] / std::sqrt(residualSquares));
}

}  // namespace lackfit
