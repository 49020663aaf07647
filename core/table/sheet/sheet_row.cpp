#include "table/sheet/sheet_row.hpp"

#include "table/dates.hpp"
#include "table/number.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

using Type = SheetCell::Type;

constexpr std::size_t widestSheet = 16'384;

std::uint64_t wholeNumberIn(std::string_view digits) {
  if (digits.empty() || digits.size() > 10) refuseDamagedSheet();
  std::uint64_t number = 0;
  for (const char digit : digits) {
    if (!isDigit(digit)) refuseDamagedSheet();
    number = 10 * number + static_cast<std::uint64_t>(digit - '0');
  }
  return number;
}

// Takes the letters from the start of an address, and gives their column from 1.
std::size_t takeColumn(std::string_view& address) {
  std::size_t column = 0;
  for (; !address.empty() && !isDigit(address[0]); address.remove_prefix(1)) {
    if (address[0] != '$') column = 26 * column + (address[0] & 31);
    if (column > widestSheet) refuseDamagedSheet();
  }
  return column;
}

Type typeNamed(std::string_view name) {
  if (name == "s") return Type::shared;
  if (name == "n" || name.empty()) return Type::number;
  if (name == "b") return Type::truth;
  return name == "d" ? Type::isoDate : Type::text;
}

bool isClockAlone(std::string_view iso) { return iso.find('-') != 4; }

std::optional<double> storedNumber(const SheetCell& cell, double epoch) {
  std::string_view text = cell.content;
  if (!text.empty() && (text.front() <= ' ' || text.back() <= ' ')) text = trimmed(text);
  if (cell.type == Type::isoDate) {
    if (isClockAlone(text))
      return readDate("1970-01-01 " + std::string(text.substr(text.starts_with('T') ? 1 : 0, 8)));
    const std::optional<double> day = readDate(text.substr(0, 19));
    if (!day) return std::nullopt;
    const double earlier = *day + epoch - 1;
    return daysOf(earlier, epoch) > *day - 0.5 ? earlier : *day + epoch;
  }
  if (cell.type != Type::number || text.empty()) return std::nullopt;
  double value = 0;
  return readPlainNumber(text, '.', value) ? std::optional(value) : std::nullopt;
}

}  // namespace

void refuseDamagedSheet() {
  refuse("damaged-file",
         "The workbook is cut off or damaged. Open it in Excel and save it "
         "again, as xlsx or CSV.");
}

std::vector<std::string> sharedStringsOf(std::string_view xml) {
  std::vector<std::string> strings;
  XmlCursor cursor(xml);
  std::string_view content;
  std::string text;
  for (Tag tag; cursor.next(tag);) {
    if (tag.name != "si") continue;
    if (tag.closes || !cursor.inside(tag, content)) refuseDamagedSheet();
    text.clear();
    appendRichText(content, text);
    strings.emplace_back(trimmed(text));
  }
  return strings;
}

std::pair<std::size_t, std::uint64_t> placeOf(std::string_view address) {
  const std::size_t column = takeColumn(address);
  return {column - 1, wholeNumberIn(address)};
}

bool SheetRow::read(XmlCursor& cursor, const Tag& tag) {
  std::uint64_t line = line_ + 1;
  isHidden_ = false;
  cells_.clear();
  std::string_view attributes = tag.attributes;
  for (std::string_view name, value; takeAttribute(attributes, name, value);) {
    if (name == "r") line = wholeNumberIn(value);
    if (name == "hidden") isHidden_ = value == "1" || value == "true";
  }
  if (line <= line_) refuseDamagedSheet();
  std::size_t column = 0;
  for (Tag inner; !tag.isEmpty && !(inner.closes && inner.name == "row");) {
    if (!cursor.next(inner)) return false;
    if (inner.name == "c" && !inner.closes && !readCell(cursor, inner, column)) return false;
  }
  line_ = line;
  return true;
}

// `column` counts from 1, and is that of the cell before.
bool SheetRow::readCell(XmlCursor& cursor, const Tag& tag, std::size_t& column) {
  SheetCell cell;
  ++column;
  std::string_view attributes = tag.attributes;
  for (std::string_view name, value; takeAttribute(attributes, name, value);) {
    if (name.size() != 1 || value.empty()) continue;
    if (name[0] == 'r') column = takeColumn(value);
    if (name[0] == 't') cell.type = typeNamed(value);
    if (name[0] != 's') continue;
    if (const std::uint64_t style = wholeNumberIn(value); style < book_.styles.size())
      cell.unit = book_.styles[style];
  }
  if (column == 0 || column > widestSheet) refuseDamagedSheet();
  bool hasValue = false;
  for (Tag inner; !tag.isEmpty;) {
    if (!cursor.next(inner)) return false;
    if (inner.closes) break;
    std::string_view content;
    if (!cursor.inside(inner, content)) return false;
    cell.isFormula = cell.isFormula || inner.name == "f";
    if (inner.name == "is") cell.type = Type::rich;
    if (inner.name != "is" && (inner.name != "v" || cell.type == Type::rich)) continue;
    cell.content = content;
    hasValue = true;
  }
  // A formula that gave "" has a text's type, and a value that is empty.
  if (cell.content.empty() && (!cell.isFormula || (hasValue && cell.type == Type::text)))
    return true;
  if (cell.type == Type::isoDate)
    cell.unit = isClockAlone(trimmed(cell.content)) ? Unit::time : Unit::date;
  if (cells_.size() < column) cells_.resize(column);
  cells_[column - 1] = cell;
  return true;
}

const SheetCell& SheetRow::cell(std::size_t column) const {
  static const SheetCell empty;
  return column < cells_.size() ? cells_[column] : empty;
}

std::optional<double> SheetRow::numberIn(std::size_t column) const {
  return storedNumber(cell(column), book_.epoch);
}

std::string_view SheetRow::textIn(std::size_t column) {
  const SheetCell& own = cell(column);
  if (own.content.empty()) return {};
  if (own.type == Type::truth) return isAmong(own.content, "1 true") ? "true" : "false";
  if (own.type == Type::shared) {
    const std::uint64_t index = wholeNumberIn(trimmed(own.content));
    if (index >= book_.strings.size()) refuseDamagedSheet();
    return book_.strings[index];
  }
  text_.clear();
  if (const std::optional<double> number = numberIn(column)) {
    text_ = own.unit == Unit::date   ? dateText(daysOf(*number, book_.epoch))
            : own.unit == Unit::time ? timeText(*number)
                                     : numberText(*number);
  } else if (own.type == Type::rich) {
    appendRichText(own.content, text_);
  } else {
    appendText(own.content, text_);
  }
  return trimmed(text_);
}

std::vector<std::string> SheetRow::texts(std::size_t width) {
  std::vector<std::string> all;
  for (std::size_t column = 0; column < width; ++column) all.emplace_back(textIn(column));
  return all;
}

}  // namespace lackfit
