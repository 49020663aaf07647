#include "report/model_tests.hpp"

#include "goodness/generalized.hpp"
#include "goodness/group_covariance.hpp"
#include "goodness/stukel.hpp"
#include "goodness/sum_of_squares.hpp"
#include "numeric/progress.hpp"

namespace lackfit {

std::size_t setCovarianceTests(Tests& tests, const Fitted& fit,
                               const GroupingRequest& generalizedGrouping,
                               const GroupingRequest& adjustedGrouping) {
  Grouper grouper(fit.data);
  const Groups first = grouper.form(generalizedGrouping);
  const Groups second = grouper.form(adjustedGrouping);
  std::array<Result<Matrix>, 2> covariances;
  if (generalizedGrouping == adjustedGrouping) {
    covariances.fill(groupCovariance(fit, first));
  } else {
    covariances = groupCovariances(fit, first, second);
  }
  const Result<Test> test = generalized(first, covariances.front());
  tests.generalized =
      test ? Result<GeneralizedTest>(GeneralizedTest{*test, first.grouping, first.list.size()})
           : test.why();
  tests.adjusted = adjusted(second, covariances.back());
  return second.list.size();
}

std::size_t setBinaryModelTests(Tests& tests, const Candidate& candidate, const Fitted& fit,
                                const Method& method) {
  const Stage stage("testing");
  const PatternTests& byPattern = patternTestsOf(candidate, fit);
  tests.pearson = byPattern.pearson;
  tests.deviance = byPattern.deviance;
  reportProgress(0.2);
  const AddedColumns& columns = candidate.addedColumns.get([&] { return addedColumns(fit); });
  tests.stukel = stukel(columns);
  tests.sumOfSquares = sumOfSquares(columns);
  reportProgress(0.6);
  return setCovarianceTests(tests, fit, method.groupings.generalized, method.adjustedGrouping);
}

}  // namespace lackfit
