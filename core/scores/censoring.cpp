#include "numeric/radix_sort.hpp"
#include "scores/evaluation.hpp"

namespace lackfit {
namespace {

Rows rowsIn(const Cohort& cohort) {
  return eachOf(cohort.rows, [](const Followed& one) { return one.row; });
}

// The log-rank test of censoring before the horizon, across the groups. Where its exact covariance
// would be slow, Σ(O − E)²/E serves, which errs towards one curve.
double censoringP(const Cohort& cohort, std::size_t groups) {
  const std::vector<Followed>& rows = cohort.rows;
  const Index count = indexOf(groups);
  Vector atRisk = Vector::Zero(count);
  for (std::size_t i = 0; i < rows.size(); ++i) atRisk[cohort.groupOf[i]] += rows[i].count;
  const bool isExact = static_cast<double>(rows.size()) * std::pow(count, 2) < 1e7;
  Matrix covariance = Matrix::Zero(isExact ? count : 0, isExact ? count : 0);
  Vector excess = Vector::Zero(count);
  Vector expected = excess;
  double total = atRisk.sum();
  double hazard = 0;
  for (std::size_t first = 0, end = 1; first < rows.size(); first = end++) {
    if (isCensored(rows[first], cohort.horizon)) {
      double censored = rows[first].count;
      for (; end < rows.size() && rows[end].time == rows[first].time; ++end)
        censored += rows[end].count;
      hazard += censored / total;
      const double spread = total > 1 ? censored * (total - censored) / (total - 1) / total : 0;
      for (Index a = 0; a < covariance.rows(); ++a) {
        for (Index b = 0; b < count; ++b)
          covariance(a, b) += spread * atRisk[a] * ((a == b ? 1 : 0) - atRisk[b] / total);
      }
    }
    for (std::size_t i = first; i < end; ++i) {
      const Index group = cohort.groupOf[i];
      expected[group] += rows[i].count * hazard;
      excess[group] += rows[i].count * ((isCensored(rows[i], cohort.horizon) ? 1 : 0) - hazard);
      atRisk[group] -= rows[i].count;
      total -= rows[i].count;
    }
  }
  if (count < 2 || hazard == 0) return 1;
  QuadraticForm form{0, static_cast<int>(count) - 1};
  for (Index k = 0; k < count; ++k)
    form.value += expected[k] > 0 ? excess[k] * excess[k] / expected[k] : 0;
  if (isExact) form = pseudoInverseForm(excess, spectrumOf(covariance), 1e-9 * expected.sum());
  return form.rank > 0 ? chiSquaredTail(form.value, form.rank) : 1;
}

// By the usual rule, over all its rows. They settle the censoring, if that is open.
void formTimedGroups(Cohort& cohort) {
  const std::size_t size = cohort.rows.size();
  std::vector<double> p = eachOf(cohort.rows, [](const Followed& one) { return one.p; });
  std::vector<double> weights = eachOf(cohort.rows, [](const Followed& one) { return one.weight; });
  const bool arePlain = countOf(weights, 1.0) == size;
  const Scored data = scored({.trials = arePlain ? nullptr : shared(std::move(weights)),
                              .counts = {shared(std::vector<double>(size))}},
                             {shared(std::move(p))}, Ties::exact);
  GroupingRequest request = cohort.request;
  if (request.classes) request.classes = pick(request.classes, rowsIn(cohort));
  Groups groups = formGroups(data, request);
  cohort.groupOf = membershipOf(groups, data)->codes;
  if (cohort.censoring == Censoring::automatic)
    cohort.censoring =
        censoringP(cohort, groups.list.size()) < 0.01 ? Censoring::groups : Censoring::common;
  std::size_t next = 0;
  const std::vector<Rows> members =
      placesBy(cohort, groups.list.size(), [&](const Followed&) { return cohort.groupOf[next++]; });
  cohort.groups = {groups.grouping, {}, groups.classes, groups.groupOfClass};
  cohort.risks.clear();
  cohort.unknown.clear();
  for (std::size_t k = 0; k < members.size(); ++k) {
    const HorizonRisk risk = riskOf(cohort, members[k]);
    Group& group = groups.list[k];
    const auto code = risk.isKnown ? static_cast<std::uint32_t>(cohort.risks.size()) : noLevel;
    for (const std::uint32_t place : members[k]) cohort.groupOf[place] = code;
    group.totals = risk.isKnown ? countsOf(risk) : Totals{risk.rows};
    (risk.isKnown ? cohort.groups.list : cohort.unknown).push_back(std::move(group));
    if (risk.isKnown) cohort.risks.push_back(risk);
  }
}

// With a curve for each group, the whole is their weighted mean.
HorizonRisk overallRisk(const Cohort& cohort) {
  HorizonRisk all = riskOf(cohort, numbersBelow(cohort.rows.size()));
  if (cohort.censoring == Censoring::common) return all;
  all.value = all.variance = 0;
  for (const HorizonRisk& risk : cohort.risks) {
    const double share = risk.totals.trials / all.totals.trials;
    all.value = std::min(1.0, all.value + share * risk.value);
    all.variance += share * share * risk.variance;
  }
  all.totals.events = all.value * all.totals.trials;
  return all;
}

Evaluation knownRowsOf(Cohort cohort, std::string level) {
  const bool isCommon = cohort.censoring == Censoring::common;
  struct Curve {
    double atRisk = 0;
    double inverse = 1;
  };
  std::vector<Curve> curves(cohort.risks.size());
  for (std::size_t k = 0; k < curves.size(); ++k)
    curves[isCommon ? 0 : k].atRisk += cohort.risks[k].totals.trials;
  std::vector<double> p, counts, events, weights, weightedCounts, weightedEvents;
  for (auto* column : {&p, &counts, &events, &weights, &weightedCounts, &weightedEvents})
    column->reserve(cohort.rows.size());
  forEachIndex(cohort.rows.size(), [&](std::size_t i) {
    const Followed& one = cohort.rows[i];
    Curve& curve = curves[isCommon ? 0 : cohort.groupOf[i]];
    curve.atRisk -= one.weight;
    if (isCensored(one, cohort.horizon)) {
      curve.inverse *= 1 + one.weight / curve.atRisk;
      return;
    }
    const double isEvent = one.status == Status::event ? 1 : 0;
    cohort.known.push_back(one.row);
    p.push_back(one.p);
    counts.push_back(one.count);
    events.push_back(isEvent * one.count);
    weights.push_back(one.weight / one.count * curve.inverse);
    weightedCounts.push_back(one.weight * curve.inverse);
    weightedEvents.push_back(isEvent * weightedCounts.back());
  });
  if (cohort.design) cohort.df = cohort.design->slice(rowsIn(cohort)).df();
  const auto sampling = std::make_shared<const Sampling>(Sampling::standIns(
      cohort.design.get(), cohort.n, cohort.known,
      {.trials = shared(std::move(counts)), .counts = {shared(std::move(events))}},
      shared(std::move(weights)), cohort.df));
  Scored data = scored(
      {.trials = shared(std::move(weightedCounts)), .counts = {shared(std::move(weightedEvents))}},
      {shared(std::move(p))}, Ties::exact);
  return {.data = std::move(data),
          .sampling = sampling,
          .level = std::move(level),
          .cohort = std::make_shared<const Cohort>(std::move(cohort))};
}

std::optional<Evaluation> evaluationOf(Cohort cohort, std::string level) {
  formTimedGroups(cohort);
  if (cohort.risks.empty()) return std::nullopt;
  std::size_t next = 0;
  std::size_t kept = 0;
  for (; !cohort.unknown.empty() && next < cohort.rows.size(); ++next)
    if (cohort.groupOf[next] != noLevel) cohort.rows[kept++] = cohort.rows[next];
  cohort.rows.resize(cohort.rows.size() - (next - kept));
  std::erase(cohort.groupOf, noLevel);

  cohort.all = overallRisk(cohort);
  return knownRowsOf(std::move(cohort), std::move(level));
}

}  // namespace

Evaluation timedEvaluation(const Dataset& dataset, const Numbers& predictions,
                           std::shared_ptr<const Sampling> design, const GroupingRequest& request) {
  const FollowUp& followUp = dataset.followUp.value();
  // A time's bits sort as it does, and having no event rides in the place of its sign.
  std::vector<std::pair<std::uint64_t, std::uint32_t>> keys(dataset.rows);
  for (std::uint32_t row = 0; row < keys.size(); ++row)
    keys[row] = {bitsOf((*followUp.times)[row]) << 1 |
                     static_cast<std::uint64_t>(followUp.statuses[row] == Status::none),
                 row};
  radixSort(keys, [](const auto& key) { return key.first; });
  Cohort cohort{dataset.roles.horizon.value_or(0),
                {},
                std::move(design),
                dataset.n,
                request,
                dataset.roles.censoring};
  cohort.rows.reserve(keys.size());
  forEachIndex(keys.size(), [&](std::size_t place) {
    const auto [key, row] = keys[place];
    const double count = trialsOf(dataset, row);
    cohort.rows.push_back({fromBits(key >> 1), (*predictions)[row], count,
                           count * (cohort.design ? cohort.design->weightOf(row) : 1), row,
                           followUp.statuses[row]});
  });
  keys = {};
  return evaluationOf(std::move(cohort), "").value();
}

Evaluation withPredictions(const Evaluation& first, const Numbers& predictions) {
  Cohort cohort = *first.cohort;
  cohort.all.totals = {.events = cohort.all.totals.events};
  for (Followed& one : cohort.rows) {
    one.p = (*predictions)[one.row];
    cohort.all.totals += totalsAt(one.p, one.weight, 0);
  }
  formTimedGroups(cohort);
  Scored data = scored(first.data.outcomes, {pick(predictions, cohort.known)}, Ties::exact);
  return {.data = std::move(data),
          .sampling = first.sampling,
          .cohort = std::make_shared<const Cohort>(std::move(cohort))};
}

std::optional<Evaluation> timedSlice(const Cohort& whole, const Rows& places,
                                     const GroupingRequest& request, std::string level) {
  if (places.empty()) return std::nullopt;
  Cohort cohort{whole.horizon, {}, whole.design, whole.n, request, whole.censoring};
  for (const std::uint32_t place : places) cohort.rows.push_back(whole.rows[place]);
  return evaluationOf(std::move(cohort), std::move(level));
}

}  // namespace lackfit
