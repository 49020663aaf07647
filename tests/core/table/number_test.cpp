#include "table/number.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <random>
#include <string>

#include "table/csv/byte_mask.hpp"
#include "table/csv/regular_rows.hpp"
#include "table/reading.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

TEST(Number, ReadsEveryDress) {
  const std::vector<std::tuple<std::string, char, double>> cases{{"0.25", '.', 0.25},
                                                                 {".25", '.', 0.25},
                                                                 {"-.5", '.', -0.5},
                                                                 {"+3.", '.', 3},
                                                                 {"\u22121.5", '.', -1.5},
                                                                 {"9.870E-02", '.', 0.0987},
                                                                 {"1e\u221203", '.', 0.001},
                                                                 {"2,5E+01", ',', 25},
                                                                 {",5", ',', 0.5},
                                                                 {"1,234.5", '.', 1234.5},
                                                                 {"1.234.567,5", ',', 1234567.5},
                                                                 {"1 234,5", ',', 1234.5},
                                                                 {"1\u202F234", ',', 1234},
                                                                 {"1'234.5", '.', 1234.5},
                                                                 {"12,34,567", '.', 1234567},
                                                                 {"9.87%", '.', 0.0987},
                                                                 {"9,87\u00A0%", ',', 0.0987},
                                                                 {"-$1,200", '.', -1200},
                                                                 {"12,50 €", ',', 12.5},
                                                                 {"007", '.', 7},
                                                                 {"1e-999", '.', 0},
                                                                 {"－０．２５", '.', -0.25}};
  for (const auto& [text, mark, value] : cases) {
    EXPECT_EQ(readNumber(text, mark).value_or(Number{-99}).value, value) << text;
  }
}

TEST(Number, TakesNothingElse) {
  for (const char* text :
       {"-",          ".",    "%",        "e5",       "1e",    "1.2.3",  "12,34,5", "0,123,456",
        "1 23",       "--1",  "0x1F",     "Inf",      "1e999", "<0.001", "1/2",     "12:30",
        "2020-01-01", "3 kg", "1,234,56", "1,2345.6", "5%%",   "(1.5)"}) {
    EXPECT_FALSE(isNumber(text)) << text;
  }
}

TEST(Number, PrintsTheShortestTextThatReadsBack) {
  EXPECT_EQ(numberText(0.1), "0.1");
  EXPECT_EQ(numberText(0.1 + 0.2), "0.30000000000000004");
  EXPECT_EQ(numberText(123456789012), "123456789012");
}

TEST(Number, IsTheSameInARegularRowAsByItself) {
  std::mt19937_64 random(2);
  const std::string letters = "0001234567899..-e+";
  std::string file = "a;b\n0.5;1\n";
  std::vector<double> expected{0.5};
  while (expected.size() < 20'000) {
    std::string text(1 + random() % 20, '0');
    for (char& letter : text) letter = letters[random() % letters.size()];
    const auto number = readNumber(text, '.');
    if (!number) continue;
    file += text + ";1\n";
    expected.push_back(number->value);
  }
  EXPECT_EQ(*reading::readAll(file, {.decimal = "."}).column(0).cells, expected);
}

// Of the second column, in rows that begin with digits which a reader must not stray into.
std::pair<std::vector<double>, bool> readShort(
    const std::vector<std::string>& texts, char mark,
    decltype(&readShortNumbers) read = readShortNumbers) {
  std::string text;
  for (const std::string& cell : texts) text += "99;" + cell + '\n';
  text += std::string(2 * maskBytes, '9');
  RegularRows rows(';', 2, 2);
  EXPECT_EQ(rows.scan(text), texts.size());
  std::vector<double> cells(texts.size());
  const bool tookAll = read(rows, 1, mark, cells.data());
  return {cells, tookAll};
}

