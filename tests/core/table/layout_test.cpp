#include "table/reading.hpp"

namespace lackfit::reading {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

struct Saved {
  std::string name;
  std::string text;
  std::size_t headerRow = 1;
};

// Each holds the same three rows of y and p.
const std::vector<Saved> saved{
    {"no last line ending", "y,p\n0,0.25\n1,0.5\n1,0.75"},
    {"old Mac", "y,p\r0,0.25\r1,0.5\r1,0.75\r"},
    {"doubled returns", "y,p\r\r\n0,0.25\r\r\n1,0.5\r\r\n1,0.75\r\r\n"},
    {"semicolons", "y;p\n0;0,25\n1;0,5\n1;0,75\n"},
    {"tabs, with spaces in cells", "full name\ty\tp\nA B\t0\t0,25\nC D\t1\t0,5\nE F\t1\t0,75\n"},
    {"commas inside", "name;y;p\nA, B;0;0,25\nC, D;1;0,5\nE, F;1;0,75\n"},
    {"semicolons inside", "tags,y,p\na;b;c;d,0,0.25\na;b;c;d,1,0.5\na;b;c;d,1,0.75\n"},
    {"aligned", "  y      p\n  0   0.25 \n  1    0.5\n\t1\t0.75\n"},
    {"spaces and decimal commas", "y p\n0 0,25\n1 0,5\n1 0,75\n"},
    {"spaces after commas", "y, p\n0, 0.25\n1, \"0.5\" \n1, 0.75\n"},
    {"sep line", "sep=|\ny|p\n0|0.25\n1|0.5\n1|0.75\n", 2},
    {"titles", "Audit, ward 3\n\nExported,3 March\ny,p\n0,0.25\n1,0.5\n1,0.75\n", 4},
    {"figures above", "N,3\nYear,2024\n\ny,p\n0,0.25\n1,0.5\n1,0.75\n", 4},
    {"comments", "# by hand, in 2024\n# seed,1\ny,p\n0,0.25\n# late\n1,0.5\n1,0.75\n", 3},
    {"title of many words",
     "Ward audit of last March\n\"y\" \"p\"\n\"1\" 0 0.25\n\"2\" 1 0.5\n"
     "\"3\" 1 0.75\n",
     2},
    {"margins", ",,,\n,Title,,\n,y,p,\n,0,0.25,\n,,,\n,1,0.5,\n,1,0.75,\n,,,\n", 3},
    {"separators after rows alone", "y,p\n0,0.25,\n1,0.5,\n1,0.75,\n"},
    {"separator after the header alone", "y,p,\n0,0.25\n1,0.5\n1,0.75\n"},
    {"write.csv", "\"\",\"y\",\"p\"\n\"1\",0,0.25\n\"2\",1,0.5\n\"3\",1,0.75\n"},
    {"write.table", "y\tp\n1\t0\t0.25\n2\t1\t0.5\n3\t1\t0.75\n"},
    {"write.table's quotes",
     "\"h\" \"y\" \"p\"\n\"5'9\\\" tall\" 0 0.25\n\"6'\\\"\" 1 0.5\n"
     "\"a\" 1 0.75\n"},
    {"a path's backslash", "dir,y,p\n\"c:\\\",0,0.25\n\"d:\\\",1,0.5\n\"e:\\\",1,0.75\n"},
    {"stray quotes", "h,y,p\n5'9\",0,0.25\n\"Big\" Joe,1,0.5\na\"b,1,0.75\n"},
    {"NumPy", "# y p\n0.0e+00 2.5e-01\n1.0e+00 5.0e-01\n1.0e+00 7.5e-01\n"},
    {"NumPy with commas", "# y,p\n0,0.25\n1,0.5\n1,0.75\n"},
    {"psql", " y |  p\n---+------\n 0 | 0.25\n 1 |  0.5\n 1 | 0.75\n(3 rows)\n\n"},
    {"sqlcmd", "y,p\n-,----\n0,.25\n1,.5\n1,.75\n\n(3 rows affected)\n"},
    {"mysql",
     "+---+------+\n| y | p    |\n+---+------+\n| 0 | 0.25 |\n| 1 |  0.5 |\n"
     "| 1 | 0.75 |\n+---+------+\n",
     2},
    {"numbers as headings", "y,2019,2020,p\n0,5,6,0.25\n1,7,8,0.5\n1,9,3,0.75\n"},
    {"figures of the model above",
     "Date:,2024-03-03\nAUC:,0.81\nBrier:,0.17\nSlope:,0.97\ny,p\n0,0.25\n1,0.5\n1,0.75\n", 5},
    {"numbered names", "who\ty\tp\nCase 1\t0\t0.25\nCase 2\t1\t0.5\nCase 3\t1\t0.75\n"},
    {"aligned by tabs", "y\t\tp\n0\t0.25\n1\t\t\t0.5\n1\t0.75\n"},
    {"SQL*Plus",
     "\n ID  Y    P\n--- -- ----\n  1  0  .25\n  2  1   .5\n  3  1  .75\n\n3 rows selected.\n", 2},
    {"fenced", "```csv\ny,p\n0,0.25\n1,0.5\n1,0.75\n```\n", 2},
    {"DOS end mark", "y,p\r\n0,0.25\r\n1,0.5\r\n1,0.75\r\n\x1A"},
};

TEST(Layout, ReadsTheSameRowsHoweverTheyWereSaved) {
  for (const auto& [name, text, headerRow] : saved) {
    SCOPED_TRACE(name);
    EXPECT_EQ(refusalOf([&, &text = text, headerRow = headerRow] {
                const CsvTable table = readAll(text);
                EXPECT_EQ(table.dialect().headerRow, headerRow);
                EXPECT_THAT(labelsOf(table, table.find("y")), ElementsAre("0", "1", "1"));
                EXPECT_THAT(labelsOf(table, table.find("p")), ElementsAre("0.25", "0.5", "0.75"));
              }).message,
              "");
  }
}

TEST(Layout, LosesNoRowOfAFileWithoutHeadings) {
  for (const char* text :
       {"0,0.25\n1,0.5\n1,0.75\n", "no;0,25\nyes;0,5\nyes;0,75\n",
        "A1,0,0.25\nA2,1,0.5\nA3,1,0.75\n", "Title\n0,0.25\n1,0.5\n1,0.75\n",
        "NA,NA\n1,0.5\n1,0.75\n", "1,pending\n1,0.5\n0,0.75\n", "1,0.5\nx,pending\n0,0.75\n"}) {
    const CsvTable table = readAll(text);
    EXPECT_EQ(table.dialect().headerRow, 0U) << text;
    EXPECT_EQ(table.rows(), 3U) << text;
    EXPECT_EQ(table.names()[0], "V1") << text;
  }
}

TEST(Layout, DoesNotTakeAFaultyFirstRowForTheHeader) {
  const CsvTable table = readAll("y,p\nno,pending\n" + repeated("yes,0.5\nno,0.25\n", 3));
  EXPECT_THAT(table.names(), ElementsAre("y", "p"));
  EXPECT_EQ(table.rows(), 7U);
  EXPECT_EQ(readAll("y,p\nunknown,pending\n" + repeated("1,0.5\n0,0.25\n", 3)).rows(), 7U);
}

TEST(Layout, KnowsPandasNumberedHeadings) {
  EXPECT_EQ(readAll("0,1\n" + repeated("0,0.25\n1,0.5\n", 6)).rows(), 12U);
  EXPECT_EQ(readAll("0,1\n" + repeated("0,0\n1,1\n", 6)).rows(), 13U);
}

TEST(Layout, DoesNotTakeUnquotedDecimalCommasForRowNames) {
  const RefusalDetail refusal = refusalOf([] { readAll("id,y,p\n1,0,0,25\n2,1,0,5\n3,1,0,75\n"); });
  EXPECT_EQ(refusal.line, 2U);
  EXPECT_THAT(refusal.message, HasSubstr("decimal comma"));
}

TEST(Layout, MarksRowNames) {
  const CsvTable table = open(",y,p\n0,0,0.25\n1,1,0.5\n");
  EXPECT_TRUE(table.isRowNames(0));
  EXPECT_FALSE(table.isRowNames(1));
}

TEST(Layout, FollowsOverrides) {
  const CsvTable table =
      readAll("a:b\nc:d\n1.500:2\n", {.delimiter = ":", .decimal = ",", .headerRow = 2});
  EXPECT_THAT(table.names(), ElementsAre("c", "d"));
  EXPECT_THAT(labelsOf(table, 0), ElementsAre("1500"));
  EXPECT_EQ(readAll("y\tp\n0\t1\n", {.delimiter = "\\t", .headerRow = 0}).rows(), 2U);
}

TEST(Layout, RefusesOverridesThatCannotBeMeant) {
  const auto messageOf = [](const ReadOptions& options) {
    return refusalOf([&] { open("y,p\n0,0.5\n", options); }).message;
  };
  EXPECT_THAT(messageOf({.delimiter = "ab"}), HasSubstr("\"ab\" cannot be the delimiter"));
  EXPECT_THAT(messageOf({.decimal = ";"}), HasSubstr("\";\" cannot be the decimal mark"));
  EXPECT_THAT(messageOf({.headerRow = 9}), HasSubstr("no headings on line 9"));
}

TEST(FindColumn, GoesByNameThenCaseThenNumber) {
  const CsvTable table = open("Risk,risk, Décès ,1\n0.1,0.2,0,7\n0.3,0.4,1,8\n");
  EXPECT_EQ(table.find("risk"), 1U);
  EXPECT_EQ(table.find(" DÉCÈS"), 2U);
  EXPECT_EQ(table.find("1"), 3U);
  EXPECT_EQ(table.find("3"), 2U);
  EXPECT_THAT(changesOf(refusalOf([&] { table.find("RISK", "prob"); }).remedies),
              ElementsAre("prob=1", "prob=2"));
}

TEST(FindColumn, OffersTheNearestName) {
  const RefusalDetail refusal = refusalOf([] { open("died,risk\n0,0.5\n").find("rsik", "prob"); });
  EXPECT_EQ(refusal.message,
            R"(There is no column "rsik". Did you mean "risk"? The headings on line 1 are "died" )"
            R"(and "risk".)");
  EXPECT_THAT(changesOf(refusal.remedies), ElementsAre("prob=risk"));
}

TEST(FindColumn, OffersTheLineOnWhichTheNameStands) {
  const auto refusal = refusalOf([] { open("y,p\nDied,Risk\n0,0.5\n1,0.7\n").find("p"); });
  ASSERT_EQ(refusal.remedies.size(), 1U);
  EXPECT_EQ(refusal.remedies[0].options[0].second, OptionValue(1.0));
}

TEST(Preview, ShowsKindsLevelsAndTheRowsAboveAFault) {
  const CsvTable table = open("n,w,e\n10,b,\n9,\"A \"\"x\"\"\",NA\n1,2,3,4\n");
  const auto columns = table.previewColumns();
  EXPECT_THAT((Texts{columns[0].kind, columns[1].kind, columns[2].kind}),
              ElementsAre("number", "text", "empty"));
  EXPECT_EQ(columns[0].levels, (Texts{"9", "10"}));
  EXPECT_EQ(columns[1].levels, (Texts{"A \"x\"", "b"}));
  EXPECT_THAT(table.head().shown, ElementsAre(Texts{"10", "b", ""}, Texts{"9", "A \"x\"", "NA"}));
}

}  // namespace
}  // namespace lackfit::reading
