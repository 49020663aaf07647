#include "report/row_figures.hpp"

#include <algorithm>
#include <functional>
#include <numeric>

namespace lackfit {
namespace {

class Sheet {
 public:
  explicit Sheet(Rows rows) : rows_(std::move(rows)) {}

  void add(const std::string& heading, const std::function<double(std::uint32_t row)>& valueAt) {
    RowFigures::Column& column = figures_.columns.emplace_back(RowFigures::Column{heading});
    std::transform(rows_.begin(), rows_.end(), std::back_inserter(column.values), valueAt);
  }

  void addModel(const Candidate& candidate, const Scored& data, const std::string& suffix) {
    const Sample& sample = *candidate.sample;
    const bool binary = sample.family == Family::binary;
    for (std::size_t level = 0; level < data.probabilities.size(); ++level) {
      add((binary ? "predicted" : "predicted_" + sample.levels[level]) + suffix,
          [&](std::uint32_t row) { return (*data.probabilities[level])[row]; });
    }
    if (!binary || isSurvey(sample)) return;
    add("pearson" + suffix,
        [&](std::uint32_t row) { return residualsOf(sample, row, (*data.scores)[row]).pearson; });
    add("deviance" + suffix,
        [&](std::uint32_t row) { return residualsOf(sample, row, (*data.scores)[row]).deviance; });
    if (!candidate.fit) return;
    const std::vector<RowInfluence> influence =
        Influence(sample, candidate.fit->design, data.scores, candidate.fit->maximum).of(rows_);
    add("leverage" + suffix, [&](std::uint32_t row) { return influence[row - rows_[0]].leverage; });
    add("cook" + suffix, [&](std::uint32_t row) { return influence[row - rows_[0]].cook; });
  }

  RowFigures take() { return std::move(figures_); }

 private:
  Rows rows_;
  RowFigures figures_;
};

}  // namespace

RowFigures rowFiguresOf(const Study& study, std::size_t first, std::size_t count) {
  const Sample& sample = *study.sample;
  Rows rows(std::min(count, sample.rows - std::min(first, sample.rows)));
  std::iota(rows.begin(), rows.end(), first);
  Sheet sheet(std::move(rows));
  sheet.add("line", [&](std::uint32_t row) { return static_cast<double>(sample.lineOf(row)); });
  sheet.add("observed", [&](std::uint32_t row) {
    return sample.family == Family::binary ? (*sample.events)[row] / frequencyOf(sample, row)
                                           : sample.outcomes[row] + 1;
  });
  if (sample.roles.trials) {
    sheet.add("trials",
              [&](std::uint32_t row) { return trialsOf(sample, row) / frequencyOf(sample, row); });
  }
  if (sample.frequency) {
    sheet.add("frequency", [&](std::uint32_t row) { return frequencyOf(sample, row); });
  }
  for (std::size_t model = 0; model < study.candidates.size(); ++model) {
    const Candidate& candidate = study.candidates[model];
    if (candidate.whole) {
      sheet.addModel(candidate, candidate.whole->data,
                     model == 0 ? "" : "_" + std::to_string(model + 1));
    }
  }
  return sheet.take();
}

}  // namespace lackfit
