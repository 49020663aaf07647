#pragma once

#include "table/csv/pass.hpp"
#include "table/csv/record.hpp"
#include "table/csv/regular_rows.hpp"

namespace lackfit {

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

}  // namespace lackfit
