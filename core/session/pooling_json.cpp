#include "session/pooling_json.hpp"
#include "checks/measure_table.hpp"
#include "judge/conclusion.hpp"

namespace lackfit {
namespace {

Json partJson(const PooledMeasure::Part& part) {
  return Object()
      .set("name", part.name)
      .set("estimate", part.measure.estimate)
      .interval(part.measure.interval)
      .set("weight", part.weight)
      .take();
}

Json pooledMeasureJson(const PooledMeasure& pooled) {
  Object object;
  object.set("estimate", pooled.mean.estimate)
      .interval(pooled.mean.interval)
      .set("tau", pooled.tau)
      .set("prediction", Json::array({pooled.prediction.lower, pooled.prediction.upper}))
      .set("heterogeneityP", pooled.heterogeneityP)
      .set("parts", arrayOf(pooled.parts, partJson));
  if (!pooled.leftOut.empty()) object.set("leftOut", pooled.leftOut);
  if (pooled.isPlain) object.flag("plainScale", true);
  return object.unlessEmpty("caution", pooled.caution).take();
}

Result<Estimate> readMeasure(const Json& json) {
  if (json.contains("unavailable")) return Unavailable{};
  Estimate measure{.estimate = json.at("estimate").get<double>(),
                   .byConstruction = json.contains("byConstruction")};
  if (json.at("lower").is_number() && json.at("upper").is_number()) {
    measure.interval = Interval{json.at("lower").get<double>(), json.at("upper").get<double>()};
  }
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
  const auto faultJson = [](const Conclusion::Fault& fault) {
    return Object()
        .set("measure", fault.measure)
        .set("side", std::string_view(fault.isAbove ? "above" : "below"))
        .count("parts", fault.parts)
        .take();
  };
  Object object;
  object.set("finding", nameIn(findingNames, conclusion.finding))
      .set("reason", conclusion.reason)
      .set("faults", arrayOf(conclusion.faults, faultJson))
      .set("uneven", conclusion.uneven)
      .set("range", conclusion.range);
  if (conclusion.differs) object.flag("differs", true);
  return object.take();
}

}  // namespace

Json pooledJson(const Pooled& pooled, double alpha) {
  Object object;
  for (const auto& [key, measure] : pooled)
    object.set(key.c_str(), resultOf(measure, pooledMeasureJson));
  return object
      .set("conclusion", conclusionJson(conclusionOf(pooled["oeRatio"], pooled["slope"], alpha)))
      .take();
}

std::string answerPooling(const std::string& request) {
  return answer([&] {
    const Json json = parseJson(request);
    const auto alpha = json.at("alpha").get<double>();
    if (json.contains("pooled"))
      return conclusionJson(conclusionOf(readPooled(json["pooled"].at("oeRatio")),
                                         readPooled(json["pooled"].at("slope")), alpha));
    std::vector<PoolPart> parts;
    for (const Json& part : json.at("parts")) parts.push_back(readPart(part));
    return pooledJson(pool(parts, alpha), alpha);
  });
}

}  // namespace lackfit
