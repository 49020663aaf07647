#include "sample/datasets.hpp"

namespace lackfit::reading {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

TEST(BinaryOutcome, KnowsYesAndNoInAnyDress) {
  for (const Texts& labels : std::vector<Texts>{{"1", "0", "1"},
                                                {"1.0", "0.0", "1"},
                                                {"TRUE", "false", " True "},
                                                {"Y", "no", "1"},
                                                {"t", "f", "t"},
                                                {"Ja", "Nein", "JA"},
                                                {"SÍ", "no", "sí"},
                                                {"VRAI", "FAUX", "vrai"},
                                                {"Да", "Нет", "да"}}) {
    const Dataset dataset = datasetOf(withOutcomes(labels), yAndP());
    EXPECT_THAT(*dataset.events, ElementsAre(1, 0, 1)) << labels[0];
    EXPECT_THAT(dataset.levelTotals, ElementsAre(1, 2)) << labels[0];
    EXPECT_THAT(dataset.notes, IsEmpty()) << labels[0];
  }
}

TEST(BinaryOutcome, AssumesTheLaterOfOtherLabelsAndOffersTheSwitch) {
  const Dataset dataset = datasetOf(withOutcomes({"survived", "Expired", "expired"}), yAndP());
  EXPECT_THAT(*dataset.events, ElementsAre(1, 0, 0));
  ASSERT_THAT(codesOf(dataset), ElementsAre("event-assumed"));
  EXPECT_THAT(changesOf(dataset.notes[0].remedies), ElementsAre("event=expired", "event=survived"));
  EXPECT_THAT(datasetOf(withOutcomes({"10", "9"}), yAndP()).levels, ElementsAre("9", "10"));
}

TEST(BinaryOutcome, KnowsTheCustomaryPairs) {
  for (const Texts& pair : {Texts{"Alive", "Dead"},
                            {"good", "bad"},
                            {"Control", "Case"},
                            {"no default", "default"},
                            {"non-event", "event"}}) {
    const Dataset dataset = datasetOf(withOutcomes(pair), yAndP());
    EXPECT_EQ(dataset.levels, pair);
    EXPECT_THAT(dataset.notes, IsEmpty());
  }
}

TEST(BinaryOutcome, TakesTheLevelThatThePredictionsAreNamedAfter) {
  const auto eventOf = [](const std::string& text, const std::string& prob) {
    return datasetOf(text, {.outcome = "y", .prob = {prob}}).levels[1];
  };
  EXPECT_EQ(eventOf("y,.pred_good\ngood,0.8\nbad,0.3\n", ".pred_good"), "good");
  EXPECT_EQ(eventOf("y,P_0,P_1\n0,0.8,0.2\n1,0.3,0.7\n", "P_0"), "0");
  EXPECT_EQ(eventOf("y,p0,p1\n0,0.1,0.2\n1,0.6,0.7\n", "p0"), "1") << "two models";
  EXPECT_EQ(eventOf("y,PRE_1\n1,0.1\n2,0.6\n", "PRE_1"), "2") << "the number of SPSS's run";
}

TEST(BinaryOutcome, FollowsTheGivenEvent) {
  const auto eventsOf = [](const Texts& labels, const Roles& roles) {
    return *datasetOf(withOutcomes(labels), yAndP(roles)).events;
  };
  EXPECT_THAT(eventsOf({"1", "0"}, {.event = "0.0"}), ElementsAre(0, 1));
  EXPECT_THAT(eventsOf({"dead", "well"}, {.event = "DEAD"}), ElementsAre(1, 0));
  EXPECT_THAT(eventsOf({"yes", "no"}, {.event = "true"}), ElementsAre(1, 0));
  EXPECT_THAT(eventsOf({"dead", "well"}, {.ref = "well"}), ElementsAre(1, 0));
  EXPECT_THAT(eventsOf({"dead", "well"}, {.level = {"well", "dead"}}), ElementsAre(1, 0));
  EXPECT_THAT(refusalOfDataset(withOutcomes({"dead", "well"}), yAndP({.event = "died"})).message,
              HasSubstr(R"(no level "died". Its levels are "dead" and "well")"));
}

TEST(BinaryOutcome, ALoneNoIsNotTheEvent) {
  for (const auto& [label, events] : {std::pair{"0", 0}, {"no", 0}, {"1", 2}, {"Yes", 2}}) {
    const Dataset dataset = datasetOf(withOutcomes({label, label}), yAndP());
    EXPECT_EQ(dataset.levelTotals[1], events) << label;
    EXPECT_THAT(codesOf(dataset), ElementsAre("one-class")) << label;
    // The roles as used must give the same sample again.
    EXPECT_EQ(datasetOf(withOutcomes({label, label}), dataset.roles).levelTotals[1], events)
        << label;
  }
}

TEST(BinaryOutcome, RefusesTheRarestOfThreeValues) {
  const RefusalDetail refusal = refusalOfDataset(withOutcomes({"9", "0", "1", "0", "1"}));
  EXPECT_EQ(refusal.line, 2U);
  EXPECT_EQ(refusal.column, "y");
  EXPECT_EQ(refusal.value, "9");
  EXPECT_THAT(refusal.message, HasSubstr(R"("0" (2 rows), "1" (2 rows) and "9" (1 row))"));
}

TEST(BinaryOutcome, RefusesSwappedColumnsWithTheSwap) {
  for (const char* text : {"y,p\n0.2,0\n0.7,1\n", "y,p\n0.2,no\n0.7,yes\n0.4,no\n"}) {
    EXPECT_THAT(changesOf(refusalOfDataset(text).remedies), ElementsAre("outcome=p", "prob=y"));
  }
}

const std::string graded = "y,pLow,pMid,pHigh\nMid,0.2,0.5,0.3\nhigh,0.33,0.33,0.33\nLow,1,0,0\n";
const Texts columns{"pLow", "pMid", "pHigh"};

TEST(OutcomeLevels, FollowTheListedOrder) {
  const Dataset dataset = datasetOf(graded, {.outcome = "y",
                                             .prob = columns,
                                             .family = Family::ordinal,
                                             .level = {"low", "Mid", "High"}});
  EXPECT_THAT(dataset.outcomes, ElementsAre(1, 2, 0));
  EXPECT_THAT(dataset.levelTotals, ElementsAre(1, 1, 1));
  EXPECT_DOUBLE_EQ((*dataset.predictions[2].numbers)[1], 1.0 / 3);
}

TEST(OutcomeLevels, AreNeverOrderedByTheAlphabetWhereOrderMatters) {
  EXPECT_EQ(
      refusalOfDataset(graded, {.outcome = "y", .fitting = true, .family = Family::adjacent}).code,
      "level-order-needed");
  const auto refusal =
      refusalOfDataset(graded, {.outcome = "y", .prob = columns, .family = Family::ordinal});
  EXPECT_THAT(changesOf(refusal.remedies), ElementsAre("level=Low Mid high"));
  // Unordered levels need only be matched with their columns.
  EXPECT_THAT(
      datasetOf(graded, {.outcome = "y", .prob = columns, .family = Family::nominal}).levels,
      ElementsAre("Low", "Mid", "high"));

  const Dataset nominal =
      datasetOf(graded, {.outcome = "y", .fitting = true, .family = Family::nominal, .ref = "mid"});
  EXPECT_THAT(nominal.levels, ElementsAre("high", "Low", "Mid"));
  EXPECT_EQ(nominal.referenceLevel, 2U);
  const Dataset numbered = datasetOf(withOutcomes({"10", "2", "1"}),
                                     {.outcome = "y", .fitting = true, .family = Family::ordinal});
  EXPECT_THAT(numbered.levels, ElementsAre("1", "2", "10"));
}

TEST(OutcomeLevels, RefuseAListThatDoesNotFit) {
  const auto codeOf = [](const Texts& levels) {
    const Roles roles{.outcome = "y", .fitting = true, .family = Family::ordinal, .level = levels};
    return refusalOfDataset(graded, roles).code;
  };
  EXPECT_EQ(codeOf({"Low", "Mid"}), "unlisted-level");
  EXPECT_EQ(codeOf({"Low", "Mid", "High", "Top"}), "unknown-level");
  EXPECT_EQ(codeOf({"Low", "Mid", "High", "LOW"}), "doubled-level");
}

TEST(OutcomeLevels, AreAtMostFifty) {
  Texts labels;
  for (int level = 1; level <= 50; ++level) labels.push_back(std::to_string(level));
  const Roles roles{.outcome = "y", .fitting = true, .family = Family::nominal};
  EXPECT_EQ(datasetOf(withOutcomes(labels), roles).levels.size(), 50U);
  labels.emplace_back("51");
  EXPECT_EQ(refusalOfDataset(withOutcomes(labels), roles).code, "level-limit");
}

TEST(OutcomeLevels, NeedOneProbabilityEachThatSumToOne) {
  const Roles roles{.outcome = "y", .prob = {"a", "b", "c"}, .family = Family::ordinal};
  const std::string start = "y,a,b,c\n1,0.333,0.333,0.333\n2,0.2,0.3,0.5\n";
  EXPECT_THAT(refusalOfDataset(start + "3,0.331,0.331,0.331\n", roles).message,
              HasSubstr(R"(On line 4 the probabilities in "a", "b" and "c" sum to 0.993)"));
  EXPECT_EQ(refusalOfDataset(start, roles).code, "probabilities-count");
}

}  // namespace
}  // namespace lackfit::reading
