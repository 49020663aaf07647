#include "base/limits.hpp"
#include "checks/goodness/design_tests.hpp"
#include "checks/model_checks.hpp"

namespace lackfit {
namespace {

std::vector<Interval> designIntervals(const Sampling& sampling, const Scored& data,
                                      const Groups& groups, double alpha) {
  const Index count = indexOf(groups.list.size());
  const Vector variances = groups.list.size() <= limits::covarianceGroups
                               ? Vector(covarianceOfMeans(sampling, data, groups, false).diagonal())
                               : Vector(Vector::Zero(count));
  const double df = std::max(1.0, sampling.df());
  std::vector<Interval> intervals;
  for (Index k = 0; k < count; ++k) {
    const Totals& totals = groups.list[static_cast<std::size_t>(k)].totals;
    const double rate = std::min(1.0, totals.events / totals.trials);
    intervals.push_back(rateOf(rate, variances[k], totals.trials, df, alpha).interval);
  }
  return intervals;
}

}  // namespace

GroupTable groupTableOf(const Scored& data, Groups groups, const Sampling* sampling, double alpha) {
  GroupTable table{std::move(groups), {}, sampling != nullptr};
  const std::vector<Interval> ofDesign = sampling != nullptr
                                             ? designIntervals(*sampling, data, table.groups, alpha)
                                             : std::vector<Interval>();
  double statistic = 0;
  double infinite = 0;
  for (const Group& group : table.groups.list) {
    GroupTable::Row row{.contribution = contributionOf(group)};
    statistic += row.contribution;
    infinite += std::isinf(row.contribution) ? 1 : 0;
    if (group.observed.empty()) {
      row.interval = sampling != nullptr
                         ? ofDesign[table.rows.size()]
                         : clopperPearson(group.totals.events, group.totals.trials, alpha);
    }
    if (group.observed.empty() && sampling == nullptr) {
      const double events = group.totals.events;
      const double others = group.totals.trials - events;
      const double risk = group.totals.expected / group.totals.trials;
      row.jeffreysP = betaBelow(risk, events + 0.5, others + 0.5);
      row.binomialP = events > 0 ? betaBelow(risk, events, others + 1) : 1;
      // In a tiny class the Jeffreys p is small even with no events, which is no excess.
      row.mark = row.jeffreysP < alpha && events > group.totals.expected
                     ? 1
                     : -static_cast<int>(row.interval.upper < risk);
    }
    for (std::size_t level = 0; level < group.observed.size(); ++level) {
      row.residuals.push_back(
          standardized(group.observed[level] - group.expected[level], group.expected[level]));
      row.misfits.push_back(std::abs(row.residuals.back()) > normalCritical(alpha));
    }
    table.rows.push_back(std::move(row));
  }
  for (GroupTable::Row& row : table.rows) {
    row.share = std::isinf(row.contribution) ? 1 / infinite
                                             : (statistic > 0 ? row.contribution / statistic : 0);
  }
  return table;
}

}  // namespace lackfit
