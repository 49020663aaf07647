#include "table/column.hpp"

#include <tuple>
#include <unordered_set>

#include "table/dates.hpp"
#include "table/number.hpp"
#include "table/text.hpp"

namespace lackfit {

std::optional<std::vector<double>> distinctCells(const Column& column, std::size_t most) {
  std::vector<double> distinct;
  std::unordered_set<std::uint64_t> seen{missingBits};
  for (const double cell : *column.cells) {
    if (!seen.insert(bitsOf(cell)).second) continue;
    if (distinct.size() == most) return std::nullopt;
    distinct.push_back(cell);
  }
  return distinct;
}

std::string labelOf(const Column& column, double cell) {
  if (isWord(cell)) return column.words[wordIndex(cell)];
  if (const auto found = column.labels.find(cell); found != column.labels.end())
    return found->second;
  if (column.unit == Unit::plain) return numberText(cell);
  return column.unit == Unit::date ? dateText(cell) : timeText(cell);
}

std::vector<std::string> orderedLabels(const Column& column, std::vector<double> cells) {
  if (isLabelled(column)) std::sort(cells.begin(), cells.end());
  auto labels = eachOf(cells, [&](double cell) { return labelOf(column, cell); });
  if (isLabelled(column)) return labels;
  return valuesAt(labels, labelOrder(labels));
}

std::vector<std::size_t> labelOrder(const std::vector<std::string>& labels) {
  std::vector<double> values = numbersSpelledBy(labels);
  values.resize(labels.size());
  const std::vector<std::string> lower = eachOf(labels, folded);
  auto order = numbersBelow<std::size_t>(labels.size());
  // Where only case differs, the lower comes first, as in R.
  std::sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) {
    return std::tie(values[a], lower[a], labels[b]) < std::tie(values[b], lower[b], labels[a]);
  });
  return order;
}

double bytesOf(const Column& column) {
  auto bytes = static_cast<double>(column.cells->capacity()) * sizeof(double);
  for (const std::string& word : column.words)
    bytes += static_cast<double>(sizeof(std::string) + word.size());
  return bytes;
}

}  // namespace lackfit
