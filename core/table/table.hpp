#pragma once

#include <cstddef>
#include <string_view>

#include "table/column.hpp"
#include "table/line_map.hpp"

namespace lackfit {

struct Dialect {
  std::string delimiter;
  std::string decimal;
  std::size_t headerRow = 0;
};

struct ColumnPreview {
  std::string name;
  std::string kind;  // "number", "text", "empty", "labelled" or "date"
  std::optional<std::vector<std::string>> levels;
  // The least number and the greatest, or empty.
  std::vector<double> range;
};

// Every column of the first rows.
struct Head {
  std::vector<Column> columns;
  // There are no more rows than these.
  bool whole = false;
  // What cut them short.
  std::optional<RefusalDetail> fault;
  // The rows that the preview shows, and their lines.
  std::vector<std::vector<std::string>> shown;
  std::vector<std::uint64_t> shownLines;
  // What the file calls each column at more length. Empty if the format has no such labels.
  std::vector<std::string> variableLabels;
};

[[noreturn]] void refuseManyRows();

// What a table says beside its cells.
struct Remarks {
  // Of rows that were passed over, and the like.
  std::vector<Note> notes;
  // The column by which the file's own program weights its cases.
  std::optional<std::size_t> weightColumn;
  // The user's own spellings of "missing", to which a remedy may add.
  std::vector<std::string> missing;
};

// A source of typed columns, of which only those in use are loaded. How is up to each source.
class Table {
 public:
  virtual ~Table() = default;

  virtual Dialect dialect() const = 0;
  virtual const std::vector<std::string>& names() const = 0;
  virtual const Head& head() const = 0;
  std::vector<ColumnPreview> previewColumns() const;

  // By exact name, then without regard to case and outer spaces, then by number from 1. Refuses a
  // name that fits no column or several; the remedies then set `option`, if there is one.
  std::size_t find(std::string_view name, std::string_view option = {}) const;

  // Whether the column holds R's row names, or is a nameless empty margin, rather than data.
  virtual bool isRowNames(std::size_t /*column*/) const { return false; }

  // These need the columns to be loaded.
  virtual std::size_t rows() const = 0;
  virtual std::shared_ptr<const LineMap> lines() const = 0;
  virtual const Column& column(std::size_t index) const = 0;
  virtual double loadedBytes() const = 0;
  virtual Remarks remarks() const { return {}; }
  // Adds to the refusal of a name what the headings are, and why they may not be the right ones.
  virtual void describeHeadings(std::string_view name, RefusalDetail& refusal) const;

 protected:
  static constexpr std::size_t shownRows = 10;
  // Above so much in all, columns that are no longer in use are let go.
  static constexpr double keptBytes = 5e8;

  std::string listedNames() const;
};

}  // namespace lackfit
