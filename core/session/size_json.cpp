#include "checks/sample_size.hpp"
#include "session/json.hpp"
#include "session/session.hpp"

namespace lackfit {

std::string answerSize(const std::string& request) {
  return answer([&]() -> Json {
    Json settings = parseJson(request);
    const auto setting = [&](const char* name, double otherwise) {
      if (!settings.contains(name)) settings[name] = otherwise;
      return settings[name].get<double>();
    };
    const Widths usual;
    const Widths widths{setting("oeWidth", usual.oeRatio), setting("slopeWidth", usual.slope),
                        setting("aucWidth", usual.auc)};
    const double prevalence = setting("prevalence", NAN);
    const StudyPlan plan(prevalence, setting("auc", NAN), setting("alpha", 0.05));
    const Keyed<double> rows = plan.rowsFor(widths);
    const double n = std::max({rows["oeRatio"], rows["slope"], rows["auc"]});
    const double least = std::max(2.0, std::min({rows["oeRatio"], rows["slope"], rows["auc"]}) / 2);
    constexpr int steps = 40;
    Json curve = Json::array();
    for (int k = 0; k <= steps; ++k) {
      const double size =
          std::round(least * std::pow(3 * n / least, static_cast<double>(k) / steps));
      Keyed<double> point = plan.widthsAt(size);
      point["n"] = size;
      curve.push_back(figuresJson(point));
    }
    return Object()
        .set("schema", 1)
        .set("kind", "size")
        .set("settings", settings)
        .set("rows", figuresJson(rows))
        .set("n", n)
        .set("events", std::ceil(n * prevalence))
        .set("widths", figuresJson(plan.widthsAt(n)))
        .set("curve", std::move(curve));
  });
}

}  // namespace lackfit
