#include "scores/evaluation.hpp"

#include "numeric/logistic.hpp"

namespace lackfit {

Evaluation slice(const Evaluation& whole, const Rows& rows, std::string level) {
  return {scored(pick(whole.data.outcomes, rows), pick(whole.data.probabilities, rows), whole.ties),
          pick(whole.classes, rows),
          whole.sampling ? std::make_shared<const Sampling>(whole.sampling->slice(rows)) : nullptr,
          whole.ties, std::move(level)};
}

const Numbers& logitsOfRows(const Evaluation& rows) {
  return rows.cache.get([&] {
    std::vector<double> logits(rows.data.scores->size());
    forEachTile(logits.size(), [&](RowRange range) {
      Strip values;
      loadStrip(*rows.data.scores, range, values);
      for (double& p : values) p = isUncertain(p) ? p : 0.5;
      logitOf(values, values);
      storeStrip(values, range, logits);
    });
    return shared(std::move(logits));
  });
}

}  // namespace lackfit
