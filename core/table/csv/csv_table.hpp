#pragma once

#include "table/csv/csv_pass.hpp"
#include "table/csv/streamed_table.hpp"

namespace lackfit {

// A delimited text.
class CsvTable final : public StreamedTable {
 public:
  CsvTable(std::string_view head, bool whole, double totalBytes, const ReadOptions& options)
      : StreamedTable(head, whole, totalBytes, detectLayout(head, whole, options)) {
    checkForRows();
  }

 private:
  std::unique_ptr<Pass> newPass(const Layout& layout, PassPlan plan) const override {
    return std::make_unique<CsvPass>(layout, std::move(plan));
  }
};

}  // namespace lackfit
