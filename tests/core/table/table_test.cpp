#include "table/reading.hpp"

namespace lackfit::reading {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;

constexpr Feeding shortHead{.headBytes = 200};

RefusalDetail refusalOfText(const std::string& text, Feeding feeding = {}) {
  return refusalOf([&] {
    const CsvTable table = readAll(text, {}, feeding);
    for (std::size_t i = 0; i < table.names().size(); ++i) table.column(i);
  });
}

TEST(Table, CountsLinesThroughTitlesBlanksAndQuotedBreaks) {
  const CsvTable table = readAll("Title\nnote,y\n\"a\r\nb\",0\n\nc,1\nd,1\n");
  EXPECT_THAT(labelsOf(table, 0), ElementsAre("a\r\nb", "c", "d"));
  EXPECT_EQ(table.lines()->lineOf(0), 3U);
  EXPECT_EQ(table.lines()->lineOf(1), 6U);
  EXPECT_EQ(table.lines()->lineOf(2), 7U);
}

TEST(Table, ReadsAColumnOnlyOnce) {
  const std::string text = "a,b,c\n1,2,3\n";
  CsvTable table = open(text);
  EXPECT_EQ(load(table, text, {0, 2}), 1);
  EXPECT_EQ(load(table, text, {2}), 0);
  EXPECT_EQ(load(table, text, {1, 2}), 1);
}

TEST(Table, KeepsCodesAsTheyAreSpeltAmongWords) {
  EXPECT_THAT(labelsOf(readAll("code,y\n250.0,0\n250.00,1\n01,1\nV45,0\n"), 0),
              ElementsAre("250.0", "250.00", "01", "V45"));
}

TEST(Table, ReadsNoneAsMissingOnlyWhereItCannotBeALevel) {
  const CsvTable table = readAll("a,b,c\nNone,None,None\n1,True,Mild\n2,False,Severe\n");
  EXPECT_THAT(labelsOf(table, 0), ElementsAre("<missing>", "1", "2"));
  EXPECT_THAT(labelsOf(table, 1), ElementsAre("<missing>", "True", "False"));
  EXPECT_THAT(labelsOf(table, 2), ElementsAre("None", "Mild", "Severe"));
}

TEST(DecimalMark, IsPutRightByALateRow) {
  const std::string early = "y\tx\n" + repeated("0\t1.234\n", 500);
  const CsvTable comma = readAll(early + "1\t7,5\n", {}, shortHead);
  EXPECT_EQ(comma.column(1).cells->front(), 1234);
  EXPECT_EQ(comma.column(1).cells->back(), 7.5);
  EXPECT_EQ(comma.dialect().decimal, ",");
  EXPECT_EQ(readAll(early + "1\t7.5\n", {}, shortHead).column(1).cells->front(), 1.234);
}

TEST(DecimalMark, ComesFromOtherColumnsWhereOneCannotTell) {
  const std::string text = "p,n\n0.5,\"1,234\"\n0.25,856\n";
  CsvTable table = open(text);
  load(table, text, {1});
  EXPECT_THAT(labelsOf(table, 1), ElementsAre("1234", "856"));
  EXPECT_THAT(labelsOf(readAll("p;n\n0,5;1,234\n0,25;856\n"), 1), ElementsAre("1.234", "856"));
  EXPECT_THAT(labelsOf(readAll("y,x\n0,1.234\n1,5\n"), 1), ElementsAre("1.234", "5"));
}

TEST(DecimalMark, IsAskedForWhereTwoReadingsRemain) {
  const std::string text = "y;dose\n0;12\n1;1,234\n";
  const RefusalDetail refusal = refusalOfText(text);
  EXPECT_THAT(refusal.message, AllOf(HasSubstr(R"("dose", "1,234" on line 3)"),
                                     HasSubstr("1234 if"), HasSubstr("1.234 if")));
  EXPECT_THAT(changesOf(refusal.remedies), ElementsAre("decimal=.", "decimal=,"));
  EXPECT_THAT(labelsOf(readAll(text, {.decimal = "."}), 1), ElementsAre("12", "1234"));
  EXPECT_THAT(labelsOf(readAll(text, {.decimal = ","}), 1), ElementsAre("12", "1.234"));
}

TEST(DecimalMark, CannotChangeWithinAColumn) {
  const auto refusal = refusalOfText("y;p\n" + repeated("0;0.25\n", 500) + "1;0,5\n", shortHead);
  EXPECT_EQ(refusal.code, "mixed-decimal-marks");
  EXPECT_EQ(refusal.line, 502U);
  EXPECT_EQ(refusal.value, "0,5");
}

TEST(Table, RefusesFaultsByLine) {
  const std::string start = "id,y,p\n" + repeated("1,0,0.25\n", 40);
  const std::string end = repeated("1,0,0.25\n", 40);
  const std::vector<std::tuple<std::string, std::string, std::string>> cases{
      {"1,0,0.5,x\n" + end, "ragged-row", "Line 42 has 4 cells, but the table has 3 columns"},
      {"1,0\n" + end, "ragged-row", "Line 42 has 2 cells"},
      {"1,0", "cut-off", "may be cut off"},
      {"1,0,\"0.5\n" + end, "open-quote", "line 42, before \"0.5\", and is never closed"},
      {"\"1,0,0.5\n" + end + "\"2\",0,0.5\n", "open-quote", "runs on into a cell of line 83"},
      {"\",0,0.5\n\",1,0.5\n" + end, "open-quote", "takes in the rows down to line 43"}};
  for (const auto& [rest, code, words] : cases) {
    const RefusalDetail refusal = refusalOfText(start + rest, shortHead);
    EXPECT_EQ(refusal.code, code) << words;
    EXPECT_EQ(refusal.line, 42U) << words;
    EXPECT_THAT(refusal.message, HasSubstr(words));
  }
}

TEST(Table, RefusesAFileWithoutRows) {
  EXPECT_THAT(refusalOfText("").message, HasSubstr("The file is empty"));
  EXPECT_THAT(refusalOfText(" \n,,\n").message, HasSubstr("The file is empty"));
  EXPECT_THAT(refusalOfText("y,p\n\n").message, HasSubstr("headings on line 1 but no rows"));
}

TEST(Table, RefusesAFileThatChangesBetweenPasses) {
  CsvTable table = open("a,b\n1,2\n");
  load(table, "a,b\n1,2\n", {0});
  EXPECT_EQ(refusalOf([&] { load(table, "a,b\n1,2\n3,4\n", {1}); }).code, "unreadable-file");
}

TEST(Limits, HoldForCellsLinesAndColumns) {
  const std::string start = "note,y\n" + repeated("a,0\n", 100);
  const std::string megabyte(std::size_t{1} << 20, 'x');
  EXPECT_EQ(readAll(start + megabyte + ",1\n", {}, shortHead).rows(), 101U);
  EXPECT_EQ(readAll(start + '"' + megabyte + "\",1\n", {}, shortHead).rows(), 101U);
  EXPECT_EQ(refusalOfText(start + megabyte + "x,1\n", shortHead).code, "cell-limit");
  EXPECT_THAT(refusalOfText(start + '"' + megabyte + "xx\",1\n", shortHead).message,
              HasSubstr("1 MB"));
  EXPECT_EQ(refusalOfText(start + repeated(megabyte + ",", 17), shortHead).code, "line-limit");
  EXPECT_EQ(open(repeated(repeated("1,", 9'999) + "1\n", 2)).names().size(), 10'000U);
  EXPECT_EQ(refusalOfText(repeated(repeated("1,", 10'000) + "1\n", 2)).code, "column-limit");
}

TEST(Limits, MemoryIsRefusedAtTheRowThatWouldPassIt) {
  CsvPass pass(detectLayout("y,p\n0,0.5\n", false, {}), {.bytesPerRow = 1e8});
  pass.feed("y,p\n" + repeated("0,0.5\n", 30));
  EXPECT_THAT(refusalOf([&] { pass.feed("0,0.5\n"); }).message, HasSubstr("the limit is 3 GB"));
}

TEST(Limits, AFileThatMayBeTooLargeIsCountedBeforeItIsLoaded) {
  const std::string text = "y,p\n" + repeated("0,0.5\n", 100);
  CsvTable table(text, false, 1e9, {});
  ASSERT_TRUE(table.startPass(std::vector<std::size_t>{0, 1}));
  table.feed(text);
  table.finishPass();
  EXPECT_EQ(table.loadedBytes(), 0);
  EXPECT_EQ(load(table, text, {0, 1}), 1);
  EXPECT_EQ(table.column(1).cells->capacity(), 100U);
}

}  // namespace
}  // namespace lackfit::reading
