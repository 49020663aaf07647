#include "base/limits.hpp"
#include "base/wording.hpp"
#include "sample/headings.hpp"
#include "sample/steps.hpp"
#include "sample/timeline.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

// Beyond this, the labels alone would strain the memory.
constexpr std::size_t mostUnits = 5'000'000;

// Sorting has put such levels side by side.
void noteLookalikes(const std::string& name, const Factor& factor, Dataset& dataset) {
  const auto twin = std::adjacent_find(
      factor.levels.begin(), factor.levels.end(),
      [](const std::string& a, const std::string& b) { return folded(a) == folded(b); });
  if (twin == factor.levels.end()) return;
  Note note{"similar-levels", "In column " + inQuotes(name) + ", " + inQuotes(twin[0]) + " and " +
                                  inQuotes(twin[1]) +
                                  " differ only in case, and were kept apart. If they mean the "
                                  "same, spell them alike."};
  const auto isSaid = [&](const Note& other) { return other.message == note.message; };
  if (noneOf(dataset.notes, isSaid)) dataset.notes.push_back(std::move(note));
}

void noteUnplaced(const std::string& column, Dataset& dataset) {
  const std::size_t count = countOf(dataset.subgroups->codes, noLevel);
  if (count == 0) return;
  dataset.notes.push_back({"no-subgroup", "Column " + inQuotes(column) + " is missing in " +
                                              counted(count, "row") +
                                              ". They count in the whole, and in no subgroup."});
}

std::shared_ptr<const Factor> oneClassARow(std::size_t rows) {
  if (rows > limits::groups) {
    refuse("group-limit", "A finished table has one group a row, and this one has " +
                              wholeNumber(rows) + "; the limit is " + wholeNumber(limits::groups) +
                              " groups. Give each row's predicted probability instead.");
  }
  Factor factor{.codes = numbersBelow(rows)};
  for (std::size_t row = 1; row <= rows; ++row) factor.levels.push_back(std::to_string(row));
  return shared(std::move(factor));
}

// Clusters are never shown, and to spell out and sort a great many numbers would be most of the
// work. So theirs are only ranked.
std::shared_ptr<const Factor> readClusters(const Selection& rows, std::optional<std::size_t> column,
                                           Dataset& dataset) {
  if (!column || rows.table().column(*column).textCount > 0 ||
      rows.table().column(*column).asLabels)
    return readFactor(rows, column, mostUnits, "clusters", dataset);
  const Numbers cells = rows.cells(*column);
  // Each run of equal cells, by its value and its first row.
  std::vector<std::pair<double, std::uint32_t>> runs;
  for (std::uint32_t row = 0; row < cells->size(); ++row)
    if (row == 0 || (*cells)[row] != (*cells)[row - 1]) runs.emplace_back((*cells)[row], row);
  if (!std::is_sorted(runs.begin(), runs.end())) std::sort(runs.begin(), runs.end());
  // That refuses codes which are too long to tell apart.
  if (runs.empty() || std::max(-runs.front().first, runs.back().first) > limits::totalFrequency)
    return readFactor(rows, column, mostUnits, "clusters", dataset);
  Factor factor{.codes = std::vector<std::uint32_t>(cells->size(), noLevel)};
  std::uint32_t code = 0;
  for (std::size_t k = 0; k < runs.size(); ++k) {
    code += k > 0 && runs[k].first != runs[k - 1].first ? 1 : 0;
    factor.codes[runs[k].second] = code;
  }
  for (std::size_t row = 1; row < cells->size(); ++row)
    if (factor.codes[row] == noLevel) factor.codes[row] = factor.codes[row - 1];
  factor.levels.resize(code + 1);
  return shared(std::move(factor));
}

// Dates that fit both orders stay as the alphabet has them, unless one was given.
std::shared_ptr<const Factor> inOrderOfTime(std::shared_ptr<const Factor> factor,
                                            const Roles& roles) {
  std::vector<double> days;
  try {
    days = daysOfTexts(factor->levels, "", roles.dateOrder, [](std::size_t) { return 0; });
  } catch (const Refusal&) {
    return factor;
  }
  if (std::is_sorted(days.begin(), days.end())) return factor;
  Factor ordered = *factor;
  ordered.values = std::move(days);
  sortLevels(ordered);
  ordered.values.clear();
  return shared(std::move(ordered));
}

