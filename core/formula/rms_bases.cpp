#include "formula/function_entries.hpp"

#include <set>

#include "base/wording.hpp"

namespace lackfit {
namespace {

// x itself, and then a column for each point.
Basis lineAnd(const Call& call, const std::vector<double>& points,
              double (*of)(double x, double point),
              std::string (*written)(const std::string& x, double point)) {
  return {.names = numberedNames(labelOf(call.node()), static_cast<int>(points.size()) + 1),
          .numbers = call.evaluator().numbers(call["x"]),
          .transform =
              [points, of](std::size_t column, StripView x, Strip& values) {
                for (std::size_t row = 0; row < tileRows; ++row)
                  values[row] = of(x[row], points[column - 1]);
              },
          .written =
              [points, written, x = call.evaluator().written(call["x"])](std::size_t column) {
                return WrittenSum{{1, column == 0 ? x : written(x, points[column - 1])}};
              }};
}

}  // namespace

Basis polBasis(const Call& call) {
  std::vector<double> powers;
  for (int k = 2; k <= (call.has("parms") ? call.whole("parms", 1, 20, "the degree") : 2); ++k)
    powers.push_back(k);
  return lineAnd(
      call, powers, [](double x, double power) { return std::pow(x, power); },
      [](const std::string& x, double power) { return x + "^" + writtenNumber(power); });
}

Basis lspBasis(const Call& call) {
  return lineAnd(
      call, call.numbers("parms"), [](double x, double knot) { return std::max(x - knot, 0.0); },
      writtenExcess);
}

Basis scoredBasis(const Call& call) {
  const std::vector<double> listed =
      call.has("parms") ? call.numbers("parms")
                        : call.evaluator().asFactor(call.numeric("x"), call.node()).factor->values;
  const std::set<double> values(listed.begin(), listed.end());
  if (values.size() < 3) call.refuse("scored needs three values or more. Use the column as it is.");
  return lineAnd(
      call, {std::next(values.begin(), 2), values.end()},
      [](double x, double value) { return x == value ? 1.0 : 0.0; },
      [](const std::string& x, double value) {
        return "(" + x + " == " + writtenNumber(value) + ")";
      });
}

}  // namespace lackfit
