#pragma once

#include "table/csv/streamed_table.hpp"
#include "table/sheet/sheet_row.hpp"

namespace lackfit {

// sheet_pass.cpp

// One reading of a worksheet's XML.
class SheetPass final : public Pass {
 public:
  SheetPass(const Layout& layout, PassPlan plan, const Workbook& book);

  std::vector<Note> notes() const override;

 private:
  struct Merge {
    std::uint64_t top;
    std::uint64_t bottom;
  };

  // What a column's cells show beyond their values.
  struct Tally {
    std::size_t dates = 0;
    std::size_t times = 0;
    // The lines of the first formula with no value, and of the first whose value is 0.
    std::uint64_t valueless = 0;
    std::uint64_t zero = 0;
    bool hasOtherResult = false;
    std::vector<Merge> merges;
  };

  std::size_t readRows(std::string_view text, bool last) override;
  void complete(std::size_t place, Column& column) const override;
  void takeRow();
  void takeCell(std::size_t place);
  void takeMerge(const Tag& tag);
  void fill(const Merge& merge, Column& column) const;

  const Workbook& book_;
  SheetRow row_;
  std::vector<Tally> tallies_;
  std::size_t hiddenRows_ = 0;
};

// sheet_table.cpp

// A worksheet, streamed as its XML. A line is a row's number in the sheet.
class SheetTable final : public StreamedTable {
 public:
  SheetTable(Workbook book, std::string_view head, bool whole, double totalBytes,
             const ReadOptions& options);

 private:
  std::unique_ptr<Pass> newPass(const Layout& layout, PassPlan plan) const override;

  Workbook book_;
};

}  // namespace lackfit
