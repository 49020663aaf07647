#include "checks/search/fault_plot.hpp"

#include "base/wording.hpp"
#include "checks/goodness/hosmer_lemeshow.hpp"
#include "sample/bins.hpp"

namespace lackfit {
namespace {

using Point = FaultPlot::Point;

constexpr std::size_t mostBins = 10;

// The bin of each row: its level, or its place among the upper ends of the bins.
struct PlotBins {
  const Variable* variable = nullptr;
  std::vector<double> cuts{};

  std::size_t size() const {
    return variable->factor ? variable->factor->levels.size() : cuts.size() + 1;
  }
  std::size_t of(std::size_t row) const {
    if (variable->factor) return variable->factor->codes[row];
    const double value = (*variable->numbers)[row];
    if (isMissing(value)) return noLevel;
    std::size_t bin = 0;
    for (const double cut : cuts) bin += cut < value ? 1 : 0;
    return bin;
  }
};

// Where most rows share the greatest value, the others still need a bin.
std::vector<double> cutsBelow(double greatest, std::vector<double> cuts) {
  for (double& cut : cuts) cut = std::min(cut, std::nextafter(greatest, -HUGE_VAL));
  return sortedOnce(cuts);
}

// Each value has its own bin if they are few. Otherwise the bins are of equal size.
PlotBins binsOf(const Variable& variable, const Outcomes& outcomes, std::size_t count) {
  if (variable.factor) return {&variable};
  const std::vector<double>& numbers = *variable.numbers;
  if (const auto few = fewValuesIn(numbers, count))
    return {&variable, {few->begin(), few->end() - 1}};
  const std::vector<double> cuts =
      presentQuantiles(numbers, outcomes.trials, evenShares(count), Quantile::interpolated);
  return {&variable, cutsBelow(extremesOf(numbers).most, cuts)};
}

// The same bins of the predictions, which are sorted already.
std::vector<Point> pointsOf(const Blocks& blocks) {
  const std::span<const double> p = blocks.scores();
  const auto scoreAt = [&](double rank) { return p[blocks.reaching(rank)]; };
  const auto cutAt = [&](double share) { return quantileOf(share, blocks.all().trials, scoreAt); };
  auto cuts = cutsBelow(p.back(), p.size() <= mostBins ? std::vector(p.begin(), p.end())
                                                       : eachOf(evenShares(mostBins), cutAt));
  cuts.push_back(p.back());
  std::vector<Point> points;
  for (std::size_t k = 0, first = 0; k < cuts.size(); first = blocks.countAtMost(cuts[k++])) {
    const std::size_t end = blocks.countAtMost(cuts[k]);
    const Totals totals = blocks.between(first, end);
    if (end > first) points.push_back({{}, totals.expected, p[first], p[end - 1], totals});
  }
  return points;
}

void addRow(Point& point, const Variable& variable, std::size_t row, const Totals& own) {
  if (variable.numbers) {
    const double value = (*variable.numbers)[row];
    const bool first = point.totals.trials == 0;
    point.from = first ? value : std::min(point.from, value);
    point.to = first ? value : std::max(point.to, value);
    point.mean += own.trials * value;
  }
  point.totals += own;
}

void addInterval(Point& point, const Evaluation& rows, double alpha) {
  const auto [trials, events, expected, complement, variance] = point.totals;
  const Rate rate = rows.sampling
                        ? rateOf(rows.sampling->slice(std::exchange(point.rows, {})), alpha)
                        : Rate{events / trials, trials, clopperPearson(events, trials, alpha)};
  point.interval = rate.interval;
  point.size = rate.size;
}

std::vector<Point> finished(std::vector<Point> points, const Variable& variable) {
  for (std::size_t k = 0; variable.factor && k < points.size(); ++k)
    points[k].level = variable.factor->levels[k];
  std::erase_if(points, [](const Point& point) { return point.totals.trials <= 0; });
  for (Point& point : points)
    point.mean = std::clamp(point.mean / point.totals.trials, point.from, point.to);
  return points;
}

// Of many levels, the one in question and those that lie furthest off.
void keepFewLevels(std::vector<Point>& points, const std::string& named) {
  constexpr std::size_t most = 30;
  if (points.size() <= most) return;
  const auto distance = [](const Point& point) {
    return std::abs(point.totals.events - point.totals.expected) /
           std::sqrt(point.totals.variance + 1);
  };
  std::vector<double> distances = eachOf(points, distance);
  std::sort(distances.begin(), distances.end());
  const double bar = distances[distances.size() - most];
  std::erase_if(points,
                [&](const Point& point) { return point.level != named && distance(point) <= bar; });
}

std::string labelOfPoint(const Point& point) {
  if (point.from == point.to) return figure(point.from, 6);
  int digits = 3;
  while (digits < 12 && figure(point.from, digits) == figure(point.to, digits)) ++digits;
  return figure(point.from, digits) + " to " + figure(point.to, digits);
}

// Of a pocket, of periods, and of anything with follow-up times.
FaultPlot plotOfSets(const Candidate& candidate, const Evaluation& rows, double alpha) {
  std::vector<Point> points;
  std::optional<std::string> against;
  if (candidate.kind == FaultKind::pocket) {
    points = sidesOf(candidate, rows, alpha);
    against = listed(candidate.columns);
  } else if (candidate.drift) {
    const Bins& periods = *candidate.conditions[0].bins;
    points = pointsOfSets(
        rows, periods.labels, [&](std::size_t row) { return periods.codes[row]; }, alpha);
    against = periods.column;
  } else if (!candidate.along.empty()) {
    const Factor& factor = *candidate.along[0].factor;
    points = pointsOfSets(
        rows, factor.levels, [&](std::size_t row) { return factor.codes[row]; }, alpha);
    keepFewLevels(points, factor.levels[candidate.level]);
    against = candidate.along[0].name;
  }
  for (std::size_t k = 0; !against && k < rows.cohort->risks.size(); ++k) {
    const HorizonRisk& risk = rows.cohort->risks[k];
    const Group& group = rows.cohort->groups.list[k];
    points.push_back({{},
                      risk.totals.expected / risk.totals.trials,
                      group.from,
                      group.to,
                      risk.totals,
                      intervalOf(risk, alpha),
                      risk.size});
  }
  std::erase_if(points, [](const Point& point) { return point.totals.trials <= 0; });
  return {against, {}, {{{}, std::move(points)}}};
}

}  // namespace

std::vector<Point> pointsOfSets(const Evaluation& rows, const std::vector<std::string>& labels,
                                const std::function<std::size_t(std::size_t)>& setOf,
                                double alpha) {
  std::vector<Point> points(labels.size());
  for (std::size_t k = 0; k < labels.size(); ++k) points[k].level = labels[k];
  if (const Cohort* cohort = rows.cohort.get()) {
    const std::vector<Rows> places =
        placesBy(*cohort, labels.size(), [&](const Followed& one) { return setOf(one.row); });
    for (std::size_t k = 0; k < labels.size(); ++k) {
      if (const HorizonRisk risk = riskOf(*cohort, places[k]); risk.isKnown)
        points[k] = {labels[k], 0,        0, 0, risk.totals, intervalOf(risk, alpha),
                     risk.size, risk.rows};
    }
    return points;
  }
  const Outcomes& outcomes = rows.data.outcomes;
  forEachIndex(rowsOf(outcomes), [&](std::size_t row) {
    const std::size_t set = setOf(row);
    if (set >= points.size()) return;
    points[set].totals +=
        totalsAt((*rows.data.scores)[row], trialsOf(outcomes, row), (*outcomes.counts[0])[row]);
    if (!rows.sampling) return;
    points[set].rows.push_back(static_cast<std::uint32_t>(row));
    points[set].count += trialsOf(rows.sampling->counts(), row);
  });
  for (Point& point : points) {
    if (point.totals.trials > 0) addInterval(point, rows, alpha);
    if (!rows.sampling) point.count = point.totals.trials;
  }
  return points;
}

std::vector<Point> sidesOf(const Candidate& set, const Evaluation& rows, double alpha) {
  const Bins& bins = *set.conditions[0].bins;
  const auto sideOf = [&](std::size_t row) {
    return isInside(set, row) ? 0 : (set.drift && bins.codes[row] == bins.labels.size() ? 2 : 1);
  };
  return pointsOfSets(rows, {"These rows", "The rest"}, sideOf, alpha);
}

double deviateOf(const Point& point) {
  const double worth = point.size / point.totals.trials;
  return worth * excessOf(point.totals) /
         std::sqrt(std::max(worth * binomialVariance(point.totals), 1.0));
}

FaultPlot plotOf(const Candidate& candidate, const Evaluation& rows, double alpha) {
  if (rows.cohort || !candidate.conditions.empty()) return plotOfSets(candidate, rows, alpha);
  const Scored& data = rows.data;
  if (candidate.along.empty()) {
    if (rows.sampling)
      return {.series = plotOf({.along = {{"", data.scores}}}, rows, alpha).series};
    std::vector<Point> points = finished(pointsOf(data.blocks), {});
    for (Point& point : points) addInterval(point, rows, alpha);
    return {.series = {{{}, std::move(points)}}};
  }
  const Outcomes& outcomes = data.outcomes;
  const Numbers& probabilities = data.scores;
  const bool paired = candidate.along.size() == 2;
  PlotBins across = binsOf(candidate.along[0], outcomes, paired ? 5 : mostBins);
  std::optional<PlotBins> by;
  if (paired) {
    // A measurement runs across, and what has the fewer values makes the series.
    PlotBins other = binsOf(candidate.along[1], outcomes, 5);
    const auto spread = [](const PlotBins& bins) {
      return std::pair(bins.variable->numbers && bins.size() > 3, bins.size());
    };
    if (spread(other) > spread(across)) std::swap(across, other);
    by = binsOf(*other.variable, outcomes, 3);
  }
  std::vector<Point> whole(by ? by->size() : 1);
  std::vector<std::vector<Point>> cells(whole.size(), std::vector<Point>(across.size()));
  forEachIndex(probabilities->size(), [&](std::size_t row) {
    const std::size_t bin = across.of(row);
    if (bin == noLevel) return;
    const std::size_t series = by ? by->of(row) : 0;
    const Totals own =
        totalsAt((*probabilities)[row], trialsOf(outcomes, row), (*outcomes.counts[0])[row]);
    addRow(cells[series][bin], *across.variable, row, own);
    if (by) addRow(whole[series], *by->variable, row, own);
    if (rows.sampling) cells[series][bin].rows.push_back(static_cast<std::uint32_t>(row));
  });

  FaultPlot plot{across.variable->name};
  if (by) plot.by = by->variable->name;
  for (std::size_t k = 0; k < cells.size(); ++k) {
    FaultPlot::Series series{{}, finished(std::move(cells[k]), *across.variable)};
    if (by)
      series.label =
          by->variable->factor ? by->variable->factor->levels[k] : labelOfPoint(whole[k]);
    if (candidate.kind == FaultKind::level)
      keepFewLevels(series.points, across.variable->factor->levels[candidate.level]);
    for (Point& point : series.points) addInterval(point, rows, alpha);
    if (!series.points.empty()) plot.series.push_back(std::move(series));
  }
  return plot;
}

}  // namespace lackfit
