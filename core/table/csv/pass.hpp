#pragma once

#include "table/csv/column_builder.hpp"
#include "table/csv/layout.hpp"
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
  // So many of the first rows are kept as text too.
  std::size_t shownRows = 0;
};

// One reading of a table from its first byte, in chunks that may be cut anywhere. How the bytes
// make rows is up to each format.
class Pass {
 public:
  Pass(Layout layout, PassPlan plan);
  virtual ~Pass() = default;
  Pass(const Pass&) = delete;
  Pass& operator=(const Pass&) = delete;

  void feed(std::string_view chunk);
  // Reads a last line that has no line ending.
  void finish();

  std::size_t rows() const { return rows_; }
  // False if the pass ran out of room, and so has only the count to show.
  bool keptAll() const { return keeping_; }
  const std::vector<std::size_t>& columns() const { return plan_.columns; }
  std::vector<Column> takeColumns();
  const LineMap& lines() const { return lines_; }
  const std::vector<std::vector<std::string>>& shown() const { return shown_; }
  // Of the lines that were passed over. It needs a finished pass.
  virtual std::vector<Note> notes() const;

 protected:
  // Says how many bytes it used.
  virtual std::size_t readRows(std::string_view text, bool last) = 0;
  // The last word on the plan's column at this place.
  virtual void complete(std::size_t /*place*/, Column& /*column*/) const {}

  const Layout& layout() const { return layout_; }
  std::vector<ColumnBuilder>& builders() { return builders_; }
  bool showsMore() const { return shown_.size() < plan_.shownRows; }
  void show(CellTexts cells);

  // Counts rows on consecutive lines, whose cells the caller then gives to the builders.
  void admit(std::size_t count, std::uint64_t line);
  // Holds the line back if it may be a footnote, until a row shows that it was none. `fault` is
  // what is wrong with it as a row.
  bool holdsBack(CellTexts cells, std::uint64_t line,
                 const std::optional<RefusalDetail>& fault = {});
  void addRow(CellTexts cells, std::uint64_t line);
  void skipLine();

 private:
  struct HeldLine {
    std::vector<std::string> cells;
    std::uint64_t line;
    std::optional<RefusalDetail> fault;
  };

  void count(std::size_t rows, std::uint64_t line);
  void build(CellTexts cells);
  void releaseFirstHeld();

  Layout layout_;
  PassPlan plan_;
  std::vector<ColumnBuilder> builders_;
  LineMap lines_;
  std::vector<std::vector<std::string>> shown_;
  std::deque<HeldLine> held_;
  bool keeping_ = true;
  std::size_t toSkip_;
  std::uint64_t lastLine_ = 0;
  std::size_t rows_ = 0;
  std::size_t mostRows_;
  std::size_t otherLines_ = 0;
  // The start of a record that the last chunk cut, and its size when it was last tried.
  std::string carry_;
  std::size_t triedBytes_ = 0;
};

}  // namespace lackfit
