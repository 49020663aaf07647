#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace lackfit {

struct Syntax {
  // A space stands for any run of spaces and tabs.
  char delimiter = ',';
  // A quote inside quotes is written \", as R's write.table and MySQL do, and not "".
  bool backslashes = false;
};

// Splits text into records by RFC 4180, a byte at a time. Beyond the RFC, it takes any line ending,
// padding around quotes, and a stray quote inside an unquoted cell.
class Record {
 public:
  explicit Record(Syntax syntax) : syntax_(syntax) {}

  // Reads the record that opens `text`, on line `line`. False if there is none, or if more text
  // could change it: `last` says that no more will come. Refuses an open quote and the limits.
  bool read(std::string_view text, bool last, std::uint64_t line);

  // Trimmed and without quotes. Valid while the text is, until the next read.
  const std::vector<std::string_view>& cells() const { return cells_; }
  // As it was written, with its line ending.
  std::string_view text() const { return text_.substr(0, at_); }
  std::uint64_t lines() const { return line_ - firstLine_ + 1; }
  // Up to the last cell that holds anything.
  std::size_t filledWidth() const;

 private:
  bool endsCell(char letter) const;
  void skipPadding();
  void skipToCellEnd();
  bool readCell();
  bool readQuotedCell();
  bool skipQuoted();
  void unescape();

  Syntax syntax_;
  std::string_view text_;
  bool last_ = false;
  std::size_t at_ = 0;
  std::uint64_t firstLine_ = 0;
  std::uint64_t line_ = 0;
  std::vector<std::string_view> cells_;
  std::vector<std::size_t> escaped_;
  std::string unescaped_;
};

[[noreturn]] void refuseOpenQuote(std::uint64_t line, std::string_view fromQuote,
                                  std::string_view symptom);
[[noreturn]] void refuseLongLine(std::uint64_t line);

}  // namespace lackfit
