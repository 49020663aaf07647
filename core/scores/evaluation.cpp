#include "scores/evaluation.hpp"

#include "numeric/logistic.hpp"

namespace lackfit {

Evaluation slice(const Evaluation& whole, const Rows& rows, std::string level) {
  return {scored(pick(whole.data.outcomes, rows), pick(whole.data.probabilities, rows), whole.ties),
          pick(whole.classes, rows),
          whole.sampling ? std::make_shared<const Sampling>(whole.sampling->slice(rows)) : nullptr,
          whole.ties, std::move(level)};
}

Numbers logitsOf(std::span<const double> probabilities) {
  std::vector<double> logits = zeros(probabilities.size());
  forEachTile(logits.size(), [&](RowRange range) {
    Strip values;
    loadStrip(probabilities, range, values);
    for (double& p : values) p = isUncertain(p) ? p : 0.5;
    logitOf(values, values);
    storeStrip(values, range, logits);
  });
  return shared(std::move(logits));
}

const Numbers& logitsOfRows(const Evaluation& rows) {
  return rows.cache.get([&] { return logitsOf(*rows.data.scores); });
}

}  // namespace lackfit
