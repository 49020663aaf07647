#pragma once

#include "table/column.hpp"
#include "table/sheet/xml.hpp"

namespace lackfit {

// What a sheet needs from the rest of its workbook.
struct Workbook {
  std::vector<std::string> strings;
  // What each style shows a number as.
  std::vector<Unit> styles;
  // The number of 1 January 1970 in its calendar.
  double epoch = 0;
  // Its writer asks for every formula to be calculated on opening.
  bool isUncalculated = false;
};

// Those of sharedStrings.xml, trimmed.
std::vector<std::string> sharedStringsOf(std::string_view xml);

[[noreturn]] void refuseDamagedSheet();

// A cell's address, such as B7, as its column from 0 and its row from 1.
std::pair<std::size_t, std::uint64_t> placeOf(std::string_view address);

// The days from 1970 of a serial number. Excel counts a 29 February 1900, which there never was.
inline double daysOf(double serial, double epoch) {
  return serial - epoch + (epoch == 25'569 && serial >= 1 && serial < 60 ? 1 : 0);
}

struct SheetCell {
  enum class Type : std::uint8_t { number, isoDate, shared, rich, text, truth };

  // The XML of its value.
  std::string_view content;
  Type type = Type::number;
  Unit unit = Unit::plain;
  bool isFormula = false;
};

// One <row> after another. Addresses are optional: without one, a row or a cell follows the last.
class SheetRow {
 public:
  explicit SheetRow(const Workbook& book) : book_(book) {}

  // Reads the row that `tag` opened. False if the text ends first.
  bool read(XmlCursor& cursor, const Tag& tag);

  std::uint64_t line() const { return line_; }
  bool isHidden() const { return isHidden_; }
  // Up to the last cell that has a value or a formula.
  std::size_t width() const { return cells_.size(); }
  const SheetCell& cell(std::size_t column) const;

  // A date is in the workbook's own calendar.
  std::optional<double> numberIn(std::size_t column) const;
  // Trimmed, and valid until the next call.
  std::string_view textIn(std::size_t column);
  std::vector<std::string> texts(std::size_t width);

 private:
  bool readCell(XmlCursor& cursor, const Tag& tag, std::size_t& column);

  const Workbook& book_;
  std::uint64_t line_ = 0;
  bool isHidden_ = false;
  std::vector<SheetCell> cells_;
  std::string text_;
};

}  // namespace lackfit
