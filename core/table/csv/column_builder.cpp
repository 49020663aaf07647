#include "table/csv/column_builder.hpp"

#include "table/dates.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

// Free text must not fill the memory before its role refuses it. This holds 700,000 short labels.
constexpr std::size_t mostWordBytes = std::size_t{64} << 20;
constexpr std::size_t wordOverheadBytes = 72;

void sight(std::optional<Sighting>& first, std::size_t row, std::string_view text) {
  if (!first) first = Sighting{row, std::string(text)};
}

std::string_view undressed(std::string_view cell) {
  if (!cell.starts_with('"')) return trimmed(cell);
  return {cell.data() + 1, cell.size() - 2};
}

}  // namespace

ColumnBuilder::ColumnBuilder(CellRules rules, const MissingValues& missing)
    : rules_(rules), missing_(&missing) {
  column_.mark = rules.mark;
  column_.verbatim = rules.verbatim;
  // Known from the start, a code such as -99.9 says nothing of the decimal mark.
  for (const std::string& text : missing.added())
    spellings_.emplace(text, Spelling{missingCell(), false});
}

void ColumnBuilder::add(std::string_view text) {
  column_.cells->push_back(cellOf(text, column_.cells->size()));
}

void ColumnBuilder::add(const RegularRows& rows, std::size_t index) {
  std::vector<double>& cells = *column_.cells;
  cells.resize(cells.size() + rows.rows());
  double* next = cells.data() + cells.size() - rows.rows();
  // Until the mark is settled, a cell that has one must be looked at.
  const auto mark = [this] { return markIsSettled() ? rules_.mark : noMark; };
  const bool isLong = rows.rows() > 0 && RegularRows::Cells(rows, index).next().size() > 10;
  const auto readQuickly = isLong ? readLongFractions : readShortNumbers;
  if (!rules_.verbatim && readQuickly(rows, index, mark(), next)) return;

  RegularRows::Cells texts(rows, index);
  for (const double* end = next + rows.rows(); next != end; ++next) {
    std::string_view text = texts.next();
    if (!rules_.verbatim && !std::isnan(*next)) continue;
    if (!text.empty() && static_cast<unsigned char>(text[0]) <= '"') text = undressed(text);
    if (rules_.verbatim || !readPlainNumber(text, mark(), *next))
      *next = cellByShortWords(text, static_cast<std::size_t>(next - cells.data()));
  }
}

// Most words are short and few, as yes and no are, and need not be hashed and compared each time.
double ColumnBuilder::cellByShortWords(std::string_view text, std::size_t row) {
  if (text.empty() || text.size() > 16 || rules_.verbatim) return cellOf(trimmed(text), row);
  const auto bytesFrom = [&](std::size_t at) {
    std::uint64_t bytes = 0;
    std::memcpy(&bytes, text.data() + at, sizeof bytes);
    return bytes << (64 - 8 * std::min<std::size_t>(8, text.size() - at));
  };
  const std::uint64_t first = bytesFrom(0);
  const std::uint64_t rest = text.size() > 8 ? bytesFrom(text.size() - 8) : 0;
  const int bits = row < 10'000 ? 5 : 13;
  if (shortWords_.size() >> bits == 0) shortWords_.assign(std::size_t{1} << bits, {});
  const std::uint64_t mixed = first + 31 * rest;
  ShortWord& word = shortWords_[(mixed ^ mixed >> 32) * 0x9E3779B97F4A7C15 >> (64 - bits)];
  if (word.first == first && word.rest == rest && word.length == text.size()) {
    ++column_.textCount;
    return word.cell;
  }
  const double cell = cellOf(trimmed(text), row);
  if (isWord(cell)) word = {first, rest, text.size(), cell};
  return cell;
}

bool ColumnBuilder::markIsSettled() const {
  return rules_.markIsGiven || column_.marks.point || column_.marks.comma;
}

