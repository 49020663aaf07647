#include "sample/datasets.hpp"

namespace lackfit::reading {
namespace {

using testing::DoubleEq;
using testing::ElementsAre;
using testing::HasSubstr;

std::vector<double> predictionsOf(const std::string& text, std::optional<Scale> scale = {}) {
  return *datasetOf(text, yAndP({.scale = scale})).predictions[0].numbers;
}

TEST(Dataset, SharesCleanColumnsWithTheTable) {
  const CsvTable table = readAll("y,p\n0,0.2\n1,0.7\n");
  const Dataset dataset = applyRoles(table, yAndP());
  EXPECT_EQ(dataset.events, table.column(0).cells);
  EXPECT_EQ(dataset.predictions[0].numbers, table.column(1).cells);
}

TEST(Dataset, DropsIncompleteRowsAndCountsThemByColumn) {
  const Dataset dataset = datasetOf("y,p,unused\n0,0.2,NA\nNA,.,1\n1,,1\n\n1,0.7,1\n", yAndP());
  EXPECT_THAT(*dataset.predictions[0].numbers, ElementsAre(0.2, 0.7));
  EXPECT_EQ(dataset.rowsRead, 4U);
  EXPECT_EQ(dataset.rowsDropped, 2U);
  EXPECT_EQ(dataset.lineOf(1), 6U);
  EXPECT_EQ(dataset.notes.at(0).message,
            R"(2 of 4 rows were left out for missing values: 1 in "y" and 2 in "p".)");
  EXPECT_EQ(refusalOfDataset("y,p\n0,NA\n1,NA\n").code, "no-complete-rows");
}

TEST(Dataset, RefusesAWordAmongNumbersEvenInAnIncompleteRow) {
  const RefusalDetail refusal = refusalOfDataset("y,p\n0,0.2\nNA,<0.001\n1,0.7\n");
  EXPECT_THAT(refusal.message, HasSubstr(R"(Column "p" holds "<0.001" on line 3, which is not a)"));
  EXPECT_EQ(refusal.value, "<0.001");
}

TEST(Scale, IsFollowed) {
  EXPECT_THAT(predictionsOf("y,p\n0,9.87%\n1,0\n"), ElementsAre(0.0987, 0));
  EXPECT_THAT(predictionsOf("y,p\n0,25%\n1,50\n", Scale::percent), ElementsAre(0.25, 0.5));
  EXPECT_THAT(predictionsOf("y,p\n0,0\n1,-1.0986122886681098\n", Scale::logit),
              ElementsAre(0.5, DoubleEq(0.25)));
}

TEST(Scale, IsNeverAssumed) {
  const auto remediesOf = [](const char* text) {
    return changesOf(refusalOfDataset(text).remedies);
  };
  EXPECT_THAT(remediesOf("y,p\n0,9.5\n1,70\n"), ElementsAre("scale=percent"));
  EXPECT_THAT(remediesOf("y,p\n0,-2.2\n1,0.4\n"), ElementsAre("scale=logit"));
  EXPECT_THAT(remediesOf("y,p\n0,25%\n1,0.5\n"), ElementsAre("scale=percent", "scale=probability"));
  EXPECT_THAT(refusalOfDataset("y,p\n0,0.2\n1,-99\n").message, HasSubstr("NA if it means missing"));
  EXPECT_EQ(refusalOfDataset("y,p\n0,20%\n1,120%\n").value, "120%");
}

TEST(Scale, IsNotOfferedWhereItWouldGiveNonsense) {
  EXPECT_THAT(refusalOfDataset("y,p\n0,0.2\n1,0.7\n1,0.4\n0,12\n").remedies, testing::IsEmpty());
  const RefusalDetail points = refusalOfDataset("y,score,p\n0,0,0.1\n1,4,0.5\n1,7,0.6\n0,2,0.2\n",
                                                {.outcome = "y", .prob = {"score", "p"}});
  EXPECT_THAT(points.remedies, testing::IsEmpty());
  EXPECT_THAT(points.message, HasSubstr("points score"));
}

TEST(Scale, WholePointsAloneAreAScoreWithoutRisks) {
  const Dataset dataset =
      datasetOf("y,score\n0,0\n1,4\n1,7\n0,2\n", {.outcome = "y", .prob = {"score"}});
  EXPECT_EQ(originOf(dataset, 0).kind, Origin::Kind::bareScore);
  EXPECT_THAT(originOf(dataset, 0).scores->levels, ElementsAre("0", "2", "4", "7"));
}

TEST(Scale, FollowsAHeadingThatNamesIt) {
  const Dataset dataset = datasetOf("y,risk_pct\n0,25\n1,50.5\n", {.outcome = "y"});
  EXPECT_THAT(*dataset.predictions[0].numbers, ElementsAre(0.25, 0.505));
  EXPECT_THAT(codesOf(dataset), testing::Contains("scale-named"));
}

TEST(Scale, IsDoubtedWhenTheValuesLookLikeProbabilities) {
  EXPECT_THAT(codesOf(datasetOf("y,p\n0,0.2\n1,0.7\n", yAndP({.scale = Scale::logit}))),
              ElementsAre("looks-like-probabilities"));
}

TEST(Counts, MultiplyAndDoNotOverflow) {
  const Dataset dataset =
      datasetOf("y,p,n,f\n2,0.2,10,3000000000\n0,0.5,0,1\n4,0.7,5,2\n1,0.9,1,0\n",
                yAndP({.freq = "f", .trials = "n"}));
  EXPECT_THAT(*dataset.trials, ElementsAre(3e10, 10));
  EXPECT_THAT(*dataset.events, ElementsAre(6e9, 8));
  EXPECT_THAT(dataset.levelTotals, ElementsAre(24'000'000'002, 6'000'000'008));
  EXPECT_EQ(dataset.rowsDropped, 0U);
  EXPECT_EQ(dataset.lineOf(1), 4U);
}

TEST(Counts, ThatCannotBeAreRefused) {
  const auto refusalWith = [](const std::string& row, const Roles& roles) {
    return refusalOfDataset("y,p,n\n0,0.2,3\n" + row + "\n", yAndP(roles));
  };
  EXPECT_THAT(refusalWith("1,0.7,-1", {.freq = "n"}).message,
              HasSubstr(R"("n" holds "-1" on line 3, but a frequency cannot be negative)"));
  EXPECT_THAT(changesOf(refusalWith("1,0.7,1.5", {.freq = "n"}).remedies),
              ElementsAre("freq=", "weight=n"));
  EXPECT_EQ(refusalWith("1,0.7,1e16", {.freq = "n"}).code, "count-limit");
  EXPECT_EQ(refusalWith("5,0.7,4", {.trials = "n"}).code, "events-exceed-trials");
  EXPECT_EQ(refusalWith("0.5,0.7,4", {.trials = "n"}).code, "fractional-count");
  EXPECT_EQ(refusalWith("1,0.7,-2.5", {.weight = "n"}).code, "negative-weight");
}

TEST(FinishedTable, HasOneGroupARowAndNoRowOfTotals) {
  const Roles roles{.outcome = "o", .trials = "n", .expected = "e"};
  const std::string text = "g,n,o,e\n1,20,4,5\n2,40,9,10\n3,10,6,7.5\n";
  const Dataset dataset = datasetOf(text, roles);
  EXPECT_THAT(*dataset.predictions[0].numbers, ElementsAre(0.25, 0.25, 0.75));
  EXPECT_THAT(dataset.classes->codes, ElementsAre(0, 1, 2));
  EXPECT_EQ(refusalOfDataset(text + "Total,70,19,22.5\n", roles).code, "totals-row");
  EXPECT_EQ(refusalOfDataset(text + "4,10,9,11\n", roles).column, "e");
}

TEST(Survey, LeavesOutRowsOfNoWeightAndSaysSo) {
  const Dataset dataset = datasetOf("y,p,w,s,c\n0,0.2,1.5,b,10\n1,0.3,0,c,3\n1,0.7,2,a,9\n",
                                    yAndP({.weight = "w", .strata = "s", .cluster = "c"}));
  EXPECT_THAT(*dataset.weights, ElementsAre(1.5, 2));
  EXPECT_THAT(dataset.strata->levels, ElementsAre("a", "b"));
  EXPECT_EQ(dataset.clusters->levels.size(), 2);
  EXPECT_THAT(dataset.clusters->codes, ElementsAre(1, 0));
  EXPECT_THAT(codesOf(dataset), ElementsAre("zero-weights"));
}

TEST(Factors, RefuseCodesTooLongToTellApart) {
  const std::string text = "y,p,c\n0,0.2,12345678901234567890\n1,0.7,12345678901234567891\n";
  EXPECT_EQ(refusalOfDataset(text, yAndP({.cluster = "c"})).code, "long-code");
}

TEST(Factors, HoldAtMost200Subgroups) {
  std::string text = "y,p,site\n";
  for (int site = 0; site < 200; ++site) text += "0,0.5,s" + std::to_string(site) + "\n";
  EXPECT_EQ(datasetOf(text, yAndP({.by = "site"})).subgroups->levels.size(), 200U);
  EXPECT_THAT(refusalOfDataset(text + "1,0.5,more\n", yAndP({.by = "site"})).message,
              HasSubstr("subgroups: the limit is 200"));
}

TEST(Predictors, AreNumbersOrFactors) {
  const std::string text = "y,age,ward,kids\n0,31,b,0\n1,64,A,1\n1,50,a,3+\n";
  const auto fitOn = [](const std::vector<PredictorRole>& predictors) {
    return Roles{.outcome = "y", .predictors = predictors, .fitting = true};
  };
  const Dataset dataset = datasetOf(text, fitOn({{"age"}, {"ward"}, {"kids", true}}));
  EXPECT_THAT(*dataset.predictors[0].numbers, ElementsAre(31, 64, 50));
  EXPECT_THAT(dataset.predictors[1].factor->levels, ElementsAre("a", "A", "b"));
  EXPECT_THAT(dataset.predictors[2].factor->levels, ElementsAre("0", "1", "3+"));
  EXPECT_THAT(codesOf(dataset), ElementsAre("similar-levels"));
  EXPECT_THAT(refusalOfDataset(text, fitOn({{"kids"}})).message, HasSubstr("factor()"));
  const std::string sparse =
      "y,x\n0,1.5\n0,2.5\n1,3.5\n0,4.5\n1,5.5\n" + repeated("1,not done\n", 9);
  EXPECT_EQ(refusalOfDataset(sparse, fitOn({{"x"}})).value, "not done");
}

}  // namespace
}  // namespace lackfit::reading
