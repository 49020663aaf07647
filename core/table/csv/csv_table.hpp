#pragma once

#include "table/csv/streamed_table.hpp"

namespace lackfit {

// csv_pass.cpp

// One reading of a delimited text.
class CsvPass final : public Pass {
 public:
  CsvPass(const Layout& layout, PassPlan plan);

 private:
  // These say how many bytes they used.
  std::size_t readRows(std::string_view text, bool last) override;
  std::size_t readRegularRows(std::string_view text, std::size_t& leftOver);
  std::size_t readRecord(std::string_view text, bool last);

  Record record_;
  RegularRows regular_;
  std::uint64_t line_;
};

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
