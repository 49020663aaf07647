#pragma once

#include <vector>

#include "formula/evaluate.hpp"
#include "numeric/spline.hpp"

namespace lackfit {

// A number times an expression, which is empty for 1 and can stand beside a *.
struct Addend {
  double weight = 1;
  std::string text{};
};
using WrittenSum = std::vector<Addend>;

// The columns that one variable gives: an indicator for each level, or functions of one number.
struct Basis {
  std::vector<std::string> names;
  std::shared_ptr<const Factor> factor{};
  Numbers numbers{};
  // Makes a column of the numbers, which may be `values` itself. Without it, they are the only one.
  std::function<void(std::size_t column, StripView x, Strip& values)> transform{};
  // The first column is the numbers as they are, and needs no `transform`.
  bool startsPlain = true;
  // Where it is not quite what the formula asked for.
  std::optional<Note> note{};
  // A column as arithmetic on the file's columns, if the basis came from a formula.
  std::function<WrittenSum(std::size_t column)> written{};
};

inline bool isPlain(const Basis& basis, std::size_t column) {
  return !basis.transform || (column == 0 && basis.startsPlain);
}

Basis basisOf(const Expression& variable, const Evaluator& evaluator);

// One level's indicator alone.
Basis indicatorOf(const Factor& factor, std::uint32_t level);
Basis indicatorBasis(std::shared_ptr<const Factor> factor);
Basis splineBasis(const std::string& label, Numbers x, const RestrictedSpline& spline);
// The label alone for one column; otherwise with 1, 2 and so on.
std::vector<std::string> numberedNames(const std::string& label, int count);
// x, x², … x^degree.
Basis powerBasis(const std::string& label, Numbers x, int degree);

// The column's values, where they already lie if they need no computing; otherwise in `room`.
StripView columnAt(const Basis& basis, std::size_t column, RowRange range, Strip& room);

// b_splines.cpp

// A continuous function made of polynomials, each as coefficients of rising powers.
struct Piecewise {
  std::vector<double> breaks;
  // One more than the breaks. The first two are in powers of x − breaks[0], and piece k after them
  // of x − breaks[k − 1].
  std::vector<std::vector<double>> pieces;
};

inline double originOf(const Piecewise& function, std::size_t piece) {
  return function.breaks[piece == 0 ? 0 : piece - 1];
}

double valueAt(const Piecewise& function, double x);

// The bases of R's bs() and ns(), column for column. The breaks are distinct and rise, from one
// boundary knot to the other. Beyond those, the first goes on as its outer pieces do, and the
// second as a line.
std::vector<Piecewise> bSplines(const std::vector<double>& breaks, std::size_t degree,
                                bool intercept);
std::vector<Piecewise> naturalSplines(const std::vector<double>& breaks, bool intercept);

}  // namespace lackfit
