#include "formula/basis.hpp"

#include <cmath>

#include "base/wording.hpp"
#include "numeric/kernels.hpp"
#include "numeric/quantiles.hpp"
#include "sample/outcomes.hpp"

namespace lackfit {
namespace {

constexpr int highestDegree = 20;

std::vector<std::string> numberedNames(const std::string& label, int count) {
  std::vector<std::string> names;
  for (int k = 1; k <= count; ++k) names.push_back(count == 1 ? label : label + std::to_string(k));
  return names;
}

// Polynomials orthonormal over the written-out rows, by Forsythe's (1957) three-term recurrence.
Basis orthogonalBasis(const Expression& call, const Evaluator& evaluator, const Dataset& dataset,
                      int degree) {
  const Numbers x = evaluator.numbers(call.operands[0]);
  const double origin = x->front();
  std::vector<double> centres;
  std::vector<double> norms{std::sqrt(dataset.n)};
  std::vector<double> previous(dataset.rows);
  std::vector<double> current(dataset.rows, 1 / norms[0]);
  for (int k = 0; k < degree; ++k) {
    double centre = 0;
    for (std::size_t row = 0; row < dataset.rows; ++row) {
      centre += trialsOf(dataset, row) * ((*x)[row] - origin) * current[row] * current[row];
    }
    double squares = 0;
    for (std::size_t row = 0; row < dataset.rows; ++row) {
      previous[row] = ((*x)[row] - origin - centre) * current[row] - norms.back() * previous[row];
      squares += trialsOf(dataset, row) * previous[row] * previous[row];
    }
    centres.push_back(centre);
    norms.push_back(std::sqrt(squares));
    if (!(norms.back() > 1e-9 * norms[1]) || !std::isfinite(squares)) {
      evaluator.refuse(call, "a polynomial of degree " + std::to_string(degree) +
                                 " needs at least " + std::to_string(degree + 1) +
                                 " distinct values. Lower the degree.");
    }
    for (double& value : previous) value /= norms.back();
    previous.swap(current);
  }
  const auto transform = [=](std::size_t column, StripView numbers, Strip& values) {
    for (std::size_t row = 0; row < tileRows; ++row) {
      const double value = numbers[row];
      double before = 0;
      double now = 1 / norms[0];
      for (std::size_t k = 0; k <= column; ++k) {
        before = std::exchange(
            now, ((value - origin - centres[k]) * now - norms[k] * before) / norms[k + 1]);
      }
      values[row] = now;
    }
  };
  return {.names = numberedNames(labelOf(call), degree),
          .numbers = x,
          .transform = transform,
          .startsPlain = false};
}

int wholeArgument(const Expression& argument, int least, int most, const std::string& meaning,
                  const Evaluator& evaluator) {
  if (argument.kind != Expression::Kind::number || argument.number != std::floor(argument.number) ||
      argument.number < least || argument.number > most) {
    evaluator.refuse(argument, meaning + " must be a whole number from " + std::to_string(least) +
                                   " to " + std::to_string(most) + ".");
  }
  return static_cast<int>(argument.number);
}

Basis polyBasis(const Expression& call, const Evaluator& evaluator, const Dataset& dataset) {
  int degree = 1;
  bool raw = false;
  for (std::size_t i = 1; i < call.operands.size(); ++i) {
    const Expression& argument = call.operands[i];
    if (argument.lead == "raw") {
      raw = wholeArgument(argument, 0, 1, "raw is TRUE or FALSE, or else", evaluator) == 1;
    } else if (argument.lead == "degree" || (argument.lead.empty() && i == 1)) {
      degree = wholeArgument(argument, 1, highestDegree, "the degree", evaluator);
    } else {
      evaluator.refuse(
          argument,
          "poly takes a column and a degree, as in poly(age, 2), and perhaps raw = TRUE.");
    }
  }
  if (raw) return powerBasis(labelOf(call), evaluator.numbers(call.operands[0]), degree);
  return orthogonalBasis(call, evaluator, dataset, degree);
}

Basis rcsBasis(const Expression& call, const Evaluator& evaluator, const Dataset& dataset) {
  if (call.operands.size() > 2) {
    evaluator.refuse(call, "rcs takes a column and a number of knots, as in rcs(age, 4).");
  }
  const int knots = call.operands.size() == 1
                        ? 5
                        : wholeArgument(call.operands[1], fewestKnots, mostKnots,
                                        "the number of knots", evaluator);
  const Numbers x = evaluator.numbers(call.operands[0]);
  const RestrictedSpline spline = splineOver(*x, spanOf(dataset.trials), knots);
  Basis basis = splineBasis(labelOf(call) + labelOf(call.operands[0]), x, spline);
  if (const auto placed = static_cast<double>(spline.knots().size()); placed < knots) {
    basis.note = {"fewer-knots", "Many rows share one value, so " + labelOf(call) + " has " +
                                     counted(placed, "knot") + " instead of " +
                                     std::to_string(knots) + "."};
  }
  return basis;
}

}  // namespace

Basis indicatorOf(const Factor& factor, std::uint32_t level) {
  std::vector<double> values(factor.codes.size());
  std::transform(factor.codes.begin(), factor.codes.end(), values.begin(),
                 [level](std::uint32_t code) { return code == level ? 1.0 : 0.0; });
  return {.names = {factor.levels[level]}, .numbers = shared(std::move(values))};
}

Basis indicatorBasis(std::shared_ptr<const Factor> factor) {
  std::vector<std::string> names = factor->levels;
  return {.names = std::move(names), .factor = std::move(factor)};
}

Basis splineBasis(const std::string& label, Numbers x, const RestrictedSpline& spline) {
  Basis basis{.numbers = std::move(x)};
  for (std::size_t primes = 0; primes <= spline.curvedTerms(); ++primes) {
    basis.names.push_back(label + std::string(primes, '\''));
  }
  basis.transform = [spline](std::size_t column, StripView numbers, Strip& values) {
    spline.curvedTerm(column - 1, numbers, values);
  };
  return basis;
}

Basis powerBasis(const std::string& label, Numbers x, int degree) {
  const auto transform = [](std::size_t column, StripView numbers, Strip& values) {
    raise(numbers, column + 1, values);
  };
  return {.names = numberedNames(label, degree), .numbers = std::move(x), .transform = transform};
}

Basis basisOf(const Expression& variable, const Evaluator& evaluator, const Dataset& dataset) {
  if (variable.kind == Expression::Kind::call) {
    if (variable.text == "poly") return polyBasis(variable, evaluator, dataset);
    if (variable.text == "rcs") return rcsBasis(variable, evaluator, dataset);
  }
  const Variable values = evaluator.variable(variable);
  const std::string label = labelOf(variable);
  if (values.numbers) return {.names = {label}, .numbers = values.numbers};
  Basis basis{.factor = values.factor};
  for (const std::string& level : values.factor->levels) basis.names.push_back(label + level);
  return basis;
}

StripView columnAt(const Basis& basis, std::size_t column, RowRange range, Strip& room) {
  StripView values = room;
  if (basis.factor) {
    const std::uint32_t* codes = &basis.factor->codes[range.first];
    for (std::size_t row = 0; row < range.count; ++row) {
      room[row] = static_cast<int>(codes[row] == column);
    }
  } else {
    values = viewStrip(*basis.numbers, range, room);
  }
  // A real row's value, unlike 0, cannot overflow in what follows.
  for (std::size_t row = range.count; row < tileRows; ++row) room[row] = room[0];
  if (isPlain(basis, column)) return values;
  basis.transform(column, values, room);
  return room;
}

}  // namespace lackfit
