#include "checks/goodness/fitted.hpp"

namespace lackfit {

Result<Test> stukel(const AddedColumns& columns) {
  const Matrix information = columns.information.topLeftCorner(2, 2);
  const QuadraticForm form =
      scaledInverseForm(columns.score.head(2), information, information.diagonal(), 1e-8);
  if (form.rank == 0) {
    return Unavailable{
        "The model's own terms can already bend the curve in every way that this test tries."};
  }
  return chiSquaredTest(form.value, form.rank);
}

}  // namespace lackfit
