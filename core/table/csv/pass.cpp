#include "table/csv/pass.hpp"

#include <algorithm>
#include <utility>

#include "base/limits.hpp"
#include "base/refusal.hpp"
#include "base/wording.hpp"
#include "table/csv/row_checks.hpp"

namespace lackfit {
namespace {

[[noreturn]] void refuseManyRows() {
  throw Refusal({.code = "row-limit",
                 .message = "The file has more than 50 million rows, which is the limit. Reduce "
                            "them to trials and events where they are stored: SELECT p, COUNT(y) "
                            "AS trials, SUM(y) AS events FROM t GROUP BY p."});
}

}  // namespace

Pass::Pass(Layout layout, PassPlan plan)
    : layout_(std::move(layout)),
      plan_(std::move(plan)),
      record_(layout_.syntax),
      regular_(layout_.syntax.delimiter, layout_.width, layout_.names.size()),
      toSkip_(layout_.firstByte),
      line_(layout_.firstLine),
      mostRows_(static_cast<std::size_t>(
          std::min<double>(limits::rows, limits::memoryBytes / std::max(plan_.bytesPerRow, 1.0)))) {
  builders_.reserve(plan_.rules.size());
  for (const CellRules& rules : plan_.rules) {
    builders_.emplace_back(rules).reserve(std::min(plan_.expectedRows, plan_.roomRows));
  }
}

void Pass::feed(std::string_view chunk) {
  const std::size_t skipped = std::min(toSkip_, chunk.size());
  toSkip_ -= skipped;
  chunk.remove_prefix(skipped);

  // Only the cut record is copied. It is tried again once it has doubled, to keep the time linear.
  while (!carry_.empty() && !chunk.empty()) {
    const std::size_t carried = carry_.size();
    carry_.append(chunk.substr(0, std::max<std::size_t>(carried, 64)));
    const std::size_t added = carry_.size() - carried;
    std::size_t used = 0;
    if (carry_.size() >= 2 * triedBytes_) {
      used = readRows(carry_, false);
      triedBytes_ = carry_.size() - used;
    }
    if (used >= carried) {
      chunk.remove_prefix(used - carried);
      carry_.clear();
    } else {
      chunk.remove_prefix(added);
      carry_.erase(0, used);
    }
  }
  if (!carry_.empty()) return;
  carry_ = chunk.substr(readRows(chunk, false));
  triedBytes_ = carry_.size();
}

void Pass::finish() {
  readRows(carry_, true);
  carry_.clear();
}

std::vector<Column> Pass::takeColumns() {
  std::vector<Column> columns;
  columns.reserve(builders_.size());
  for (ColumnBuilder& builder : builders_) columns.push_back(builder.finish());
  return columns;
}

std::size_t Pass::readRows(std::string_view text, bool last) {
  const bool mayBeRegular = layout_.width > 1 && !layout_.syntax.backslashes;
  std::size_t at = 0;
  // While rows keep being irregular, the fast way is tried ever less often.
  std::size_t pause = 0;
  for (;;) {
    const std::size_t regular = mayBeRegular ? readRegularRows(text.substr(at)) : 0;
    at += regular;
    pause = regular > 0 ? 0 : std::min<std::size_t>(2 * pause + 1, 64);
    for (std::size_t i = 0; i < pause; ++i) {
      const std::size_t used = readRecord(text.substr(at), last);
      if (used == 0) return at;
      at += used;
    }
  }
}

std::size_t Pass::readRegularRows(std::string_view text) {
  const std::size_t count = regular_.scan(text);
  if (count == 0) return 0;
  admit(count);
  for (std::size_t i = 0; i < builders_.size(); ++i) builders_[i].add(regular_, plan_.columns[i]);
  line_ += count;
  return regular_.bytes();
}

std::size_t Pass::readRecord(std::string_view text, bool last) {
  if (!record_.read(text, last, line_)) return 0;
  if (isDataRow(record_, layout_, line_)) {
    admit(1);
    for (std::size_t i = 0; i < builders_.size(); ++i) {
      builders_[i].add(record_.cells()[plan_.columns[i]]);
    }
  } else if (++otherLines_ > limits::rows) {
    refuseManyRows();
  }
  line_ += record_.lines();
  return record_.text().size();
}

void Pass::admit(std::size_t count) {
  if (keeping_) lines_.note(rows_, line_);
  rows_ += count;
  if (rows_ > mostRows_) {
    if (rows_ > limits::rows) refuseManyRows();
    const auto rows = static_cast<double>(std::max(rows_, plan_.expectedRows));
    limits::checkMemory(rows * plan_.bytesPerRow, "Analysing these columns of all the rows");
  }
  if (keeping_ && rows_ > plan_.roomRows) {
    keeping_ = false;
    builders_.clear();
    lines_ = {};
  }
}

}  // namespace lackfit
