#include "fit/design.hpp"

#include <limits>

#include "base/wording.hpp"
#include "numeric/kernels.hpp"
#include "numeric/quantiles.hpp"

namespace lackfit {
namespace {

// Below this share of its squared length left by earlier columns, a column costs the normal
// equations too many digits.
constexpr double leastPivot = 1e-5;
// A column is aliased when earlier ones leave this share of its spread, or only its rounding error.
constexpr double aliasTolerance = 1e-10;
constexpr double roundingTolerance = 4e-15;

// How far a column lies from 0, in units of its spread.
template <typename Scaling>
double offsetOf(const Scaling& scaling) {
  return std::abs(scaling.centre) * scaling.scale;
}

Strip presentRows(RowRange range) {
  Strip present;
  loadStrip({}, range, present, 1);
  return present;
}

}  // namespace

Design::Design(ModelMatrix matrix) : matrix_(std::move(matrix)) {
  // Columns that are independent in some of the rows are so in all.
  const std::size_t stride = strideFor(rows(), 8192);
  chooseScalings(stride);
  if (isWellConditioned(stride)) return;
  if (stride > 1) {
    chooseScalings(1);
    if (isWellConditioned(1)) return;
  }
  dropAliasedAndOrthogonalise();
}

Design Design::over(ModelMatrix other) const {
  Design design = *this;
  design.matrix_ = std::move(other);
  return design;
}

void Design::chooseScalings(std::size_t stride) {
  kept_.clear();
  for (std::size_t column = 0; column < matrix_.columns.size(); ++column) kept_.push_back({column});
  const Run indicators = longestIndicatorRun();
  for (std::size_t column = 0; column < matrix_.columns.size(); ++column) {
    if (column >= indicators.first && column < indicators.first + indicators.count) continue;
    Extremes ends;
    double sum = 0;
    double count = 0;
    const auto measure = [&](RowRange range) {
      Strip room;
      const StripView values = columnAt(matrix_, column, range, room);
      for (std::size_t row = 0; row < range.count; ++row) {
        widen(ends, values[row]);
        sum += values[row];
      }
      count += static_cast<double>(range.count);
    };
    lackfit::forEachTile(rows(), measure, stride);
    const auto [least, greatest] = ends;
    if (!std::isfinite(sum) || !std::isfinite(greatest - least)) {
      refuse("formula", "The term " + inQuotes(matrix_.columns[column].name) +
                            " is too large to compute. Rescale its columns.");
    }
    const double centre =
        column > 0 && hasIntercept(matrix_) ? std::clamp(sum / count, least, greatest) : 0;
    const double reach = std::max(greatest - centre, centre - least);
    kept_[column] = {column, centre, std::isnormal(reach) ? 1 / reach : 1};
  }
}

bool Design::isWellConditioned(std::size_t stride) const {
  Matrix gram = Matrix::Zero(indexOf(rank()), indexOf(rank()));
  sweep(
      [&](const DesignTile& tile) { addCrossProducts(tile, presentRows(tile.range), gram.data()); },
      stride);
  mirrorUpperTriangle(gram);
  const std::optional<Matrix> root = inverseRoot(gram);
  if (!root) return false;
  for (Index j = 0; j < gram.cols(); ++j) {
    const Scaling& scaling = kept_[static_cast<std::size_t>(j)];
    const bool onlyRounding = offsetOf(scaling) * roundingTolerance > 1e-5;
    if (onlyRounding || !((*root)(j, j) * (*root)(j, j) * gram(j, j) < 1 / leastPivot))
      return false;
  }
  return true;
}

// The R of X's QR decomposition, by stacking each batch of rows under the R so far.
Matrix Design::triangle() const {
  const Index columns = indexOf(rank());
  Matrix stack = Matrix::Zero(3 * columns + indexOf(4 * tileRows), columns);
  Index filled = 0;
  forEachTile([&](RowRange range, const Tile& tile) {
    if (filled + indexOf(range.count) > stack.rows()) {
      stack.topRows(columns) = triangularFactor(stack.topRows(filled));
      filled = columns;
    }
    for (std::size_t j = 0; j < rank(); ++j)
      std::copy_n(tile[j].begin(), range.count, &stack(filled, indexOf(j)));
    filled += indexOf(range.count);
  });
  return triangularFactor(stack.topRows(filled));
}

// Gram–Schmidt, twice over, on the columns of R, which have the same angles as those of X.
void Design::dropAliasedAndOrthogonalise() {
  const Matrix all = triangle();
  const double rootRows = std::sqrt(static_cast<double>(rows()));
  std::vector<Scaling> independent;
  std::vector<Vector> axes;
  Matrix factor = Matrix::Zero(all.rows(), all.cols());

  for (const Scaling& scaling : kept_) {
    Vector rest = all.col(indexOf(scaling.column));
    const double length = rest.norm();
    const Index place = indexOf(axes.size());
    factor.col(place).setZero();
    for (int sweep = 0; sweep < 2; ++sweep) {
      for (std::size_t k = 0; k < axes.size(); ++k) {
        const double along = axes[k].dot(rest);
        rest -= along * axes[k];
        factor(indexOf(k), place) += along;
      }
    }
    // The rounding error of its own values, and of those of the columns that would explain it.
    double offsets = offsetOf(scaling);
    Vector weights = factor.col(place).head(place);
    for (Index k = place; k-- > 0;) {
      weights[k] /= factor(k, k);
      weights.head(k) -= weights[k] * factor.col(k).head(k);
      offsets += std::abs(weights[k]) * offsetOf(independent[static_cast<std::size_t>(k)]);
    }
    factor(place, place) = rest.norm();
    if (!(factor(place, place) >
          aliasTolerance * length + roundingTolerance * offsets * rootRows)) {
      continue;
    }
    axes.emplace_back(rest / factor(place, place));
    independent.push_back(scaling);
  }
  kept_ = std::move(independent);
  if (isWellConditioned(strideFor(rows(), 8192))) return;
  const Index size = indexOf(rank());
  rotation_ = inverseOfUpperTriangle(factor.topLeftCorner(size, size)) * rootRows;
  // The first column stays one of ones.
  if (hasIntercept(matrix_)) (*rotation_)(0, 0) = 1;
}

std::vector<std::string> Design::aliased() const {
  std::vector<std::string> names;
  auto next = kept_.begin();
  for (std::size_t column = 0; column < matrix_.columns.size(); ++column) {
    if (next != kept_.end() && next->column == column) {
      ++next;
    } else {
      names.push_back(matrix_.columns[column].name);
    }
  }
  return names;
}

Matrix Design::toScaled() const {
  return rotation_ ? *rotation_ : Matrix::Identity(indexOf(rank()), indexOf(rank()));
}

Matrix Design::toOriginal() const {
  Matrix unscale = Matrix::Zero(indexOf(rank()), indexOf(rank()));
  for (std::size_t j = 0; j < rank(); ++j) {
    unscale(0, indexOf(j)) = -kept_[j].centre * kept_[j].scale;
    unscale(indexOf(j), indexOf(j)) = kept_[j].scale;
  }
  return rotation_ ? product(unscale, *rotation_) : unscale;
}

// Indicators of successive levels, as they are. Few are quicker written out.
Design::Run Design::longestIndicatorRun() const {
  constexpr std::size_t fewest = 8;
  if (rotation_) return {};
  Run longest;
  Run run;
  for (std::size_t j = 0; j < rank(); ++j) {
    const ModelColumn& column = matrix_.columns[kept_[j].column];
    if (column.parts.size() != 1 || !matrix_.bases[column.parts[0].basis].factor ||
        kept_[j].centre != 0 || kept_[j].scale != 1) {
      run = {};
      continue;
    }
    const ModelColumn::Part start =
        matrix_.columns[kept_[run.count > 0 ? run.first : j].column].parts[0];
    const bool continues = run.count > 0 && column.parts[0].basis == start.basis &&
                           column.parts[0].column == start.column + run.count;
    run = continues ? Run{run.first, run.count + 1} : Run{j, 1};
    if (run.count > longest.count) longest = run;
  }
  return longest.count < fewest ? Run{} : longest;
}

void Design::sweep(Run indicators, const std::function<void(const DesignTile&)>& visit,
                   std::size_t stride) const {
  DesignTile tile{.dense = Tile(rank() - indicators.count),
                  .before = indicators.first,
                  .indicators = indicators.count,
                  .offset = spanOf(matrix_.offset)};
  Tile& dense = tile.dense;
  const std::size_t ones = hasIntercept(matrix_) ? 1 : 0;
  if (ones > 0) dense[0].fill(1);
  std::vector<const double*> plain(rank());
  for (std::size_t j = 0; j < rank(); ++j) plain[j] = plainColumn(matrix_, kept_[j].column);

  const auto fill = [&](RowRange range) {
    tile.range = range;
    // Memory delivers a long stretch of one column far sooner than short ones of many.
    constexpr std::size_t stretch = 16 * tileRows;
    for (std::size_t j = 0; stride == 1 && range.first % stretch == 0 && j < rank(); ++j) {
      if (plain[j] != nullptr)
        fetchAhead({plain[j] + range.first, std::min(stretch, rows() - range.first)});
    }
    for (std::size_t j = ones; j < dense.size(); ++j) {
      const std::size_t place = j < indicators.first ? j : j + indicators.count;
      const auto [column, centre, scale] = kept_[place];
      const bool inPlace = plain[place] != nullptr && range.count == tileRows;
      standardize(inPlace ? StripView(plain[place] + range.first, tileRows)
                          : columnAt(matrix_, column, range, dense[j]),
                  centre, scale, dense[j]);
    }
    for (std::size_t j = rank(); rotation_ && j-- > ones;)
      combine(dense, headOfColumn(*rotation_, j, j + 1), dense[j]);
    if (indicators.count > 0) {
      const ModelColumn::Part start = matrix_.columns[kept_[indicators.first].column].parts[0];
      const std::uint32_t* codes = &matrix_.bases[start.basis].factor->codes[range.first];
      for (std::size_t row = 0; row < range.count; ++row) {
        tile.level[row] = static_cast<std::uint32_t>(
            codes[row] < start.column ? indicators.count
                                      : std::min(codes[row] - start.column, indicators.count));
      }
    }
    visit(tile);
  };
  lackfit::forEachTile(rows(), fill, stride);
}

void Design::sweep(const std::function<void(const DesignTile&)>& visit, std::size_t stride) const {
  sweep(longestIndicatorRun(), visit, stride);
}

void Design::forEachTile(const std::function<void(RowRange, const Tile&)>& visit,
                         std::size_t stride) const {
  sweep(
      {}, [&](const DesignTile& tile) { visit(tile.range, tile.dense); }, stride);
}

void Design::linearPredictor(RowRange range, std::span<const Strip> columns,
                             std::span<const double> coefficients, Strip& sum) const {
  combine(columns, coefficients, sum);
  if (!matrix_.offset) return;
  Strip room;
  addTo(viewStrip(*matrix_.offset, range, room), sum);
}

}  // namespace lackfit
