#pragma once

#include "table/csv/layout.hpp"
#include "table/table.hpp"

namespace lackfit {

// typed_values.cpp

// A column whose types are known.
struct TypedValues {
  // NaN where the cell is missing, or is text.
  std::vector<double> numbers;
  // Empty; or each cell's index in `words`, and −1 where it is no text.
  std::vector<std::int32_t> codes{};
  std::vector<std::string> words{};
  // Of any of its numbers.
  ValueLabels labels{};
  WordLabels wordLabels{};
  Unit unit = Unit::plain;
  std::optional<RefusalDetail> fault{};
};

// `mark` is for numbers that are given as text.
Column columnOf(TypedValues values, std::optional<char> mark, const MissingValues& missing);

// typed_table.cpp

// What is known of a table before its columns are read.
struct TypedShape {
  std::vector<std::string> names;
  std::vector<std::string> variableLabels;
  // Not every format counts them in advance.
  std::optional<double> rows;
  // What the first row is called in messages.
  std::uint64_t firstLine = 1;
  Remarks remarks;
};

// Columns that are handed over ready, one at a time: those of an object, or of another program's
// file.
class TypedTable final : public Table {
 public:
  TypedTable(TypedShape shape, const ReadOptions& options);

  // The first rows of each column in turn, of which so many were asked for.
  void addHead(TypedValues values, std::size_t asked);

  // Those of the columns that must yet be put. Refuses them if they would not fit in the memory.
  std::vector<std::size_t> lacking(std::span<const std::size_t> columns);
  // So many rows of those columns will be refused, so no more need be read.
  std::size_t tooManyRows() const;
  void put(std::size_t index, TypedValues values);

  Dialect dialect() const override { return {",", std::string(1, mark_.value_or('.')), 1}; }
  bool isRowNames(std::size_t column) const override;
  const std::vector<std::string>& names() const override { return names_; }
  const Head& head() const override { return head_; }
  std::size_t rows() const override { return rows_.value_or(0); }
  std::shared_ptr<const LineMap> lines() const override { return lines_; }
  const Column& column(std::size_t index) const override;
  double loadedBytes() const override;
  Remarks remarks() const override { return remarks_; }

 private:
  void setRows(double rows);

  std::vector<std::string> names_;
  std::optional<std::size_t> rows_;
  Remarks remarks_;
  MissingValues missing_;
  // How many columns are being put.
  std::size_t coming_ = 0;
  std::optional<char> mark_;
  std::shared_ptr<LineMap> lines_ = std::make_shared<LineMap>();
  Head head_;
  std::map<std::size_t, Column> loaded_;
};

}  // namespace lackfit
