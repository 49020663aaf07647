#pragma once

#include "table/csv/pass.hpp"
#include "table/table.hpp"

namespace lackfit {

// A table that comes row by row, in chunks of UTF-8, and of which only the columns in use are kept.
//
//   while (table.startPass(columns)) { for (chunk : text) table.feed(chunk); table.finishPass(); }
class StreamedTable : public Table {
 public:
  Dialect dialect() const override;
  const std::vector<std::string>& names() const override { return layout_.names; }
  const Head& head() const override;

  bool isRowNames(std::size_t column) const override { return layout_.holdsNoData[column]; }

  // False when these columns are all loaded. A large file may be counted before it is loaded, and
  // a column is read again if a late cell shows that the early ones were misread.
  bool startPass(std::span<const std::size_t> columns);
  void feed(std::string_view chunk);
  void finishPass();

  // These need a finished pass.
  std::size_t rows() const override { return rows_.value_or(0); }
  std::shared_ptr<const LineMap> lines() const override { return lines_; }
  // Refuses a column of numbers whose decimal mark is in doubt.
  const Column& column(std::size_t index) const override;

  double loadedBytes() const override;
  Remarks remarks() const override { return {.notes = notes_, .missing = layout_.missing.added()}; }

 protected:
  // `whole` says that the head is all there is. `totalBytes` is 0 if unknown.
  StreamedTable(std::string_view head, bool whole, double totalBytes, Layout layout);

  virtual std::unique_ptr<Pass> newPass(const Layout& layout, PassPlan plan) const = 0;
  // Refuses a table that is seen to have no rows.
  void checkForRows() const;

 private:
  void describeHeadings(std::string_view name, RefusalDetail& refusal) const override;
  std::optional<char> markOf(const Column& column) const;
  std::optional<CellRules> rulesToRead(std::size_t index) const;
  void makeRoom(PassPlan& plan, std::span<const std::size_t> wanted);

  std::string headText_;
  bool whole_;
  double totalBytes_;
  Layout layout_;
  mutable std::optional<Head> head_;

  std::unique_ptr<Pass> pass_;
  std::optional<std::size_t> rows_;
  std::shared_ptr<const LineMap> lines_;
  std::map<std::size_t, Column> loaded_;
  std::vector<Note> notes_;
};

}  // namespace lackfit
