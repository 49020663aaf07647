#include "resample/validation.hpp"

#include "checks/calibration/measures.hpp"
#include "numeric/logistic.hpp"

namespace lackfit {
namespace {

// The places in a tally. Those of the measures and the curve hold their optimism.
enum Place : std::uint8_t {
  fitted,
  penalised,
  moved,
  firstMeasure,
  curved = firstMeasure + 4,
  firstPoint
};

// Even in p, without the outermost hundredths of the rows, where a refit has none to go by.
Numbers gridOver(const Blocks& blocks) {
  constexpr int steps = 30;
  const Logits logits(blocks);
  const double lowest = logistic(logits.quantile(0.01));
  const double highest = logistic(logits.quantile(0.99));
  std::vector<double> grid;
  for (int k = 0; k <= steps; ++k)
    grid.push_back(logitOf(std::clamp(lowest + (highest - lowest) * k / steps, 1e-12, 1 - 1e-12)));
  return shared(std::move(grid));
}

// N of the N written-out rows, with replacement: each count is a binomial draw from what is left.
Outcomes drawRows(const Outcomes& cells, double n, Random& random) {
  std::vector<double> trials(rowsOf(cells));
  std::vector<double> events(trials.size());
  double toDraw = n;
  const auto draw = [&](double rows) {
    if (rows <= 0 || toDraw <= 0) return 0.0;
    const double drawn = random.binomial(toDraw, rows < n ? rows / n : 1);
    toDraw -= drawn;
    n -= rows;
    return drawn;
  };
  for (std::size_t cell = 0; cell < trials.size(); ++cell) {
    const double own = (*cells.counts[0])[cell];
    events[cell] = draw(own);
    trials[cell] = events[cell] + draw(trialsOf(cells, cell) - own);
  }
  return {.trials = shared(std::move(trials)), .counts = {shared(std::move(events))}};
}

}  // namespace

Validation::Validation(const Evaluation& rows, const ModelSpec& spec, const Factor* clusters)
    : byDesign_(rows.sampling ? std::optional(DesignDraw(rows, clusters)) : std::nullopt),
      cells_(rows.sampling ? Cells{rows.data.outcomes,
                                   rows.data.probabilities,
                                   nullptr,
                                   spec,
                                   {rows.data.blocks.all().trials}}
                           : cellsOf(rows.data, spec, {})),
      grid_(gridOver(rows.data.blocks)),
      estimate_(fitAndScore(cells_.spec, cells_.outcomes).maximum->estimate),
      apparent_(indicesOf(rows.data.blocks)) {}

Result<Validation::Indices> Validation::indicesOf(const Blocks& blocks) const {
  const Logits logits(blocks, Logits::Wanted::estimates);
  const Result<Logits::Fit> line = logits.trend(polynomialModel(1), "slope");
  if (!line) return line.why();
  const Vector coefficients = product(line->design.toOriginal(), line->maximum.estimate);
  const Result<std::vector<double>> curve = splineAt(logits, grid_);
  return Indices{{aucOf(blocks), brierOf(blocks), coefficients[0], coefficients[1]},
                 curve ? *curve : std::vector<double>()};
}

// An ordinary refit is calibrated on its own draw. Firth's may part a draw perfectly, or nearly,
// and its slope there is then vast. So its calibration is judged on the original rows alone.
Result<Validation::Indices> Validation::indicesOnDraw(const Blocks& blocks,
                                                      bool isPenalised) const {
  if (!cells_.spec.estimator.isPenalised()) {
    // So is a separated run's, where its slope on the draw is vast.
    Result<Indices> own = indicesOf(blocks);
    if (!isPenalised || (own && own->measures[3] < 3)) return own;
  }
  if (hasOneOutcome(blocks.all())) return onlyOneOutcome();
  Indices indices = *apparent_;
  indices.measures[0] = aucOf(blocks);
  indices.measures[1] = brierOf(blocks);
  return indices;
}

Tally Validation::run(Random& random) const {
  Tally tally(firstPoint + grid_->size());
  if (!apparent_) return tally;
  const Design& design = *cells_.spec.design;
  const double n = cells_.through.back();
  const Outcomes drawn = byDesign_ ? (*byDesign_)(random) : drawRows(cells_.outcomes, n, random);
  Rows present;
  for (std::uint32_t cell = 0; cell < design.rows(); ++cell)
    if (trialsOf(drawn, cell) > 0) present.push_back(cell);
  if (present.empty()) return tally;
  const Outcomes outcomes = pick(drawn, present);
  ModelSpec spec{.design = design.over(pick(design.matrix(), present)),
                 .estimator = cells_.spec.estimator};
  ScoredFit refit = fitAndScore(spec, outcomes, estimate_);
  if (!refit.data) {
    // A design of its own leaves out the columns that this draw has aliased.
    spec.design = Design(spec.design->matrix());
    refit = fitAndScore(spec, outcomes);
  }
  if (!refit.data && !spec.estimator.isPenalised()) {
    spec.estimator.penalty = Estimator::Penalty::firth;
    refit = fitAndScore(spec, outcomes);
  }
  if (!refit.data) return tally;
  const std::vector<double> p =
      binaryProbabilities(spec.design->over(design.matrix()), refit.maximum->estimate);
  const Result<Indices> onDraw = indicesOnDraw(refit.data->blocks, spec.estimator.isPenalised());
  const Result<Indices> onAll = indicesOf(
      Blocks(p, spanOf(cells_.outcomes.trials), *cells_.outcomes.counts[0], Ties::withinRounding));
  if (!onDraw || !onAll) return tally;

  tally[fitted] = 1;
  tally[penalised] = spec.estimator.isPenalised() && !cells_.spec.estimator.isPenalised() ? 1 : 0;
  tally[moved] = sumOver(p.size(),
                         [&](std::size_t cell) {
                           return trialsOf(cells_.outcomes, cell) *
                                  std::abs(p[cell] - (*cells_.probabilities[0])[cell]);
                         }) /
                 n;
  for (std::size_t k = 0; k < onAll->measures.size(); ++k)
    tally[firstMeasure + k] = onDraw->measures[k] - onAll->measures[k];
  if (onDraw->curve.empty() || onAll->curve.empty()) return tally;
  tally[curved] = 1;
  for (std::size_t k = 0; k < grid_->size(); ++k)
    tally[firstPoint + k] = onDraw->curve[k] - onAll->curve[k];
  return tally;
}

Result<ValidationReport> Validation::report(const Tally& sum, std::size_t runs) const {
  if (!apparent_) return apparent_.why();
  if (sum[fitted] == 0) {
    return Unavailable{
        "The model could not be refitted to any draw of the rows. Merge rare levels, or use "
        "Firth's fit."};
  }
  const auto corrected = [&](std::size_t k) {
    return Corrected{apparent_->measures[k],
                     apparent_->measures[k] - sum[firstMeasure + k] / sum[fitted]};
  };
  const auto all = static_cast<double>(runs);
  ValidationReport report{all,          all - sum[fitted], sum[penalised], sum[moved] / sum[fitted],
                          corrected(0), corrected(1),      corrected(2),   corrected(3)};
  for (std::size_t k = 0; k < apparent_->curve.size() && sum[curved] > 0; ++k) {
    const double apparent = apparent_->curve[k];
    report.curve.push_back(
        {logistic((*grid_)[k]),
         {apparent, std::clamp(apparent - sum[firstPoint + k] / sum[curved], 0.0, 1.0)}});
  }
  return report;
}

}  // namespace lackfit
