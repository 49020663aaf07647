// What CsvTable shows of its first rows. A fault among them ends the preview, and is refused later.

#include <numeric>

#include "base/limits.hpp"
#include "table/csv/csv_table.hpp"
#include "table/csv/row_checks.hpp"

namespace lackfit {

const Head& CsvTable::head() const {
  if (head_) return *head_;
  PassPlan plan{.columns = std::vector<std::size_t>(names().size()), .roomRows = limits::rows};
  std::iota(plan.columns.begin(), plan.columns.end(), 0);
  plan.rules.assign(names().size(), {layout_.mark, layout_.markIsGiven});
  Pass pass(layout_, plan);
  Head head{.whole = whole_};
  try {
    pass.feed(headText_);
    if (whole_) pass.finish();
  } catch (const Refusal& refusal) {
    head.fault = refusal.detail();
  }
  head.columns = pass.takeColumns();
  return head_.emplace(std::move(head));
}

std::vector<std::vector<std::string>> CsvTable::previewRows() const {
  std::vector<std::vector<std::string>> rows;
  std::string_view text = std::string_view(headText_).substr(layout_.firstByte);
  std::uint64_t line = layout_.firstLine;
  Record record(layout_.syntax);
  try {
    while (rows.size() < shownRows && record.read(text, whole_, line)) {
      if (isDataRow(record, layout_, line)) {
        rows.emplace_back(record.cells().begin(), record.cells().end()).resize(names().size());
      }
      text.remove_prefix(record.text().size());
      line += record.lines();
    }
  } catch (const Refusal&) {
    return rows;
  }
  return rows;
}

}  // namespace lackfit
