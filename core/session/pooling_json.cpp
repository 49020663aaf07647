#include "session/pooling_json.hpp"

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
  return object.take();
}

Result<Measure> readMeasure(const Json& json) {
  if (json.contains("unavailable")) return Unavailable{};
  Measure measure{.estimate = json.at("estimate").get<double>(),
                  .byConstruction = json.contains("byConstruction")};
  if (json.at("lower").is_number() && json.at("upper").is_number()) {
    measure.interval = Interval{json.at("lower").get<double>(), json.at("upper").get<double>()};
  }
  return measure;
}

PoolPart readPart(const Json& json) {
  PoolPart part{json.at("name").get<std::string>(), json.at("alpha").get<double>()};
  for (std::size_t which = 0; which < pooledKeys.size(); ++which) {
    part.measures.at(which) = readMeasure(json.at("measures").at(pooledKeys.at(which)));
  }
  return part;
}

}  // namespace

Json pooledJson(const Pooled& pooled) {
  Object object;
  for (std::size_t which = 0; which < pooled.size(); ++which) {
    object.set(pooledKeys.at(which), resultOf(pooled.at(which), pooledMeasureJson));
  }
  return object.take();
}

std::string answerPooling(const std::string& request) {
  return answer([&] {
    const Json json = parseJson(request);
    std::vector<PoolPart> parts;
    for (const Json& part : json.at("parts")) parts.push_back(readPart(part));
    return pooledJson(pool(parts, json.at("alpha").get<double>()));
  });
}

}  // namespace lackfit
