#pragma once

#include <map>
#include <span>

#include "table/table.hpp"

namespace lackfit {

// Values whose types are known.
struct TypedValues {
  // NaN where the cell is missing, or is text.
  std::vector<double> numbers;
  // Empty; or each cell's index in `words`, and −1 where it is no text.
  std::vector<std::int32_t> codes{};
  std::vector<std::string> words{};
};

// Columns that are handed over ready, one at a time: those of an object, or of another program's
// file.
class TypedTable final : public Table {
 public:
  // `firstLine` is what the first row is called in messages. `mark` is for numbers given as text.
  TypedTable(std::vector<std::string> names, double rows, std::uint64_t firstLine,
             std::optional<char> mark);

  // The first rows of each column in turn.
  void addHead(TypedValues values);

  // Those of the columns that must yet be put. Refuses them if they would not fit in the memory.
  std::vector<std::size_t> lacking(std::span<const std::size_t> columns) const;
  void put(std::size_t index, TypedValues values);

  Dialect dialect() const override { return {",", std::string(1, mark_.value_or('.')), 1}; }
  const std::vector<std::string>& names() const override { return names_; }
  const Head& head() const override { return head_; }
  std::vector<std::vector<std::string>> previewRows() const override;
  std::size_t rows() const override { return rows_; }
  std::shared_ptr<const LineMap> lines() const override { return lines_; }
  const Column& column(std::size_t index) const override;
  double loadedBytes() const override;

 private:
  std::vector<std::string> names_;
  std::size_t rows_ = 0;
  std::optional<char> mark_;
  std::shared_ptr<LineMap> lines_ = std::make_shared<LineMap>();
  Head head_;
  std::map<std::size_t, Column> loaded_;
};

}  // namespace lackfit
