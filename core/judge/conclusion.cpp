#include "judge/judge.hpp"

namespace lackfit {
namespace {

// A measure whose ideal is 1.
struct Gauge {
  std::string_view key;
  const PooledMeasure& pooled;
  // An interval that reaches past this factor, either way, leaves a grave fault possible.
  double grave = 1;
};

bool isOff(const Estimate& measure, bool above) {
  return measure.interval && (above ? measure.interval->lower > 1 : measure.interval->upper < 1);
}

}  // namespace

Conclusion conclusionOf(const Result<PooledMeasure>& ratio, const Result<PooledMeasure>& slope,
                        double alpha) {
  Conclusion conclusion;
  if (!ratio) return conclusion;
  conclusion.range =
      ratio->parts.size() <= 3 ? "none" : (ratio->parts.size() < 10 ? "rough" : "sound");
  std::vector<Gauge> gauges{{"oeRatio", *ratio, 1.25}};
  if (slope && slope->caution.empty()) gauges.push_back({"slope", *slope, 1.5});

  std::vector<Conclusion::Fault> common;
  bool isWide = false;
  for (const Gauge& gauge : gauges) {
    const PooledMeasure& pooled = gauge.pooled;
    // These tests come on top of the two intervals, so only a strong result counts as misfit.
    conclusion.differs = conclusion.differs || pooled.heterogeneityP < alpha / 5;
    if (pooled.heterogeneityP < alpha) conclusion.uneven.emplace_back(gauge.key);
    const Interval ends = pooled.mean.interval.value_or(Interval{});
    isWide = isWide || ends.lower < 1 / gauge.grave || ends.upper > gauge.grave;
    for (const bool above : {false, true}) {
      const auto count = countIf(pooled.parts, [&](const PooledMeasure::Part& part) {
        return isOff(part.measure, above);
      });
      if (isOff(pooled.mean, above)) conclusion.faults.push_back({gauge.key, above, count});
      // With few parts the pooled interval is so wide that it can hide a fault that most of them
      // show.
      if (count >= 2 && 2 * count >= pooled.parts.size())
        common.push_back({gauge.key, above, count});
    }
  }
  struct Row {
    bool applies;
    Finding finding;
    std::string_view reason;
  };
  const std::initializer_list<Row> rows{
      {!conclusion.faults.empty(), Finding::misfit, "on-average"},
      {conclusion.differs, Finding::misfit, "differs"},
      {!common.empty(), Finding::misfit, "common-fault"},
      {!conclusion.uneven.empty(), Finding::mixed, "may-differ"},
      {isWide, Finding::none, "too-wide"},
      {true, Finding::noEvidence, "nothing-found"},
  };
  const Row& row =
      *std::find_if(rows.begin(), rows.end(), [](const Row& one) { return one.applies; });
  conclusion.finding = row.finding;
  conclusion.reason = row.reason;
  if (row.reason == "common-fault") conclusion.faults = common;
  return conclusion;
}

}  // namespace lackfit
