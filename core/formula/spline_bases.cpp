#include "base/wording.hpp"
#include "formula/basis.hpp"
#include "formula/function_entries.hpp"
#include "formula/functions.hpp"
#include "numeric/quantiles.hpp"

namespace lackfit {
namespace {

constexpr int mostColumns = 50;

std::optional<Note> knotsNote(const Call& call, std::size_t placed, std::size_t asked) {
  if (placed >= asked) return std::nullopt;
  return Note{"fewer-knots", "Many rows share one value, so " + labelOf(call.node()) + " has " +
                                 counted(placed, "knot") + " instead of " + std::to_string(asked) +
                                 "."};
}

std::vector<double> givenKnots(const Call& call, std::string_view name) {
  std::vector<double> knots = call.numbers(name);
  std::sort(knots.begin(), knots.end());
  if (knots.size() > mostColumns || !std::isfinite(knots.back() - knots.front()))
    call.refuse(name, "a spline takes up to 50 knots, all finite.");
  return knots;
}

// As Harrell writes it. Far past the last knot those cubes would cancel and lose their digits, so
// where rows lie there, x is held at that knot and the line beyond is added.
WrittenSum writtenRestricted(const std::string& x, const std::vector<double>& knots,
                             bool hasFarRows, std::size_t column) {
  if (column == 0) return {{1, x}};
  const double own = knots[column - 1];
  const double last = knots.back();
  const double beforeLast = knots[knots.size() - 2];
  const double unit = 1 / ((last - knots[0]) * (last - knots[0]));
  const double lever = (last - own) / (last - beforeLast);
  const std::string within = hasFarRows ? "pmin(" + x + ", " + writtenNumber(last) + ")" : x;
  return {{unit, writtenExcess(within, own) + "^3"},
          {-unit * lever, writtenExcess(within, beforeLast) + "^3"},
          hasFarRows ? Addend{3 * unit * (last - own) * (beforeLast - own), writtenExcess(x, last)}
                     : Addend{unit * (lever - 1), writtenExcess(x, last) + "^3"}};
}

// Each piece adds powers of how far x has come within it, so that nothing large has to cancel.
WrittenSum writtenPiecewise(const std::string& x, const Piecewise& function) {
  WrittenSum sum{{function.pieces[0][0]}};
  for (std::size_t piece = 0; piece < function.pieces.size(); ++piece) {
    const double origin = originOf(function, piece);
    const bool isInner = piece > 0 && piece < function.breaks.size();
    const std::string run =
        piece == 0
            ? "pmin(" + writtenLess(x, origin) + ", 0)"
            : writtenExcess(
                  isInner ? "pmin(" + x + ", " + writtenNumber(function.breaks[piece]) + ")" : x,
                  origin);
    for (std::size_t power = 1; power < function.pieces[piece].size(); ++power)
      sum.push_back({function.pieces[piece][power], writtenPower(run, power)});
  }
  return sum;
}

bool isNatural(const Call& call) { return calls(call.node(), "ns"); }

int degreeOf(const Call& call) {
  return call.has("degree") ? call.whole("degree", 1, 10, "the degree") : 3;
}

std::size_t innerKnotCount(const Call& call) {
  if (call.has("knots")) return call.numbers("knots").size();
  if (!call.has("df")) return 0;
  const int fewest =
      (isNatural(call) ? 1 : degreeOf(call)) + (call.flag("intercept", false) ? 1 : 0);
  return static_cast<std::size_t>(call.whole("df", fewest, mostColumns, "df") - fewest);
}

// The boundary knots, and between them those that were given, or else evenly spaced quantiles.
std::vector<double> newBreaks(const Call& call) {
  Observed x = observedIn(call);
  const std::vector<double> ends = call.has("Boundary.knots")
                                       ? givenKnots(call, "Boundary.knots")
                                       : quantilesOf(x.values, {}, std::vector{0.0, 1.0});
  if (ends.size() != 2 || ends[0] == ends[1])
    call.refuse("a spline needs two different values as its boundary knots.");
  std::vector<double> breaks;
  if (call.has("knots")) {
    breaks = givenKnots(call, "knots");
    if (breaks.front() < ends[0] || breaks.back() > ends[1]) {
      call.refuse("knots", "the knots must lie between " + figure(ends[0], 6) + " and " +
                               figure(ends[1], 6) + ". Move them, or give Boundary.knots.");
    }
  } else {
    Observed inside;
    for (std::size_t i = 0; i < x.values.size(); ++i) {
      if (x.values[i] < ends[0] || x.values[i] > ends[1]) continue;
      inside.values.push_back(x.values[i]);
      inside.counts.push_back(x.counts[i]);
    }
    if (inside.values.empty()) call.refuse("no value lies between the boundary knots.");
    breaks = quantilesOf(inside.values, inside.counts, evenShares(innerKnotCount(call) + 1));
  }
  breaks.insert(breaks.begin(), ends[0]);
  breaks.push_back(ends[1]);
  breaks.erase(std::unique(breaks.begin(), breaks.end()), breaks.end());
  return breaks;
}

}  // namespace

Basis rcsBasis(const Call& call) {
  const Evaluator& evaluator = call.evaluator();
  const std::string_view name = call.has("knots") ? "knots" : (call.has("nk") ? "nk" : "parms");
  const std::vector<double> given = call.has(name) ? givenKnots(call, name) : std::vector<double>();
  if (given.size() == 2) call.refuse(name, "a restricted cubic spline needs three knots or more.");
  const int count =
      given.size() == 1 ? call.whole(name, fewestKnots, mostKnots, "the number of knots") : 5;
  const Numbers x = evaluator.numbers(call["x"]);
  const RestrictedSpline spline = given.size() > 2
                                      ? RestrictedSpline(given)
                                      : splineOver(*x, spanOf(evaluator.dataset().trials), count);
  const std::vector<double>& knots = spline.knots();
  Basis basis = splineBasis(labelOf(call.node()) + labelOf(call["x"]), x, spline);
  basis.note = knotsNote(call, knots.size(),
                         given.size() > 2 ? given.size() : static_cast<std::size_t>(count));
  const bool hasFarRows =
      *std::max_element(x->begin(), x->end()) - knots.back() > 10 * (knots.back() - knots.front());
  basis.written = [knots, hasFarRows, text = evaluator.written(call["x"])](std::size_t column) {
    return writtenRestricted(text, knots, hasFarRows, column);
  };
  return basis;
}

std::vector<double> placeKnots(const Call& call) {
  return call.evaluator().summary(call.node(), [&] { return newBreaks(call); });
}

Basis piecewiseBasis(const Call& call) {
  const Numbers x = call.evaluator().numbers(call["x"]);
  const std::vector<double> breaks = placeKnots(call);
  const bool intercept = call.flag("intercept", false);
  const auto splines = std::make_shared<const std::vector<Piecewise>>(
      isNatural(call) ? naturalSplines(breaks, intercept)
                      : bSplines(breaks, static_cast<std::size_t>(degreeOf(call)), intercept));
  return {
      .names = numberedNames(labelOf(call.node()), static_cast<int>(splines->size())),
      .numbers = x,
      .transform =
          [splines](std::size_t column, StripView numbers, Strip& values) {
            for (std::size_t row = 0; row < tileRows; ++row)
              values[row] = valueAt((*splines)[column], numbers[row]);
          },
      .startsPlain = false,
      .note = knotsNote(call, breaks.size(), innerKnotCount(call) + 2),
      .written = [splines, text = call.evaluator().written(call["x"])](
                     std::size_t column) { return writtenPiecewise(text, (*splines)[column]); }};
}

}  // namespace lackfit
