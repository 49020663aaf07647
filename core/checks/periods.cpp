#include "checks/measure_table.hpp"
#include "checks/model_checks.hpp"

namespace lackfit {
namespace {

SubsetReport periodReportOf(const Evaluation& rows, const Facts& facts, double alpha) {
  return {{{}, measuresOf(&rows, nullptr, facts, alpha, "oeRatio auc")},
          rows.level,
          rows.cohort ? rows.cohort->all.totals : rows.data.blocks.all()};
}

std::vector<SubsetReport> timedPeriods(const Cohort& cohort, const Bins& bins, const Facts& facts,
                                       double alpha) {
  const std::vector<Rows> places = placesBy(
      cohort, bins.labels.size(), [&](const Followed& one) { return bins.codes[one.row]; });
  std::vector<SubsetReport> periods;
  for (std::size_t k = 0; k < places.size(); ++k) {
    // As one group, so that no part of it is left out.
    if (const auto rows = timedSlice(cohort, places[k], {1, Grouping::width}, bins.labels[k])) {
      periods.push_back(periodReportOf(*rows, facts, alpha));
      continue;
    }
    SubsetReport& period =
        periods.emplace_back(SubsetReport{{}, bins.labels[k], riskOf(cohort, places[k]).totals});
    period.totals.events = NAN;
    for (const char* key : {"oeRatio", "auc"})
      period.measures[key] = Unavailable{"Nobody in this period is followed to the horizon."};
  }
  return periods;
}

std::vector<SubsetReport> plainPeriods(const Evaluation& whole, const Bins& bins,
                                       const Facts& facts, double alpha) {
  std::vector<Rows> members(bins.labels.size() + 1);
  forEachIndex(bins.codes.size(),
               [&](std::uint32_t row) { members[bins.codes[row]].push_back(row); });
  std::vector<SubsetReport> periods;
  for (std::size_t k = 0; k < bins.labels.size(); ++k)
    periods.push_back(periodReportOf(slice(whole, members[k], bins.labels[k]), facts, alpha));
  return periods;
}

}  // namespace

std::vector<SubsetReport> periodsOf(const Model& model, const Options& options) {
  const Dataset& dataset = *model.dataset;
  const Evaluation& whole = *model.whole;
  const Facts facts = methodOf(model, options).facts;
  std::vector<SubsetReport> periods;
  if (dataset.timeline) {
    const Bins& bins = *dataset.timeline->periods;
    periods = model.cache.get(options.alpha, [&] {
      return whole.cohort ? timedPeriods(*whole.cohort, bins, facts, options.alpha)
                          : plainPeriods(whole, bins, facts, options.alpha);
    });
  }
  if (!dataset.roles.correlation) return periods;
  if (periods.empty())
    periods.emplace_back(periodReportOf(whole, facts, options.alpha)).level = "All rows";
  for (std::size_t k = 0; k < periods.size(); ++k)
    periods[k].allowed = defaultsOf(model, options).periods[k].range;
  return periods;
}

const Defaults& defaultsOf(const Model& model, const Options& options) {
  const Dataset& dataset = *model.dataset;
  GroupingRequest request = methodOf(model, options).groupings.classic;
  // A finished table may have a row for each grade in each year.
  if (request.classes) request.rule = Grouping::column;
  return model.cache.get(std::pair(request, options.alpha), [&] {
    return defaultsOf(model.whole->data, formGroups(model.whole->data, request),
                      dataset.timeline ? dataset.timeline->periods.get() : nullptr,
                      dataset.roles.correlation.value_or(0), options.alpha);
  });
}

}  // namespace lackfit
