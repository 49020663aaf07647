#include "checks/measure_table.hpp"
#include "judge/judge.hpp"
#include "session/session.hpp"
#include "session/write_parts.hpp"

namespace lackfit {
namespace {

Json partJson(const PooledMeasure::Part& part) {
  return FIELDS(part, name)
      .set("estimate", part.measure.estimate)
      .interval(part.measure.interval)
      .set("weight", part.weight);
}

Json pooledMeasureJson(const PooledMeasure& pooled) {
  return FIELDS(pooled.mean, estimate)
      .interval(pooled.mean.interval)
      .set("tau", pooled.tau)
      .set("prediction", pooled.prediction)
      .set("heterogeneityP", pooled.heterogeneityP)
      .set("parts", arrayOf(pooled.parts, partJson))
      .unlessEmpty("leftOut", pooled.leftOut)
      .unlessFalse("plainScale", pooled.isPlain)
      .unlessEmpty("caution", pooled.caution);
}

Result<Estimate> readMeasure(const Json& json) {
  if (json.contains("unavailable")) return Unavailable{};
  Estimate measure{.estimate = json.at("estimate").get<double>(),
                   .byConstruction = json.contains("byConstruction")};
  if (json.at("lower").is_number() && json.at("upper").is_number())
    measure.interval = Interval{json.at("lower").get<double>(), json.at("upper").get<double>()};
  return measure;
}

// Earlier releases saved only the interval, which for the AUC may be cut at 0.
std::optional<double> errorFromInterval(const Estimate& measure, double alpha) {
  if (!measure.interval) return std::nullopt;
  const double end = measure.interval->lower == measure.metric.range.lower
                         ? measure.interval->upper
                         : measure.interval->lower;
  return std::abs(transformed(measure.estimate, measure.metric.scale) -
                  transformed(end, measure.metric.scale)) /
         normalCritical(alpha);
}

PoolPart readPart(const Json& json) {
  PoolPart part{json.at("name").get<std::string>(),
                {},
                json.at("n").get<double>(),
                json.at("events").get<double>()};
  for (const auto& entry : json.at("measures").items()) {
    Result<Estimate>& measure = part.measures[entry.key()] = readMeasure(entry.value());
    if (!measure) continue;
    measure->metric = metricOf(entry.key());
    measure->se = entry.value().contains("se")
                      ? entry.value()["se"].get<double>()
                      : errorFromInterval(*measure, json.at("alpha").get<double>());
  }
  if (const Result<Estimate>& ratio = part.measures["oeRatio"]; ratio && ratio->estimate > 0)
    part.expected = part.events / ratio->estimate;
  if (json.contains("expected")) part.expected = json["expected"].get<double>();
  part.isSimple = !json.contains("design");
  return part;
}

// Only what the conclusion needs.
Result<PooledMeasure> readPooled(const Json& json) {
  if (json.contains("unavailable")) return Unavailable{};
  PooledMeasure pooled{.mean = *readMeasure(json),
                       .heterogeneityP = json.at("heterogeneityP").get<double>()};
  for (const Json& part : json.at("parts")) pooled.parts.push_back({"", *readMeasure(part)});
  return pooled;
}

Json conclusionJson(const Conclusion& conclusion) {
  const auto faultJson = [](const Conclusion::Fault& fault) -> Json {
    return FIELDS(fault, measure, parts).set("side", fault.isAbove ? "above" : "below");
  };
  return FIELDS(conclusion, reason, uneven, range)
      .set("finding", nameIn(findingNames, conclusion.finding))
      .set("faults", arrayOf(conclusion.faults, faultJson))
      .unlessFalse("differs", conclusion.differs);
}

}  // namespace

Json pooledJson(const Pooled& pooled, double alpha) {
  return objectOf(pooled, [](const auto& measure) { return resultOf(measure, pooledMeasureJson); })
      .set("conclusion", conclusionJson(conclusionOf(pooled["oeRatio"], pooled["slope"], alpha)));
}

std::string answerPooling(const std::string& request) {
  return answer([&] {
    const Json json = parseJson(request);
    const auto alpha = json.at("alpha").get<double>();
    if (json.contains("pooled"))
      return conclusionJson(conclusionOf(readPooled(json["pooled"].at("oeRatio")),
                                         readPooled(json["pooled"].at("slope")), alpha));
    return pooledJson(pool(eachOf(json.at("parts"), readPart), alpha), alpha);
  });
}

}  // namespace lackfit
