#include "base/wording.hpp"
#include "formula/parse_equation.hpp"
#include "table/number.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

constexpr std::string_view coefficientWords =
    "b β beta coef coef. coeff coeff. coefficient coefficients estimate β-coefficient";
constexpr std::string_view ratioWords = "or aor odds exp(b)";

bool hasFigure(const TableLine& line) { return line.firstFigure < line.words.size(); }

bool isIntercept(const TableLine& line) {
  return hasFigure(line) &&
         isAmong(folded(line.words[0].text),
                 "intercept (intercept) constant (constant) const _cons intercept: constant:") &&
         nameIn(line).find_first_of("+*") == std::string::npos;
}

std::optional<std::size_t> placeOf(const TableLine& line, std::string_view words) {
  return findPlace(line.words, [&](const auto& word) { return isAmong(folded(word.text), words); });
}

struct Row {
  std::size_t position = 0;
  std::string name;
  double figure = 0;
  // The column that was named on a line of its own, above its levels.
  std::string under;
  bool isIntercept = false;
};

class CoefficientTable {
 public:
  CoefficientTable(std::string_view text, const FormulaColumns& columns)
      : source_{text, Usage::equation, columns.headings}, columns_(columns) {}

  std::optional<std::string> equation() {
    const std::vector<TableLine> lines = tableLinesOf(source_.text);
    const auto intercept = std::find_if(lines.begin(), lines.end(), isIntercept);
    const auto heading = std::find_if(
        std::make_reverse_iterator(intercept), lines.rend(), [](const TableLine& line) {
          return (placeOf(line, coefficientWords) || placeOf(line, ratioWords)) &&
                 line.words.size() > 1 && !hasFigure(line) && !placeOf(line, "+ - =");
        });
    if (lines.size() < 2 ||
        (intercept == lines.end() && source_.text.find_first_of("\t|") == std::string_view::npos))
      return std::nullopt;
    if (intercept == lines.end()) {
      if (heading == lines.rend()) return std::nullopt;
      refuseIn(source_, 0,
               "this table has no intercept (constant), and without one it gives no risks. Add "
               "that row.");
    }
    if (heading != lines.rend()) takeHeading(*heading);
    // Without its headings, SAS's table shows in its degrees of freedom.
    hasDf_ = hasDf_ || (heading == lines.rend() && intercept->words.size() > 3 &&
                        intercept->words[1].text == "1");
    for (auto line = heading.base(); line != lines.end(); ++line) {
      if (line > intercept &&
          isAmong(folded(line->words[0].text),
                  "--- signif. a a. note note: notes: abbreviations: (dispersion null") &&
          !isHeading(source_, line->words[0].text))
        break;
      take(*line);
    }
    if (heading == lines.rend()) checkNotRatios();
    checkCoding();
    return written();
  }

 private:
  void takeHeading(const TableLine& line) {
    const std::optional<std::size_t> own = placeOf(line, coefficientWords);
    holdsRatios_ = !own;
    const std::size_t place = own ? *own : placeOf(line, ratioWords).value_or(0);
    hasDf_ = placeOf(line, "df").value_or(place) < place;
    const std::size_t other =
        std::min(placeOf(line, "se s.e. p p-value n wald ci (95% 95%").value_or(place),
                 placeOf(line, ratioWords).value_or(place));
    if (other >= place) return;
    cell_ = line.words[place].cell;
    if (cell_ == 0)
      refuseIn(source_, line.position,
               "the column of coefficients cannot be told from those before it. Paste only the "
               "names and the coefficients.");
  }

  void take(TableLine line) {
    const bool isReference =
        placeOf(line,
                "ref ref. reference (ref) (ref.) (reference) referent (base) (omitted) (empty)")
            .has_value();
    std::size_t place = line.firstFigure;
    if (!hasFigure(line) || isReference) {
      if (isHeading(source_, nameIn(line))) under_ = nameIn(line);
      const auto isDecimal = [](const TableLine::Word& word) {
        return std::adjacent_find(word.text.begin(), word.text.end(), [](char a, char b) {
                 return a == '.' && isDigit(b);
               }) != word.text.end();
      };
      if (!isReference && anyOf(line.words, isDecimal)) refuseUnread(line);
      if (!isReference || !hasFigure(line) ||
          isAmong(line.words[place].text, "0 1 0.0 1.0 0.00 1.00"))
        return;
    }
    if (hasDf_) {
      const auto isDecimal = [](const TableLine::Word& word) {
        return figureIn(word.text) && word.text.find_first_of(".,") != std::string::npos;
      };
      place = 1 + firstWhere(std::span(line.words).subspan(1), isDecimal);
      if (place == line.words.size() && placeOf(line, "0")) return;
      line.firstFigure = place - 1;
    }
    while (place < line.words.size() && line.words[place].cell < cell_) ++place;
    const std::optional<double> figure =
        place < line.words.size() && (cell_ == 0 || line.words[place].cell == cell_)
            ? figureIn(line.words[place].text)
            : std::nullopt;
    if (!figure || line.firstFigure == 0) refuseUnread(line);
    const Row row{line.position, nameIn(line), *figure, under_, isIntercept(line)};
    if (row.isIntercept && anyOf(rows_, [](const Row& other) { return other.isIntercept; }))
      refuseIn(source_, line.position,
               "the table has a second intercept. Paste one model, or one step.");
    rows_.push_back(row);
  }

  [[noreturn]] void refuseUnread(const TableLine& line) const {
    refuseIn(source_, line.position,
             "this line of the table has no coefficient that can be read. Paste only the names and "
             "the coefficients.");
  }

