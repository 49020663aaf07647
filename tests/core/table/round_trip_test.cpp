#include <random>

#include "table/reading.hpp"

namespace lackfit::reading {
namespace {

// A random table as some program might save it, beside the cells that were meant.
class RandomFile {
 public:
  explicit RandomFile(unsigned seed) : random_(seed) {
    const std::size_t width = 2 + below(6);
    columns.resize(width);
    std::vector<std::size_t> kinds{0};
    for (std::size_t i = 0; i < width; ++i) {
      names.push_back(pick({"risk", "décès", "P(Y=1 | a, b)", "age at entry"}) + std::to_string(i));
      kinds.push_back(below(3));
    }
    if (below(4) == 0) writeLine(pick({"Ward audit", "# made today, by hand", ""}));
    writeRow(names);
    for (std::size_t left = 5 + below(80); left > 0; --left) {
      Texts cells;
      for (std::size_t i = 0; i < width; ++i) cells.push_back(cellOf(kinds[i], i));
      if (below(30) == 0) writeLine(pick({"", std::string(width - 1, delimiter_)}));
      lines.push_back(line_);
      writeRow(cells);
    }
    if (below(3) == 0) text.resize(text.size() - ending_.size());
  }

  std::string text;
  Texts names;
  std::vector<Texts> columns;
  std::vector<std::uint64_t> lines;

 private:
  std::size_t below(std::size_t count) { return random_() % count; }
  std::string pick(const Texts& choices) { return choices[below(choices.size())]; }

  std::string cellOf(std::size_t kind, std::size_t column) {
    Texts& meant = columns[column];
    if (column > 0 && below(12) == 0) {
      meant.emplace_back("<missing>");
      return pick({"", "NA", ".", "#N/A", "NULL"});
    }
    if (kind == 1) return meant.emplace_back(std::to_string(below(1000)));
    if (kind == 2) {
      return meant.emplace_back(
          pick({"yes", "no", "a, b; c", "5'9\"", "two\nlines", "süß", "x|y"}));
    }
    const std::string sign = pick({"", "-"});
    const std::string digits = std::to_string(1 + below(9)) + std::to_string(below(99999)) + "1";
    meant.push_back(sign + "0." + digits);
    return sign + pick({"0" + mark_ + digits, mark_ + digits, "0" + mark_ + digits + "00",
                        digits.substr(0, 1) + mark_ + digits.substr(1) + "E-01"});
  }

  std::string written(const std::string& cell) const {
    const bool needsQuotes = cell.find_first_of({delimiter_, '"', '\n'}) != std::string::npos ||
                             (cell.empty() && delimiter_ == ' ');
    if (!quotesAll_ && !needsQuotes) return cell;
    std::string quoted = "\"";
    for (const char letter : cell) quoted.append(letter == '"' ? 2 : 1, letter);
    return quoted + '"';
  }

  void writeRow(const Texts& cells) {
    std::string row;
    for (const std::string& cell : cells) row += padding_ + written(cell) + delimiter_;
    if (!trails_) row.pop_back();
    writeLine(row);
  }

  void writeLine(const std::string& line) {
    text += line + ending_;
    line_ += 1 + static_cast<std::uint64_t>(std::count(line.begin(), line.end(), '\n'));
  }

  std::mt19937 random_;
  char delimiter_ = ",;\t| "[below(5)];
  std::string mark_ = pick({".", ","});
  std::string ending_ = pick({"\n", "\r\n", "\r"});
  std::string padding_ = pick({"", "", "  "});
  bool quotesAll_ = below(4) == 0;
  bool trails_ = below(5) == 0;
  std::uint64_t line_ = 1;
};

void expectMeantCells(const RandomFile& file, Feeding feeding) {
  const CsvTable table = readAll(file.text, {}, feeding);
  ASSERT_EQ(table.names(), file.names);
  for (std::size_t i = 0; i < file.names.size(); ++i) {
    ASSERT_EQ(labelsOf(table, i), file.columns[i]);
  }
  for (std::size_t row = 0; row < file.lines.size(); ++row) {
    ASSERT_EQ(table.lines()->lineOf(row), file.lines[row]);
  }
}

TEST(RoundTrip, ARandomTableInARandomDialectIsReadBack) {
  for (unsigned seed = 0; seed < 400 && !HasFailure(); ++seed) {
    const RandomFile file(seed);
    SCOPED_TRACE(file.text);
    EXPECT_EQ(refusalOf([&] { expectMeantCells(file, {}); }).message, "");
  }
}

// Chunks under 72 bytes never reach the fast path, so this also holds it to its plain twin.
TEST(RoundTrip, TheChunkSizeChangesNothing) {
  for (unsigned seed = 1000; seed < 1040 && !HasFailure(); ++seed) {
    const RandomFile file(seed);
    SCOPED_TRACE(file.text);
    for (const std::size_t bytes : {1, 2, 7, 72, 73, 200, 1001}) {
      expectMeantCells(file, {.chunkBytes = bytes});
    }
  }
}

TEST(RegularRows, TakeQuotedCellsAndWindowsEndingsButStopAtAnOddRow) {
  const std::string rows = repeated("\"a,b\",0,0.25\r\n", 20);
  RegularRows regular(',', 3, 3);
  for (const char* odd :
       {"a,0\n", "a,0,1,2\n", ",,\n", "a\"b,0,1\n", "\"a\nb\",0,1\n", "a,0,1\rb"}) {
    EXPECT_EQ(regular.scan(rows + odd + rows), 20U) << odd;
    EXPECT_EQ(regular.bytes(), rows.size()) << odd;
  }
}

}  // namespace
}  // namespace lackfit::reading
