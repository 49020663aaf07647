#include "table/csv/excerpt.hpp"

#include <map>

#include "table/number.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

constexpr std::size_t mostRows = 300;
constexpr std::size_t mostComments = 5000;
// Wide tables get by with fewer rows.
constexpr std::size_t enoughRows = 30;
constexpr std::size_t enoughCells = 3000;
// In order of preference: the rarer a character is inside a cell, the earlier.
constexpr std::string_view delimiters = "\t;|, ";

ExcerptRow rowOf(const Record& record, std::uint64_t line) {
  ExcerptRow row = excerptRowOf(record.cells(), line);
  row.text = record.text();
  row.nextLine = line + record.lines();
  return row;
}

// A row with a number counts for more than a title, and a comment for less.
std::size_t commonestWidth(const std::vector<ExcerptRow>& rows) {
  std::map<std::size_t, double> votes;
  std::size_t width = 1;
  for (const ExcerptRow& row : rows) {
    if (row.cells.size() < 2) continue;
    const double vote = hasKind(row, CellKind::number) ? 1.5 : 1;
    votes[row.cells.size()] += row.text.starts_with('#') ? vote / mostComments : vote;
    if (votes[row.cells.size()] > votes[width]) width = row.cells.size();
  }
  return width;
}

Excerpt excerptOf(std::string_view text, bool whole, std::uint64_t line, Syntax syntax) {
  Excerpt excerpt{.syntax = syntax};
  Record record(syntax);
  std::size_t rows = 0;
  std::size_t cells = 0;
  try {
    while (rows < (cells < enoughCells ? mostRows : enoughRows) &&
           excerpt.rows.size() < mostComments && record.read(text, whole, line)) {
      if (record.filledWidth() > 0 && !isRule(record.text())) {
        excerpt.rows.push_back(rowOf(record, line));
        const bool isComment = text.starts_with('#') && record.cells().size() < 100;
        if (!isComment) ++rows;
        if (!isComment) cells += record.cells().size();
      }
      text.remove_prefix(record.text().size());
      line += record.lines();
    }
  } catch (const Refusal& refusal) {
    excerpt.fault = refusal.detail();
  }
  excerpt.width = commonestWidth(excerpt.rows);
  return excerpt;
}

// From 0 to 2: a number is a good sign, and a word that holds another delimiter a bad one.
double tidinessOf(const ExcerptRow& row) {
  const std::size_t count = std::min<std::size_t>(row.cells.size(), 100);
  const bool hasQuotes = row.text.find('"') != std::string_view::npos;
  double sum = 0;
  for (std::size_t i = 0; i < count; ++i) {
    if (row.kinds[i] != CellKind::word) {
      sum += 2;
    } else if (row.cells[i].find_first_of("\t;|,\"") == std::string::npos ||
               (hasQuotes && row.text.find('"' + row.cells[i] + '"') != std::string_view::npos)) {
      sum += 1;
    }
  }
  return sum / static_cast<double>(count);
}

struct Merit {
  // High when the rows are equally wide and tidy, and the line above the first is as wide as they.
  double score = 0;
  // Tabs will do, so spaces are not tried: they would part the same cells, and "Ward 3" too.
  bool isConvincing = false;
};

Merit meritOf(const Excerpt& excerpt) {
  if (excerpt.width < 2) return {};
  double tidiness = 0;
  double fitting = 0;
  double count = 0;
  bool headed = false;
  for (const ExcerptRow& row : excerpt.rows) {
    const bool fits = row.cells.size() == excerpt.width;
    if (fitting == 0 && (fits || row.cells.size() + 1 == excerpt.width) && row.filled > 1)
      headed = headed || !hasKind(row, CellKind::number);
    if (!fits && row.text.starts_with('#')) continue;
    count += 1;
    if (!fits) continue;
    fitting += 1;
    tidiness += tidinessOf(row);
  }
  return {.score = (fitting + tidiness) / count + (headed ? 0.25 : 0),
          .isConvincing = excerpt.syntax.delimiter == '\t' && fitting >= 0.8 * count};
}

}  // namespace

CellKind cellKindOf(std::string_view cell) {
  if (isNumber(cell)) return CellKind::number;
  return spellsMissing(cell) || maySpellMissing(cell) ? CellKind::missing : CellKind::word;
}

ExcerptRow excerptRowOf(std::span<const std::string_view> cells, std::uint64_t line) {
  ExcerptRow row{.line = line, .nextLine = line + 1};
  for (const std::string_view cell : cells) {
    row.cells.emplace_back(cell);
    row.kinds.push_back(cellKindOf(cell));
    if (cell.empty()) continue;
    ++row.filled;
    row.filledWidth = row.cells.size();
  }
  return row;
}

bool isRule(std::string_view line) {
  return line.find_first_not_of("-=+|:;, \t\r\n") == std::string_view::npos &&
         (line.find("--") != std::string_view::npos || line.find("==") != std::string_view::npos);
}

Excerpt bestExcerpt(std::string_view text, bool whole, std::uint64_t firstLine,
                    std::optional<char> delimiter) {
  const char usual = delimiter.value_or(',');
  Excerpt best = excerptOf(text, whole, firstLine, {usual});
  Merit bestMerit = meritOf(best);
  const std::string_view start = text.substr(0, std::size_t{1} << 16);
  const bool hasBackslashes = start.find("\\\"") != std::string_view::npos;

  for (const char candidate : delimiter ? std::string_view(&usual, 1) : delimiters) {
    const bool occurs = start.find(candidate) != std::string_view::npos;
    if (candidate == ' ' && !delimiter ? bestMerit.isConvincing : !occurs) continue;
    for (const bool backslashes : {false, true}) {
      if (backslashes ? !hasBackslashes : candidate == usual) continue;
      Excerpt excerpt = excerptOf(text, whole, firstLine, {candidate, backslashes});
      const Merit merit = meritOf(excerpt);
      const bool mends = candidate == best.syntax.delimiter && best.fault && !excerpt.fault;
      const bool isPreferred = delimiters.find(candidate) < delimiters.find(best.syntax.delimiter);
      if (mends || merit.score > bestMerit.score ||
          (merit.score == bestMerit.score && merit.score > 0 && isPreferred)) {
        best = std::move(excerpt);
        bestMerit = merit;
      }
    }
  }
  return best;
}

}  // namespace lackfit