  void checkNotRatios() {
    if (anyOf(rows_, [](const Row& row) { return row.figure <= 0; })) return;
    const std::string plain = written();
    holdsRatios_ = true;
    refuseIn(source_, 0,
             "this table has no headings and no negative figure, so it may hold coefficients or "
             "odds ratios.",
             {{"Read them as coefficients", {{"equation", plain}}},
              {"Read them as odds ratios", {{"equation", written()}}}});
  }

  void checkCoding() {
    const std::string plain = written();
    isEffectCoded_ = hasDf_;
    if (written() == plain) return;
    refuseIn(source_, 0,
             "SAS codes a class's last level as -1 unless it is told otherwise (PARAM=REF), and "
             "the table does not say which was done.",
             {{"Read it with SAS's effect coding", {{"equation", written()}}},
              {"Read it with reference coding", {{"equation", plain}}}});
  }

  // Empty unless the column has this level. In R's tables, one that the first rows lack may be
  // meant.
  std::string indicatorOf(const std::string& column, std::string level) const {
    for (const std::string_view lead : {"[T.", "(", "[", "=", ":", ",", "_"})
      if (trimmed(level).starts_with(lead)) level = trimmed(level).substr(lead.size());
    level = trimmed(level.substr(0, std::min(level.find(" vs"), level.find_last_not_of(")]") + 1)));
    const std::vector<std::string> levels = columns_.levelsOf(column);
    const auto found = std::find_if(levels.begin(), levels.end(), [&](const std::string& one) {
      return folded(one) == folded(level);
    });
    const auto is = [&](const std::string& one) {
      return "(" + writtenName(column) + " == " + (isNumber(one) ? one : writtenText(one)) + ")";
    };
    if (found == levels.end()) return level == "TRUE" ? writtenName(column) : "";
    for (auto last = levels.rbegin(); isEffectCoded_ && last != levels.rend(); ++last) {
      const auto isListed = [&](const Row& row) {
        return folded(row.name) == folded(column + " " + *last);
      };
      if (noneOf(rows_, isListed)) return "(" + is(*found) + " - " + is(*last) + ")";
    }
    return is(*found);
  }

  std::string factorOf(std::string name, const Row& row) const {
    if (isHeading(source_, name)) return writtenName(name);
    if (std::string level = row.under.empty() ? "" : indicatorOf(row.under, name); !level.empty())
      return level;
    const std::size_t dot = name.find('.');
    if (dot != std::string::npos && isHeading(source_, name.substr(dot + 1))) {
      const std::string column = writtenName(name.substr(dot + 1));
      if (name.starts_with("c.")) return column;
      if (isNumber(name.substr(0, dot))) return "(" + column + " == " + name.substr(0, dot) + ")";
    }
    for (const std::string& column : columns_.headings) {
      for (const std::string& opening :
           {column, "factor(" + column + ")", "as.factor(" + column + ")", "C(" + column + ")"}) {
        if (!folded(name).starts_with(folded(opening))) continue;
        const std::string rest = name.substr(opening.size());
        if (rest.size() > 2 && rest[0] == '(' && isNumber(rest.substr(1, rest.size() - 2))) {
          refuseIn(source_, row.position,
                   "SPSS's " + inQuotes(name) +
                       " numbers a contrast, and does not say which level it is. See its table of "
                       "codings, and write the level, as in " +
                       column + "=yes.");
        }
        if (std::string level = indicatorOf(column, rest); !level.empty()) return level;
      }
    }
    if (const std::size_t comma = name.find(", "); comma < name.find('('))
      name = name.replace(comma, 2, " (") + ")";
    return name.find_first_of("<>=+-/") != std::string::npos ||
                   name.find("≥") != std::string::npos || name.find("≤") != std::string::npos
               ? "(" + name + ")"
               : name;
  }

  std::string termOf(const Row& row) const {
    std::string term;
    std::string rest = row.name;
    while (!isHeading(source_, rest)) {
      std::size_t at = std::string::npos;
      std::size_t length = 0;
      for (const std::string_view sign : {":", "#", "*", "×", " by "}) {
        if (const std::size_t own = rest.find(sign); own < at && rest.compare(own, 2, ": ") != 0)
          std::tie(at, length) = std::pair(own, sign.size());
      }
      const std::string first = rest.substr(0, at);
      if (at == std::string::npos || countOf(first, '(') != countOf(first, ')')) break;
      term += " * " + factorOf(std::string(trimmed(first)), row);
      rest = trimmed(rest.substr(at + length));
    }
    return term + " * " + factorOf(rest, row);
  }

  std::string written() const {
    std::string text = "logit(p) =";
    for (const Row& row : rows_) {
      const std::string size = numberText(std::abs(row.figure));
      text += std::string(row.figure < 0 ? " - " : (text.ends_with('=') ? " " : " + ")) +
              (holdsRatios_ ? "ln(" + size + ")" : size) + (row.isIntercept ? "" : termOf(row));
    }
    return text;
  }

  Source source_;
  const FormulaColumns& columns_;
  std::vector<Row> rows_;
  std::string under_;
  // Of the coefficients, where other figures stand before them.
  std::size_t cell_ = 0;
  bool hasDf_ = false;
  bool holdsRatios_ = false;
  bool isEffectCoded_ = false;
};

}  // namespace

std::optional<std::string> equationOfTable(std::string_view text, const FormulaColumns& columns) {
  return columns.levelsOf ? CoefficientTable(text, columns).equation() : std::nullopt;
}

}  // namespace lackfit