double ColumnBuilder::cellOf(std::string_view text, std::size_t row) {
  Spelling spelling;
  if (const auto known = spellings_.find(text); known != spellings_.end()) {
    spelling = known->second;
  } else if (const auto number = numberOf(text, row); number && !rules_.verbatim) {
    if (number->percent) {
      column_.percent.resize(row);
      column_.percent.push_back(true);
    }
    return number->value;
  } else {
    spelling = learn(text, !number);
  }
  if (isMissing(spelling.cell)) ++column_.missingCount;
  if (spelling.isText && column_.textCount++ == 0) sight(column_.firstText, row, text);
  return spelling.cell;
}

std::optional<Number> ColumnBuilder::numberOf(std::string_view text, std::size_t row) {
  const auto guessed = readNumber(text, rules_.mark);
  if (rules_.markIsGiven || (guessed && markIsSettled())) return guessed;
  const auto other = readNumber(text, otherMark(rules_.mark));
  if (guessed && other) {
    if (guessed->value != other->value) sight(column_.marks.either, row, text);
    return guessed;
  }
  if (!guessed && !other) return std::nullopt;

  const char mark = guessed ? rules_.mark : otherMark(rules_.mark);
  if (!markIsSettled()) {
    rules_.mark = mark;
    // Otherwise earlier cells were misread, and the table will have the column read again.
    if (!column_.marks.either) column_.mark = mark;
  }
  sight(mark == '.' ? column_.marks.point : column_.marks.comma, row, text);
  return guessed ? guessed : other;
}

ColumnBuilder::Spelling ColumnBuilder::learn(std::string_view text, bool isText) {
  Spelling spelling{missingCell(), false};
  if (!missing_->includes(text)) {
    if (wordBytes_ > mostWordBytes) {
      column_.wordsCutShort = true;
      const std::string_view day = text.substr(0, std::min(text.find_first_of(" T"), text.size()));
      text = text.size() > day.size() && isDigit(text[0]) &&
                     (readAnyDate(day, DateOrder::dmy) || readAnyDate(day, DateOrder::mdy))
                 ? day
                 : "…";
      if (const auto known = spellings_.find(text); known != spellings_.end()) return known->second;
    }
    spelling = {wordCell(column_.words.size()), isText};
    column_.words.emplace_back(text);
    wordBytes_ += 2 * text.size() + wordOverheadBytes;
  }
  spellings_.emplace(spelt_.emplace_back(text), spelling);
  return spelling;
}

// They are missing among numbers, and beside a yes and a no.
void ColumnBuilder::readPlaceholdersAsMissing() {
  std::vector<std::string>& words = column_.words;
  const auto isPlaceholder = [&](const std::string& word) {
    return maySpellMissing(word) && !missing_->spares(word);
  };
  if (noneOf(words, isPlaceholder)) return;
  std::vector<double> newCells;
  std::vector<std::string> others;
  for (const std::string& word : words) {
    newCells.push_back(isPlaceholder(word) ? missingCell() : wordCell(others.size()));
    if (!isPlaceholder(word)) others.push_back(word);
  }
  std::vector<double>& cells = *column_.cells;
  const auto count = countIf(
      cells, [&](double cell) { return isWord(cell) && isMissing(newCells[wordIndex(cell)]); });
  const bool isYesAndNo = others.size() == 2 && truthOf(others[0]) && truthOf(others[1]) &&
                          truthOf(others[0]) != truthOf(others[1]);
  if (!isYesAndNo && numberCount(column_) <= column_.textCount - count) return;

  words = std::move(others);
  column_.missingCount += count;
  column_.textCount -= count;
  column_.firstText.reset();
  for (std::size_t row = 0; row < cells.size(); ++row) {
    if (isWord(cells[row])) cells[row] = newCells[wordIndex(cells[row])];
    if (column_.firstText || column_.textCount == 0 || !isWord(cells[row])) continue;
    const std::string& word = words[wordIndex(cells[row])];
    if (!column_.verbatim || !readNumber(word, column_.mark)) sight(column_.firstText, row, word);
  }
}

Column ColumnBuilder::finish() {
  readPlaceholdersAsMissing();
  return std::move(column_);
}

}  // namespace lackfit
