#pragma once

#include <set>

#include "sample/dataset.hpp"
#include "table/table.hpp"

namespace lackfit {

using Lines = std::set<std::uint64_t>;

// Some of a table's rows. While it is all of them, the table's columns are shared and not copied.
class Selection {
 public:
  // Null for all the rows.
  explicit Selection(const Table& table, std::shared_ptr<const Rows> rows = nullptr)
      : table_(table), kept_(std::move(rows)) {}

  // Keeps the rows whose cell in this column passes the test.
  void keep(std::size_t column, bool (*test)(double));

  // Keeps the rows whose place in the table is marked.
  void keepRows(const std::vector<bool>& wanted);

  void dropLines(const Lines& lines);

  std::size_t size() const { return kept_ ? kept_->size() : table_.rows(); }
  std::size_t tableRow(std::size_t row) const { return kept_ ? (*kept_)[row] : row; }
  std::uint64_t lineOf(std::size_t row) const { return table_.lines()->lineOf(tableRow(row)); }
  // Outlives the table.
  std::function<std::uint64_t(std::size_t)> lineFinder() const;

  const Table& table() const { return table_; }
  const std::string& name(std::size_t column) const { return table_.names()[column]; }
  Numbers cells(std::size_t column) const;
  // Nothing if it has more than `mostLevels`. A missing cell gets the code `noLevel`.
  std::optional<Factor> factor(std::size_t column, std::size_t mostLevels) const;

  // As `refuseValue`.
  [[noreturn]] void refuseCell(std::size_t column, std::size_t row, const std::string& code,
                               const std::string& rest, std::vector<Remedy> remedies = {}) const;

 private:
  // The test is of a row's place in the table.
  template <typename Test>
  void keepIf(Test test);

  const Table& table_;
  std::shared_ptr<const Rows> kept_;
};

// Says: Column "x" holds "v" on line n, and then `rest`.
[[noreturn]] void refuseValue(const std::string& column, const std::string& value,
                              std::uint64_t line, const std::string& code, const std::string& rest,
                              std::vector<Remedy> remedies = {});

// By their values, if they have any; otherwise as `labelOrder` has them.
void sortLevels(Factor& factor);

// Refuses the column's first cell that is neither a number nor missing, in any row of the table.
void requireNumbers(const Table& table, std::size_t column, const std::string& otherWayOut = "");

// What expressions have found out about a table's rows, before the roles are applied. Rows are
// marked by their place in the table.
struct Screening {
  // The rows of the imputed copy in hand. Null for the whole table.
  std::shared_ptr<const Rows> copy;
  // Where the condition holds. Empty if there is none.
  std::vector<bool> chosen;
  std::size_t undecided = 0;
  // The chosen rows in which a term has no value, by the column or else the term at fault.
  std::map<std::string, std::vector<bool>> lacking;
  Summaries summaries;
  std::vector<Note> notes;
};

}  // namespace lackfit