// A date or a measurement is better taken in periods or ranges than a value at a time.
void readSubgroups(const Selection& rows, std::size_t column, Dataset& dataset) {
  const Column& source = rows.table().column(column);
  const std::string name = handleOf(rows.table(), column);
  const bool isDate = holdsDates(source);
  const std::vector<std::string>& names = rows.table().names();
  std::vector<Remedy> remedies;
  if (isDate || (source.textCount == 0 && !isLabelled(source)))
    remedies = {{"Check over " + inQuotes(names[column]), {{"by", {}}, {"over", name}}},
                {"Search its ranges", {{"by", {}}, {"across", std::vector{name}}}}};
  try {
    dataset.subgroups = inOrderOfTime(
        readFactor(rows, column, limits::subgroups, "subgroups", dataset), dataset.roles);
  } catch (Refusal& refusal) {
    refusal.detail().remedies = remedies;
    throw;
  }
  noteUnplaced(names[column], dataset);
  const auto count = static_cast<double>(dataset.subgroups->levels.size());
  if (count > 20 && !remedies.empty() && (isDate || !hasWord(name, "id site centre center code")))
    dataset.notes.push_back({"many-subgroups",
                             "Column " + inQuotes(names[column]) + " gives " +
                                 counted(count, "subgroup") +
                                 ". If its values have an order, periods or ranges show more.",
                             remedies});
}

}  // namespace

std::shared_ptr<const Factor> readFactor(const Selection& rows, std::optional<std::size_t> column,
                                         std::size_t most, const std::string& plural,
                                         Dataset& dataset) {
  if (!column) return nullptr;
  const std::string& name = rows.name(*column);
  std::optional<Factor> factor = rows.factor(*column, most);
  if (!factor) {
    const bool isCutShort = rows.table().column(*column).wordsCutShort;
    refuseColumn(name, "level-limit",
                 "Column " + inQuotes(name) + " has too many different values to be " + plural +
                     ": the limit is " +
                     (isCutShort ? "about 32 MB of labels" : wholeNumber(most)) +
                     ". Merge its values into fewer, or choose another column.");
  }
  noteLookalikes(name, *factor, dataset);
  return shared(std::move(*factor));
}

void countClustersInFile(Selection rows, const RoleColumns& assigned, Dataset& dataset) {
  const Table& table = rows.table();
  for (const auto& column : {assigned.of["strata"], assigned.of["cluster"]})
    if (column) rows.keep(*column, [](double cell) { return !isMissing(cell); });
  const auto countAt = [&](const std::optional<std::size_t>& column, std::size_t row) {
    const double cell = column ? (*table.column(*column).cells)[rows.tableRow(row)] : 1;
    return std::isnan(cell) ? 1 : std::max(cell, 0.0);
  };
  const auto strata = readFactor(rows, assigned.of["strata"], mostUnits, "strata", dataset);
  const auto clusters = readClusters(rows, assigned.of["cluster"], dataset);
  std::map<std::string, double> counts;
  std::set<std::pair<std::uint32_t, std::uint32_t>> seen;
  // Most clusters lie in one stratum, and need no more than this.
  std::vector<std::uint32_t> firstStratum(clusters ? clusters->levels.size() : 0, noLevel);
  const auto isNew = [&](std::uint32_t stratum, std::uint32_t cluster) {
    if (firstStratum[cluster] != noLevel)
      return firstStratum[cluster] != stratum && seen.emplace(stratum, cluster).second;
    firstStratum[cluster] = stratum;
    return true;
  };
  for (std::size_t row = 0; row < rows.size(); ++row) {
    const std::uint32_t stratum = strata ? strata->codes[row] : 0;
    const double cases = countAt(assigned.of["freq"], row) * countAt(assigned.of["trials"], row);
    if (cases == 0 || (clusters && !isNew(stratum, clusters->codes[row]))) continue;
    counts[strata ? strata->levels[stratum] : ""] += clusters ? 1 : cases;
  }
  for (const std::string& level : strata ? dataset.strata->levels : std::vector<std::string>(1))
    dataset.clustersInFile.push_back(counts[level]);
}

void readGroupings(const Selection& rows, const RoleColumns& assigned, Dataset& dataset) {
  dataset.strata = readFactor(rows, assigned.of["strata"], mostUnits, "strata", dataset);
  dataset.clusters = readClusters(rows, assigned.of["cluster"], dataset);
  if (assigned.of["by"]) readSubgroups(rows, *assigned.of["by"], dataset);
  dataset.classes = readFactor(rows, assigned.of["groupBy"], limits::groups, "groups", dataset);
  if (assigned.of["expected"] && !dataset.classes) dataset.classes = oneClassARow(rows.size());
}

}  // namespace lackfit
