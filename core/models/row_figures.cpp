#include "fit/figures.hpp"
#include "models/model_set.hpp"
#include "numeric/logistic.hpp"

namespace lackfit {
namespace {

using Line = std::array<double, 2>;

std::optional<Line> recalibrationOf(const Model& model) {
  if (model.maximum || model.kind == ModelKind::table || model.dataset->followUp ||
      model.dataset->family != Family::binary)
    return std::nullopt;
  const Logits logits(model.whole->data.blocks);
  const Result<Logits::Fit> fit = logits.trend(polynomialModel(1), "slope");
  if (!fit) return std::nullopt;
  const Matrix toOriginal = fit->design.toOriginal();
  return Line{toOriginal.row(0).dot(fit->maximum.estimate),
              toOriginal.row(1).dot(fit->maximum.estimate)};
}

class Sheet {
 public:
  explicit Sheet(Rows rows) : rows_(std::move(rows)) {}

  void add(const std::string& heading, const std::function<double(std::uint32_t row)>& valueAt) {
    figures_.push_back({heading, eachOf(rows_, valueAt)});
  }

  void addModel(const Model& model, const Scored& data, const std::string& suffix) {
    const Dataset& dataset = *model.dataset;
    const bool binary = dataset.family == Family::binary;
    for (std::size_t level = 0; level < data.probabilities.size(); ++level) {
      add((binary ? "predicted" : "predicted_" + dataset.levels[level]) + suffix,
          [&](std::uint32_t row) {
            return (*(dataset.followUp ? model.spec.given : data.probabilities)[level])[row];
          });
    }
    if (!binary || hasDesign(dataset) || dataset.followUp) return;
    add("pearson" + suffix,
        [&](std::uint32_t row) { return residualsOf(dataset, row, (*data.scores)[row]).pearson; });
    add("deviance" + suffix,
        [&](std::uint32_t row) { return residualsOf(dataset, row, (*data.scores)[row]).deviance; });
    if (!model.maximum) return;
    const std::vector<RowInfluence> influence =
        influenceOf(dataset, *model.spec.design, *model.maximum, *data.scores, rows_);
    add("leverage" + suffix, [&](std::uint32_t row) { return influence[row - rows_[0]].leverage; });
    add("cook" + suffix, [&](std::uint32_t row) { return influence[row - rows_[0]].cook; });
  }

  // A prediction of 0 or 1 has no log-odds, and took no part in the line.
  void addRecalibrated(const Scored& data, const Line& line, const std::string& suffix) {
    add("recalibrated" + suffix, [&](std::uint32_t row) {
      const double logit = logitOf((*data.probabilities[0])[row]);
      return std::isfinite(logit) ? logistic(line[0] + line[1] * logit) : logit;
    });
  }

  RowFigures take() { return std::move(figures_); }

 private:
  Rows rows_;
  RowFigures figures_;
};

RowFigures figuresOfCopy(const ModelSet& set, std::size_t first, std::size_t count) {
  const Dataset& dataset = *set.dataset;
  Rows rows(std::min(count, dataset.rows - std::min(first, dataset.rows)));
  std::iota(rows.begin(), rows.end(), first);
  Sheet sheet(std::move(rows));
  sheet.add("line", [&](std::uint32_t row) { return static_cast<double>(dataset.lineOf(row)); });
  sheet.add("observed", [&](std::uint32_t row) -> double {
    if (const auto& timed = dataset.followUp;
        timed && isCensored({.time = (*timed->times)[row], .status = timed->statuses[row]},
                            dataset.roles.horizon.value_or(0)))
      return NAN;
    return dataset.family == Family::binary ? (*dataset.events)[row] / frequencyOf(dataset, row)
                                            : dataset.outcomes[row] + 1;
  });
  if (dataset.roles.trials) {
    sheet.add("trials", [&](std::uint32_t row) {
      return trialsOf(dataset, row) / frequencyOf(dataset, row);
    });
  }
  if (dataset.frequency)
    sheet.add("frequency", [&](std::uint32_t row) { return frequencyOf(dataset, row); });
  const auto suffixOf = [](std::size_t k) { return k == 0 ? "" : "_" + std::to_string(k + 1); };
  const auto hasPredictions = [&](std::size_t k) {
    return set.models[k].whole && originOf(dataset, k).kind != Origin::Kind::bareScore;
  };
  for (std::size_t k = 0; k < set.models.size(); ++k)
    if (hasPredictions(k)) sheet.addModel(set.models[k], set.models[k].whole->data, suffixOf(k));
  const std::vector<std::optional<Line>>& lines = set.cache.get([&] {
    std::vector<std::optional<Line>> all(set.models.size());
    for (std::size_t k = 0; k < all.size(); ++k)
      if (hasPredictions(k)) all[k] = recalibrationOf(set.models[k]);
    return all;
  });
  for (std::size_t k = 0; k < lines.size(); ++k)
    if (lines[k]) sheet.addRecalibrated(set.models[k].whole->data, *lines[k], suffixOf(k));
  return sheet.take();
}

}  // namespace

RowFigures rowFiguresOf(const ModelSet& set, std::size_t first, std::size_t count) {
  if (set.laterCopies.empty()) return figuresOfCopy(set, first, count);
  // A copy in which a model could not be fitted lacks its columns, so they are matched by heading.
  Keyed<std::vector<double>> columns;
  std::size_t done = 0;
  for (const ModelSet* copy : copiesOf(set)) {
    const RowFigures own = figuresOfCopy(*copy, first, count - done);
    for (const auto& [heading, values] : own) {
      columns[heading].resize(done, NAN);
      append(columns[heading], values);
    }
    done += own[0].values.size();
    first -= std::min(first, copy->dataset->rows);
  }
  RowFigures all;
  for (auto& [heading, values] : columns) {
    values.resize(done, NAN);
    all.push_back({heading, std::move(values)});
  }
  return all;
}

}  // namespace lackfit
