#include "formula/function_entries.hpp"

namespace lackfit {
namespace {

constexpr int highestDegree = 20;

// The recurrence of `orthogonalBasis`, on the coefficients of powers of x less its mean.
WrittenSum writtenPolynomial(const std::string& x, double origin,
                             const std::vector<double>& centres, const std::vector<double>& norms,
                             std::size_t degree) {
  const double mean = origin + centres[0];
  std::vector<double> before(degree + 1);
  std::vector<double> now(degree + 1);
  now[0] = 1 / norms[0];
  for (std::size_t k = 0; k < degree; ++k) {
    for (std::size_t power = 0; power <= degree; ++power) {
      before[power] = ((power > 0 ? now[power - 1] : 0) +
                       (mean - origin - centres[k]) * now[power] - norms[k] * before[power]) /
                      norms[k + 1];
    }
    before.swap(now);
  }
  WrittenSum sum{{now[0]}};
  for (std::size_t power = 1; power <= degree; ++power)
    sum.push_back({now[power], writtenPower("(" + writtenLess(x, mean) + ")", power)});
  return sum;
}

// Polynomials orthonormal over the written-out rows, by Forsythe's (1957) three-term recurrence.
Basis orthogonalBasis(const Call& call, const Numbers& x, int degree) {
  const Dataset& dataset = call.evaluator().dataset();
  const double origin = x->front();
  std::vector<double> centres;
  std::vector<double> norms{std::sqrt(dataset.n)};
  std::vector<double> previous(dataset.rows);
  std::vector<double> current(dataset.rows, 1 / norms[0]);
  for (int k = 0; k < degree; ++k) {
    double centre = 0;
    for (std::size_t row = 0; row < dataset.rows; ++row)
      centre += trialsOf(dataset, row) * ((*x)[row] - origin) * current[row] * current[row];
    double squares = 0;
    for (std::size_t row = 0; row < dataset.rows; ++row) {
      previous[row] = ((*x)[row] - origin - centre) * current[row] - norms.back() * previous[row];
      squares += trialsOf(dataset, row) * previous[row] * previous[row];
    }
    centres.push_back(centre);
    norms.push_back(std::sqrt(squares));
    if (!(norms.back() > 1e-9 * norms[1]) || !std::isfinite(squares)) {
      call.refuse("a polynomial of degree " + std::to_string(degree) + " needs at least " +
                  std::to_string(degree + 1) + " distinct values. Lower the degree.");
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
  return {.names = numberedNames(labelOf(call.node()), degree),
          .numbers = x,
          .transform = transform,
          .startsPlain = false,
          .written = [=, text = call.evaluator().written(call["x"])](std::size_t column) {
            return writtenPolynomial(text, origin, centres, norms, column + 1);
          }};
}

}  // namespace

Basis polyBasis(const Call& call) {
  const int degree = call.has("degree") ? call.whole("degree", 1, highestDegree, "the degree") : 1;
  const Numbers x = call.evaluator().numbers(call["x"]);
  if (!call.flag("raw", false)) return orthogonalBasis(call, x, degree);
  Basis basis = powerBasis(labelOf(call.node()), x, degree);
  basis.written = [text = call.evaluator().written(call["x"])](std::size_t column) {
    return WrittenSum{{1, writtenPower(text, column + 1)}};
  };
  return basis;
}

}  // namespace lackfit
