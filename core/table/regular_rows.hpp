#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

namespace lackfit {

// The fast twin of Record. It finds the cells of many rows at once, 64 bytes at a time, for as long
// as the rows are regular: one line each, of the usual width, with quotes only around whole cells.
class RegularRows {
 public:
  static constexpr std::size_t mostRows = 1024;

  // Of `width` cells in a row, those after the first `named` must be empty.
  RegularRows(char delimiter, std::size_t width, std::size_t named);

  // Takes rows from the start of `text`, and says how many. It stops short of the end, so that the
  // eight bytes after any cell can be read.
  std::size_t scan(std::string_view text);

  std::size_t rows() const { return rows_; }
  std::size_t bytes() const { return starts_[rows_ * width_]; }

  // Calls visit(start, length) for the column's cell in each row, with its quotes and padding.
  template <typename Visit>
  void forEachCell(std::size_t column, Visit visit) const {
    const char* text = text_;
    const std::size_t width = width_;
    const std::uint32_t* start = starts_.data() + column;
    const bool endsLine = column + 1 == width;
    for (std::size_t left = rows_; left > 0; --left, start += width) {
      std::size_t length = start[1] - start[0] - 1;
      if (endsLine && text[start[1] - 2] == '\r') --length;
      visit(text + start[0], length);
    }
  }

 private:
  bool holdsData(const std::uint32_t* row) const;

  char delimiter_;
  std::size_t width_;
  std::size_t named_;
  const char* text_ = nullptr;
  std::size_t rows_ = 0;
  // Where each cell starts, row after row.
  std::vector<std::uint32_t> starts_;
};

}  // namespace lackfit
