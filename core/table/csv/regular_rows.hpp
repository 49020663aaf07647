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
  // Of `width` cells in a row, those after the first `named` must be empty.
  RegularRows(char delimiter, std::size_t width, std::size_t named);

  // Takes rows from the start of `text`, and says how many. It stops short of the end, so that the
  // eight bytes after any cell can be read.
  std::size_t scan(std::string_view text);

  std::size_t rows() const { return rows_; }
  std::size_t bytes() const { return starts_[rows_ * width_]; }

  std::string_view lastRow() const {
    const std::size_t start = starts_[(rows_ - 1) * width_];
    return {text_ + start, bytes() - start};
  }
  void dropLastRow() { --rows_; }

  // Walks down a column. Each cell comes with its quotes and padding.
  class Cells {
   public:
    Cells(const RegularRows& rows, std::size_t column)
        : text_(rows.text_),
          start_(rows.starts_.data() + column),
          width_(rows.width_),
          endsLine_(column + 1 == width_) {}

    std::string_view next() {
      std::size_t length = start_[1] - start_[0] - 1;
      if (endsLine_ && text_[start_[1] - 2] == '\r') --length;
      const char* cell = text_ + start_[0];
      start_ += width_;
      return {cell, length};
    }

   private:
    const char* text_;
    const std::uint32_t* start_;
    std::size_t width_;
    bool endsLine_;
  };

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

// quick_numbers.cpp

// A fast twin of readNumber, which reads two cells at a time. It takes those of a column that are
// up to eight characters of a minus, digits and `mark`, and writes NaN for the rest. True if it
// took them all.
bool readShortNumbers(const RegularRows& rows, std::size_t column, char mark, double* numbers);

// Its twin for predictions as R and spreadsheets write them: a digit, `mark` and up to 18 more,
// which make a whole number that a double holds.
bool readLongFractions(const RegularRows& rows, std::size_t column, char mark, double* numbers);

// No regular cell holds a line feed, so with this for a mark only whole numbers are taken.
constexpr char noMark = '\n';

}  // namespace lackfit
