#include "numeric/tile.hpp"

#include "numeric/pair.hpp"

namespace lackfit {
namespace {

// The loops here step their pointers, and unroll what lies between: a fixed offset from a pointer
// is free in WebAssembly, while an index costs an instruction for each use.
constexpr std::size_t stepRows = 16;

// Each of `Height` others that is loaded meets `Width` columns.
template <std::size_t Height, std::size_t Width>
void addProductBlock(const Strip* others, const Strip* columns, double* sums, std::size_t size) {
  std::array<std::array<Pair, Width>, Height> totals{};
  const double* left = others->data();
  const double* right = columns->data();
  for (const double* end = left + tileRows; left != end; left += 4, right += 4) {
    for (std::size_t row = 0; row < 4; row += 2) {
      for (std::size_t j = 0; j < Height; ++j) {
        const Pair other = load(left + j * tileRows + row);
        for (std::size_t i = 0; i < Width; ++i)
          totals[j][i] += other * load(right + i * tileRows + row);
      }
    }
  }
  for (std::size_t j = 0; j < Height; ++j)
    for (std::size_t i = 0; i < Width; ++i) sums[i + j * size] += sumOf(totals[j][i]);
}

template <std::size_t Height>
void addProductBand(const Strip* others, std::span<const Strip> columns, double* sums,
                    std::size_t size) {
  std::size_t i = 0;
  for (; i + 4 <= columns.size(); i += 4)
    addProductBlock<Height, 4>(others, &columns[i], sums + i, size);
  for (; i + 2 <= columns.size(); i += 2)
    addProductBlock<Height, 2>(others, &columns[i], sums + i, size);
  if (i < columns.size()) addProductBlock<Height, 1>(others, &columns[i], sums + i, size);
}

}  // namespace

void forEachTile(std::size_t rows, const std::function<void(RowRange)>& visit, std::size_t stride) {
  for (std::size_t first = 0; first < rows; first += tileRows * stride)
    visit({first, std::min(tileRows, rows - first)});
}

std::vector<double> zeros(std::size_t rows) { return std::vector<double>(rows); }

void fetchAhead(std::span<const double> rows) {
  const volatile double* values = rows.data();
  for (std::size_t row = 0; row < rows.size(); row += 8) static_cast<void>(values[row]);
}

void storeStrip(const Strip& strip, RowRange range, std::span<double> column) {
  std::size_t row = 0;
  for (; row + 2 <= range.count; row += 2) store(&column[range.first + row], load(&strip[row]));
  if (row < range.count) column[range.first + row] = strip[row];
}

void loadStrip(std::span<const double> column, RowRange range, Strip& strip, double otherwise) {
  if (column.empty()) {
    strip.fill(otherwise);
  } else if (range.count == tileRows) {
    for (std::size_t row = 0; row < tileRows; row += 2)
      store(&strip[row], load(&column[range.first + row]));
  } else {
    std::copy_n(&column[range.first], range.count, strip.begin());
  }
  for (std::size_t row = range.count; row < tileRows; ++row) strip[row] = 0;
}

StripView viewStrip(std::span<const double> column, RowRange range, Strip& room) {
  static constexpr Strip ones = [] {
    Strip strip{};
    for (double& value : strip) value = 1;
    return strip;
  }();
  if (range.count == tileRows)
    return StripView(column.empty() ? ones.data() : &column[range.first], tileRows);
  loadStrip(column, range, room, 1);
  return room;
}

void multiply(StripView left, StripView right, Strip& product) {
  const double* a = left.data();
  const double* b = right.data();
  for (double* to = product.data(); to != product.data() + tileRows;
       to += stepRows, a += stepRows, b += stepRows) {
    for (std::size_t k = 0; k < stepRows; k += 2) store(to + k, load(a + k) * load(b + k));
  }
}

void standardize(StripView strip, double centre, double scale, Strip& scaled) {
  const double* values = strip.data();
  for (double* to = scaled.data(); to != scaled.data() + tileRows;
       to += stepRows, values += stepRows) {
    for (std::size_t k = 0; k < stepRows; k += 2)
      store(to + k, (load(values + k) - centre) * scale);
  }
}

void indicate(std::span<const std::uint32_t> codes, std::uint32_t level, Strip& indicator) {
  for (std::size_t row = 0; row < codes.size(); ++row) indicator[row] = codes[row] == level ? 1 : 0;
}

double dot(StripView a, StripView b) {
  std::array<Pair, 4> totals{};
  for (std::size_t row = 0; row < tileRows; row += 8)
    for (std::size_t k = 0; k < 4; ++k) totals[k] += load(&a[row + 2 * k]) * load(&b[row + 2 * k]);
  return sumOf((totals[0] + totals[1]) + (totals[2] + totals[3]));
}

void addProducts(std::span<const Strip> columns, std::span<const Strip> others, double* sums) {
  const std::size_t size = columns.size();
  std::size_t j = 0;
  for (; j + 2 <= others.size(); j += 2)
    addProductBand<2>(&others[j], columns, sums + j * size, size);
  if (j < others.size()) addProductBand<1>(&others[j], columns, sums + j * size, size);
}

void combine(std::span<const Strip> columns, std::span<const double> coefficients, Strip& sum) {
  for (std::size_t row = 0; row < tileRows; row += stepRows) {
    std::array<Pair, stepRows / 2> totals{};
    for (std::size_t j = 0; j < coefficients.size(); ++j) {
      const Pair coefficient = both(coefficients[j]);
      const double* values = &columns[j][row];
      for (std::size_t k = 0; k < totals.size(); ++k)
        totals[k] += coefficient * load(values + 2 * k);
    }
    double* to = &sum[row];
    for (std::size_t k = 0; k < totals.size(); ++k) store(to + 2 * k, totals[k]);
  }
}

void addCrossProducts(std::span<const Strip> columns, const Strip& weights, double* sums) {
  const std::size_t size = columns.size();
  std::array<Strip, 2> weighted;
  // An odd column out is the first, whose band is the shortest.
  std::size_t j = size % 2;
  if (j == 1) {
    multiply(columns[0], weights, weighted[0]);
    sums[0] += dot(weighted[0], columns[0]);
  }
  for (; j < size; j += 2) {
    multiply(columns[j], weights, weighted[0]);
    multiply(columns[j + 1], weights, weighted[1]);
    addProductBand<2>(weighted.data(), columns.first(j + 2), sums + j * size, size);
  }
}

void addByGroup(std::span<const Strip> columns, const Strip& weights, const GroupStrip& members,
                double* sums) {
  const std::size_t size = columns.size();
  for (std::size_t row = 0; row < tileRows; row += 2) {
    const Pair weight = load(&weights[row]);
    const double* values = &columns[0][row];
    double* first = sums + members[row] * size;
    double* second = sums + members[row + 1] * size;
    for (std::size_t left = size / 2; left > 0; --left) {
      const Pair a = load(values) * weight;
      const Pair b = load(values + tileRows) * weight;
      store(first, load(first) + firsts(a, b));
      store(second, load(second) + seconds(a, b));
      values += 2 * tileRows;
      first += 2;
      second += 2;
    }
    if (size % 2 == 0) continue;
    const Pair last = load(values) * weight;
    *first += last[0];
    *second += last[1];
  }
}

}  // namespace lackfit
