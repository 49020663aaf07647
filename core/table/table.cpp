#include "table/table.hpp"

#include "base/limits.hpp"
#include "base/wording.hpp"
#include "numeric/quantiles.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

// Insertions, deletions, changes, and swaps of neighbours.
std::size_t editDistance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  std::vector<std::size_t> above = row;
  std::vector<std::size_t> twoAbove = row;
  for (std::size_t i = 1; i <= a.size(); ++i) {
    twoAbove.swap(above);
    above.swap(row);
    row[0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      row[j] =
          std::min({above[j] + 1, row[j - 1] + 1, above[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
        row[j] = std::min(row[j], twoAbove[j - 2] + 1);
    }
  }
  return row.back();
}

const std::string* nearestName(const std::vector<std::string>& names, std::string_view name) {
  const std::string typed = folded(name.substr(0, 60));
  const std::string* nearest = nullptr;
  std::size_t least = std::min<std::size_t>(typed.size() / 3, 3) + 1;
  for (const std::string& heading : names) {
    const std::string known = folded(heading.substr(0, 60));
    const bool isPart = typed.size() > 2 && known.find(typed) != std::string::npos;
    const std::size_t distance = isPart ? 1 : editDistance(typed, known);
    if (distance >= least) continue;
    least = distance;
    nearest = &heading;
  }
  return nearest;
}

void offer(RefusalDetail& detail, std::string_view option, const std::string& shown,
           const std::string& value) {
  if (option.empty()) return;
  detail.remedies.push_back({"Use column " + shown, {{std::string(option), value}}});
}

RefusalDetail unknownColumn(const std::vector<std::string>& names, std::string_view name,
                            std::string_view option) {
  RefusalDetail detail{.code = "unknown-column",
                       .message = "There is no column " + inQuotes(name) + ".",
                       .column = std::string(name)};
  if (const std::string* nearest = nearestName(names, name)) {
    detail.message += " Did you mean " + inQuotes(*nearest) + "?";
    offer(detail, option, inQuotes(*nearest), *nearest);
  }
  return detail;
}

[[noreturn]] void refuseDoubled(const std::vector<std::size_t>& found, std::string_view name,
                                std::string_view option) {
  RefusalDetail detail{.code = "doubled-column", .column = std::string(name)};
  std::vector<std::string> numbers;
  for (const std::size_t index : found) {
    numbers.push_back(std::to_string(index + 1));
    if (numbers.size() <= 4) offer(detail, option, numbers.back(), numbers.back());
  }
  detail.message = "The name " + inQuotes(name) + " heads more than one column: numbers " +
                   listed(numbers) + ". Rename one, or choose a column by its number.";
  throw Refusal(detail);
}

}  // namespace

void refuseManyRows() {
  refuse("row-limit",
         std::string("The file has more than 50 million rows, which is the limit. Reduce them ") +
             limits::reduction);
}

std::vector<ColumnPreview> Table::previewColumns() const {
  std::vector<ColumnPreview> previews;
  for (const Column& column : head().columns) {
    ColumnPreview preview{.name = names()[previews.size()], .kind = "number"};
    if (column.textCount >= numberCount(column))
      preview.kind = column.textCount > 0 ? "text" : "empty";
    if (isLabelled(column)) preview.kind = "labelled";
    if (column.unit != Unit::plain && preview.kind == "number") preview.kind = "date";
    if (const auto cells = distinctCells(column, limits::outcomeLevels))
      preview.levels = orderedLabels(column, *cells);
    if (const auto [least, most] = extremesOf(*column.cells); preview.kind == "number")
      preview.range = {least, most};
    previews.push_back(std::move(preview));
  }
  return previews;
}

std::string Table::listedNames() const { return quotedList(names(), 20); }

void Table::describeHeadings(std::string_view /*name*/, RefusalDetail& refusal) const {
  refusal.message += " The columns are " + listedNames() + ".";
}

std::size_t Table::find(std::string_view name, std::string_view option) const {
  const std::vector<std::string>& names = this->names();
  const std::string lower = folded(name);
  const bool isExact = contains(names, name);
  std::vector<std::size_t> found;
  for (std::size_t i = 0; i < names.size(); ++i)
    if (isExact ? names[i] == name : folded(names[i]) == lower) found.push_back(i);
  if (found.size() > 1) refuseDoubled(found, name, option);
  if (found.size() == 1) return found[0];

  if (!lower.empty() && lower.size() < 9 && allOf(lower, isDigit)) {
    const std::size_t number = std::stoul(lower);
    if (number >= 1 && number <= names.size()) return number - 1;
  }
  RefusalDetail refusal = unknownColumn(names, name, option);
  describeHeadings(name, refusal);
  throw Refusal(refusal);
}

}  // namespace lackfit