TEST(ShortNumbers, AgreeWithTheirPlainTwinOnAnyText) {
  std::mt19937_64 random(4);
  const std::string letters = "00012345678901234567899..,,--e /:\xC3";
  int taken = 0;
  for (int run = 0; run < 1000; ++run) {
    std::vector<std::string> texts(1 + random() % 200);
    for (std::string& text : texts) {
      text.resize(random() % 11);
      for (char& letter : text) letter = letters[random() % letters.size()];
    }
    const char mark = ".,\n"[run % 3];
    const auto [cells, tookAll] = readShort(texts, mark);
    ASSERT_EQ(tookAll, std::ranges::none_of(cells, [](double cell) { return std::isnan(cell); }));
    for (std::size_t row = 0; row < texts.size(); ++row) {
      if (std::isnan(cells[row])) continue;
      ++taken;
      for (const char plainMark : {'.', ','}) {
        if (mark != plainMark && mark != noMark) continue;
        const double plain = readNumber(texts[row], plainMark).value_or(Number{-1e99}).value;
        ASSERT_EQ(cells[row], plain) << texts[row];
        ASSERT_EQ(std::signbit(cells[row]), plain < 0) << texts[row];
      }
    }
  }
  EXPECT_GT(taken, 15'000);
}

TEST(ShortNumbers, TakeEveryBareNumberOfUpToEightCharacters) {
  const auto [cells, tookAll] = readShort(
      {"0", "-0.0", "99999999", "-9999999", ".1234567", "1234567.", "-.5", "-1.2345", "007"}, '.');
  EXPECT_TRUE(tookAll);
  EXPECT_EQ(cells,
            (std::vector<double>{0, 0, 99999999, -9999999, .1234567, 1234567, -.5, -1.2345, 7}));
}

TEST(LongFractions, AreThoseOfTheCLibraryOrAreLeft) {
  std::mt19937_64 random(5);
  int taken = 0;
  for (int run = 0; run < 200; ++run) {
    std::vector<std::string> texts(200);
    for (std::string& text : texts) {
      text = std::string("0.000").substr(0, 2 + random() % 4);
      for (auto left = random() % 20; left > 0; --left) text += "0123456789"[random() % 10];
      if (random() % 3 == 0) text[random() % text.size()] = "19.,-e/: \xC3"[random() % 10];
    }
    const auto [cells, tookAll] = readShort(texts, '.', readLongFractions);
    ASSERT_EQ(tookAll, std::ranges::none_of(cells, [](double cell) { return std::isnan(cell); }));
    for (std::size_t row = 0; row < texts.size(); ++row) {
      if (std::isnan(cells[row])) continue;
      ++taken;
      char* end = nullptr;
      ASSERT_EQ(cells[row], std::strtod(texts[row].c_str(), &end)) << texts[row];
      ASSERT_EQ(*end, '\0') << texts[row];
    }
  }
  EXPECT_GT(taken, 15'000);
}

TEST(LongFractions, TakeFifteenDigitsUnderEitherMark) {
  const auto [cells, tookAll] =
      readShort({"0,254877425751584", "0,000123456789012345", "1,5"}, ',', readLongFractions);
  EXPECT_TRUE(tookAll);
  EXPECT_EQ(cells, (std::vector<double>{0.254877425751584, 0.000123456789012345, 1.5}));
}

TEST(Words, AreToldApartByAnyByteInALongColumn) {
  std::mt19937_64 random(6);
  std::string file = "a;b\n";
  std::vector<std::string> texts(30'000);
  for (std::string& text : texts) {
    text.assign(1 + random() % 18, 'w');
    text[random() % text.size()] = "xz"[random() % 2];
    file += text + ";1\n";
  }
  const auto table = reading::readAll(file, {});
  const Column& column = table.column(0);
  for (std::size_t row = 0; row < texts.size(); ++row)
    ASSERT_EQ(labelOf(column, (*column.cells)[row]), texts[row]);
}

TEST(ByteMask, AgreesWithItsPlainTwin) {
  std::mt19937_64 random(3);
  std::string block(maskBytes, ' ');
  for (int run = 0; run < 1000; ++run) {
    for (char& letter : block) letter = ",\n\"a\xAC"[random() % 5];
    for (const char letter : {',', '\n', '"'}) {
      ASSERT_EQ(byteMask(block.data(), letter), plainByteMask(block.data(), letter));
    }
  }
}

TEST(Spellings, KnowMissingAsEachProgramWritesIt) {
  for (const char* text :
       {"", "NA", "NaN", "nan", "<NA>", "N/A", ".", ".a", ".Z", "._", "NULL", "\\N", "(null)",
        "#N/A", "#DIV/0!", "#VALUE!", "#NV", "#¡VALOR!", "#Н/Д"}) {
    EXPECT_TRUE(spellsMissing(text)) << text;
  }
  for (const char* text : {"-", "?", "n", "unknown", "na n/a", "Inf", "#1", "..", "None"}) {
    EXPECT_FALSE(spellsMissing(text)) << text;
  }
}

TEST(Text, TrimsAndFoldsBeyondAscii) {
  EXPECT_EQ(trimmed(" \u00A0 a b\t\u3000"), "a b");
  EXPECT_EQ(folded(" DÉCÈS ŁÓDŹ ДА "), "décès łódź да");
}

}  // namespace
}  // namespace lackfit
