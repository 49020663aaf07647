#include "table/csv/csv_table.hpp"

namespace lackfit {

CsvPass::CsvPass(const Layout& layout, PassPlan plan)
    : Pass(layout, std::move(plan)),
      record_(layout.syntax),
      regular_(layout.syntax.delimiter, layout.width, layout.names.size()),
      line_(layout.firstLine) {}

std::size_t CsvPass::readRows(std::string_view text, bool last) {
  const bool mayBeRegular = layout().width > 1 && !layout().syntax.backslashes;
  std::size_t at = 0;
  // While rows keep being irregular, the fast way is tried ever less often.
  std::size_t pause = 0;
  for (;;) {
    std::size_t leftOver = 0;
    const std::size_t regular =
        mayBeRegular && !showsMore() ? readRegularRows(text.substr(at), leftOver) : 0;
    at += regular;
    pause = regular > 0 ? 0 : std::min<std::size_t>(2 * pause + 1, 64);
    for (std::size_t i = 0; i < std::max(pause, leftOver); ++i) {
      const std::size_t used = readRecord(text.substr(at), last);
      if (used == 0) return at;
      at += used;
    }
  }
}

// Leaves the last rows to the slow way if they may be footnotes, and counts them in `leftOver`.
std::size_t CsvPass::readRegularRows(std::string_view text, std::size_t& leftOver) {
  regular_.scan(text);
  while (regular_.rows() > 0 && record_.read(regular_.lastRow(), true, line_) &&
         looksLikeFootnote(record_.cells(), layout(), {.isApart = true})) {
    regular_.dropLastRow();
    ++leftOver;
  }
  if (regular_.rows() == 0) return 0;
  admit(regular_.rows(), line_);
  for (std::size_t i = 0; i < builders().size(); ++i) builders()[i].add(regular_, columns()[i]);
  line_ += regular_.rows();
  return regular_.bytes();
}

std::size_t CsvPass::readRecord(std::string_view text, bool last) {
  if (!record_.read(text, last, line_)) return 0;
  if (!isDataRow(record_, layout(), line_)) {
    skipLine();
  } else if (const auto fault = raggednessOf(record_, layout(), line_);
             !holdsBack(record_.cells(), line_, fault)) {
    if (fault) throw Refusal(*fault);
    addRow(record_.cells(), line_);
  }
  line_ += record_.lines();
  return record_.text().size();
}

}  // namespace lackfit
