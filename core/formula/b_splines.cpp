#include "formula/basis.hpp"

#include <algorithm>
#include <cmath>

namespace lackfit {
namespace {

using Polynomial = std::vector<double>;

// sum += part × (constant + slope × u)
void addTimesLine(const Polynomial& part, double constant, double slope, Polynomial& sum) {
  for (std::size_t power = 0; power < sum.size(); ++power)
    sum[power] += constant * part[power] + (power > 0 ? slope * part[power - 1] : 0);
}

// Every B-spline between this knot and the next, by the recurrence of Cox (1972) and de Boor
// (1972).
std::vector<Polynomial> splinesFrom(std::size_t knot, const std::vector<double>& knots,
                                    std::size_t degree) {
  std::vector<Polynomial> splines(knots.size() - 1, Polynomial(degree + 1));
  splines[knot][0] = 1;
  const double origin = knots[knot];
  for (std::size_t order = 1; order <= degree; ++order) {
    for (std::size_t i = knot - order; i <= knot; ++i) {
      Polynomial next(degree + 1);
      if (const double width = knots[i + order] - knots[i]; width > 0)
        addTimesLine(splines[i], (origin - knots[i]) / width, 1 / width, next);
      if (const double width = knots[i + order + 1] - knots[i + 1]; width > 0)
        addTimesLine(splines[i + 1], (knots[i + order + 1] - origin) / width, -1 / width, next);
      splines[i] = std::move(next);
    }
  }
  splines.resize(knots.size() - degree - 1);
  return splines;
}

// In powers of u − by.
Polynomial shifted(Polynomial polynomial, double by) {
  for (std::size_t done = 0; done + 1 < polynomial.size(); ++done) {
    for (std::size_t power = polynomial.size() - 1; power > done; --power)
      polynomial[power - 1] += by * polynomial[power];
  }
  return polynomial;
}

void addMultiple(const Piecewise& part, double weight, Piecewise& sum) {
  for (std::size_t piece = 0; piece < sum.pieces.size(); ++piece)
    addTimesLine(part.pieces[piece], weight, 0, sum.pieces[piece]);
}

// A Householder reflection, with LINPACK's sign, which leaves only the first spline curved at this
// end. That one is dropped.
void straighten(std::size_t end, std::vector<Piecewise>& splines) {
  std::vector<double> axis;
  double squares = 0;
  for (const Piecewise& spline : splines) {
    axis.push_back(spline.pieces[end][2]);
    squares += axis.back() * axis.back();
  }
  // A first entry that is 0 but for rounding must not turn the sign.
  const double length =
      axis[0] < -1e-10 * std::sqrt(squares) ? -std::sqrt(squares) : std::sqrt(squares);
  for (double& entry : axis) entry /= length;
  axis[0] += 1;
  Piecewise along = splines[0];
  addMultiple(splines[0], axis[0] - 1, along);
  for (std::size_t i = 1; i < splines.size(); ++i) addMultiple(splines[i], axis[i], along);
  for (std::size_t i = 1; i < splines.size(); ++i)
    addMultiple(along, -axis[i] / axis[0], splines[i]);
  splines.erase(splines.begin());
}

}  // namespace

double valueAt(const Piecewise& function, double x) {
  const auto piece =
      static_cast<std::size_t>(std::upper_bound(function.breaks.begin(), function.breaks.end(), x) -
                               function.breaks.begin());
  const Polynomial& polynomial = function.pieces[piece];
  const double u = x - originOf(function, piece);
  double value = 0;
  for (std::size_t power = polynomial.size(); power-- > 0;) value = value * u + polynomial[power];
  return value;
}

std::vector<Piecewise> bSplines(const std::vector<double>& breaks, std::size_t degree,
                                bool intercept) {
  std::vector<double> knots(degree, breaks.front());
  knots.insert(knots.end(), breaks.begin(), breaks.end());
  knots.insert(knots.end(), degree, breaks.back());
  std::vector<Piecewise> splines(knots.size() - degree - 1, {breaks, {}});
  for (std::size_t interval = 0; interval + 1 < breaks.size(); ++interval) {
    const std::vector<Polynomial> pieces = splinesFrom(degree + interval, knots, degree);
    for (std::size_t i = 0; i < splines.size(); ++i) {
      if (interval == 0) splines[i].pieces.push_back(pieces[i]);
      splines[i].pieces.push_back(pieces[i]);
    }
  }
  const double lastWidth = breaks.back() - breaks[breaks.size() - 2];
  for (Piecewise& spline : splines)
    spline.pieces.push_back(shifted(spline.pieces.back(), lastWidth));
  if (!intercept) splines.erase(splines.begin());
  return splines;
}

std::vector<Piecewise> naturalSplines(const std::vector<double>& breaks, bool intercept) {
  std::vector<Piecewise> splines = bSplines(breaks, 3, intercept);
  straighten(0, splines);
  straighten(breaks.size(), splines);
  for (Piecewise& spline : splines) {
    spline.pieces.front().resize(2);
    spline.pieces.back().resize(2);
    // Its curvature there is 0 but for rounding.
    spline.pieces[1][2] = 0;
  }
  return splines;
}

}  // namespace lackfit
