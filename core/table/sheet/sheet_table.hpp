#pragma once

#include "table/csv/streamed_table.hpp"
#include "table/sheet/sheet_row.hpp"

namespace lackfit {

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
