#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "table/csv/column_builder.hpp"
#include "table/csv/layout.hpp"
#include "table/csv/record.hpp"
#include "table/csv/regular_rows.hpp"
#include "table/line_map.hpp"

namespace lackfit {

struct PassPlan {
  std::vector<std::size_t> columns;
  std::vector<CellRules> rules;
  std::size_t expectedRows = 0;
  // Beyond so many rows nothing is kept, and the pass only counts.
  std::size_t roomRows = 0;
  // What each row will cost in the end, to refuse as soon as the count is too high.
  double bytesPerRow = 0;
};

// One reading of the text from its first byte, in chunks that may be cut anywhere.
class Pass {
 public:
  Pass(Layout layout, PassPlan plan);

  void feed(std::string_view chunk);
  // Reads a last line that has no line ending.
  void finish();

  std::size_t rows() const { return rows_; }
  // False if the pass ran out of room, and so has only the count to show.
  bool keptAll() const { return keeping_; }
  const std::vector<std::size_t>& columns() const { return plan_.columns; }
  std::vector<Column> takeColumns();
  LineMap takeLines() { return std::move(lines_); }

 private:
  // These say how many bytes they used.
  std::size_t readRows(std::string_view text, bool last);
  std::size_t readRegularRows(std::string_view text);
  std::size_t readRecord(std::string_view text, bool last);
  void admit(std::size_t count);

  Layout layout_;
  PassPlan plan_;
  Record record_;
  RegularRows regular_;
  std::vector<ColumnBuilder> builders_;
  LineMap lines_;
  bool keeping_ = true;
  std::size_t toSkip_;
  std::uint64_t line_;
  std::size_t rows_ = 0;
  std::size_t mostRows_;
  std::size_t otherLines_ = 0;
  // The start of a record that the last chunk cut, and its size when it was last tried.
  std::string carry_;
  std::size_t triedBytes_ = 0;
};

}  // namespace lackfit
