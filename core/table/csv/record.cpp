#include "table/csv/record.hpp"

#include "base/limits.hpp"
#include "base/refusal.hpp"
#include "base/wording.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

bool endsLine(char letter) { return letter == '\n' || letter == '\r'; }

[[noreturn]] void refuseLongCell(std::uint64_t line, std::size_t cell) {
  refuseLine(line, "cell-limit",
             "Cell " + std::to_string(cell) + " on line " + std::to_string(line) +
                 " is longer than 1 MB, the limit for one cell. Check that the file is "
                 "a table, and export it without its long texts.");
}

[[noreturn]] void refuseManyColumns(std::uint64_t line) {
  refuseLine(line, "column-limit",
             "Line " + std::to_string(line) + " has more than " + wholeNumber(limits::columns) +
                 " columns, which is the limit. Export only the columns that you need.");
}

}  // namespace

void refuseOpenQuote(std::uint64_t line, std::string_view fromQuote, std::string_view symptom) {
  const std::string_view start = fromQuote.substr(0, fromQuote.find_first_of("\r\n"));
  refuseLine(line, "open-quote",
             "A quote opens on line " + std::to_string(line) + ", before " +
                 inQuotes(start.substr(1)) + ", and " + std::string(symptom) +
                 ". Close the quote or remove it.");
}

void refuseLongLine(std::uint64_t line) {
  refuseLine(line, "line-limit",
             "Line " + std::to_string(line) +
                 " is longer than 16 MB, the limit for one line. Check that the file is "
                 "a table with a line for each row, and export fewer columns.");
}

bool Record::read(std::string_view text, bool last, std::uint64_t line) {
  // Two bytes more leave room for the line ending.
  text_ = text.substr(0, limits::lineBytes + 2);
  last_ = last && text_.size() == text.size();
  at_ = 0;
  firstLine_ = line_ = line;
  cells_.clear();
  escaped_.clear();
  if (text.empty()) return false;

  const bool spaced = syntax_.delimiter == ' ';
  bool whole = false;
  while (readCell()) {
    if (spaced) skipPadding();
    whole = at_ == text_.size() || endsLine(text_[at_]);
    if (whole) break;
    if (cells_.size() == limits::columns) refuseManyColumns(line);
    if (!spaced) ++at_;
  }
  if (at_ > limits::lineBytes) refuseLongLine(line);
  const std::string_view ending = text_.substr(at_, 2);
  if (!whole || (!last_ && (ending.empty() || ending == "\r"))) return false;
  if (!ending.empty()) at_ += ending == "\r\n" ? 2 : 1;
  if (!escaped_.empty()) unescape();
  return true;
}

std::size_t Record::filledWidth() const {
  std::size_t width = cells_.size();
  while (width > 0 && cells_[width - 1].empty()) --width;
  return width;
}

bool Record::endsCell(char letter) const {
  return letter == syntax_.delimiter || endsLine(letter) ||
         (letter == '\t' && syntax_.delimiter == ' ');
}

void Record::skipPadding() {
  const char tab = syntax_.delimiter == '\t' ? ' ' : '\t';
  while (at_ < text_.size() && (text_[at_] == ' ' || text_[at_] == tab)) ++at_;
}

void Record::skipToCellEnd() {
  std::size_t at = at_;
  while (at < text_.size() && !endsCell(text_[at])) ++at;
  at_ = at;
}

bool Record::readCell() {
  skipPadding();
  const std::size_t start = at_;
  if (at_ < text_.size() && text_[at_] == '"') {
    if (!readQuotedCell()) return false;
  } else {
    skipToCellEnd();
    cells_.push_back(trimmed(text_.substr(start, at_ - start)));
  }
  if (cells_.back().size() > limits::cellBytes) refuseLongCell(line_, cells_.size());
  return true;
}

// Leaves `at_` after the closing quote.
bool Record::skipQuoted() {
  const std::size_t open = at_;
  const std::uint64_t line = line_;
  const std::string_view room = text_.substr(0, open + limits::cellBytes + 2);
  const char escape = syntax_.backslashes ? '\\' : '"';
  for (++at_; at_ < room.size(); ++at_) {
    const char letter = room[at_];
    if (letter == escape && at_ + 1 < text_.size() && text_[at_ + 1] == '"') {
      if (escaped_.empty() || escaped_.back() != cells_.size()) escaped_.push_back(cells_.size());
      ++at_;
    } else if (letter == '"') {
      ++at_;
      return true;
    } else if (letter == '\r' || (letter == '\n' && room[at_ - 1] != '\r')) {
      ++line_;
    }
  }
  if (room.size() < text_.size())
    refuseOpenQuote(line, text_.substr(open), "is not closed within 1 MB, the limit for one cell");
  if (last_) refuseOpenQuote(line, text_.substr(open), "is never closed, or the file is cut off");
  return false;
}

bool Record::readQuotedCell() {
  const std::size_t open = at_;
  const std::uint64_t line = line_;
  if (!skipQuoted()) return false;
  const std::size_t closed = at_;
  skipToCellEnd();
  if (at_ == text_.size() && !last_ && at_ - closed <= limits::cellBytes) return false;
  if (trimmed(text_.substr(closed, at_ - closed)).empty()) {
    cells_.push_back(trimmed(text_.substr(open + 1, closed - open - 2)));
    return true;
  }
  if (line_ > line) {
    refuseOpenQuote(line, text_.substr(open),
                    "runs on into a cell of line " + std::to_string(line_));
  }
  // As in: "Big" Joe. The quotes are part of the text.
  cells_.push_back(trimmed(text_.substr(open, at_ - open)));
  return true;
}

void Record::unescape() {
  const char escape = syntax_.backslashes ? '\\' : '"';
  unescaped_.clear();
  // The cells will point into it, so it must not move.
  unescaped_.reserve(at_);
  for (const std::size_t index : escaped_) {
    const std::string_view cell = cells_[index];
    const std::size_t start = unescaped_.size();
    for (std::size_t i = 0; i < cell.size(); ++i) {
      if (cell[i] == escape && i + 1 < cell.size() && cell[i + 1] == '"') ++i;
      unescaped_ += cell[i];
    }
    cells_[index] = std::string_view(unescaped_).substr(start);
  }
}

}  // namespace lackfit
