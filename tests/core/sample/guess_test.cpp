#include "sample/datasets.hpp"

namespace lackfit::reading {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

std::string guessOf(const std::string& text, const Roles& given = {}) {
  const Roles roles = guessRoles(open(text), given);
  return roles.outcome.value_or("?") + " " + (roles.prob.empty() ? "?" : roles.prob[0]);
}

TEST(Guess, TakesTheOnlyPlausibleReading) {
  EXPECT_EQ(guessOf("id,died,x\n1,0,0.2\n2,1,0.7\n3,0,0.1\n"), "died x");
  EXPECT_EQ(guessOf("sex,died,bmi,x\nF,no,21.5,20%\nM,yes,30.1,70%\n"), "died x");
  EXPECT_EQ(guessOf("smoker,y,share,risk\n1,0,0.4,0.2\n0,1,0.3,0.7\n"), "y risk");
  EXPECT_EQ(guessOf("died,y_pred,y_prob\n0,0,0.2\n1,1,0.7\n"), "died y_prob");
  EXPECT_EQ(guessOf("0,0.2\n1,0.7\n"), "V1 V2");
}

TEST(Guess, KnowsOtherProgramsExports) {
  EXPECT_EQ(guessOf("pred,obs,M,R,rowIndex\nM,M,0.8,0.2,1\nR,R,0.3,0.7,2\nM,R,0.6,0.4,3\n"),
            "obs R");
  EXPECT_EQ(guessOf("f,Class,.pred_bad,.pred_good\n0,good,0.2,0.8\n1,bad,0.7,0.3\n"),
            "Class .pred_bad");
  EXPECT_EQ(guessOf("Purchase,Label,Score\n0,0,0.8\n1,1,0.7\n"), "Purchase Score");
  EXPECT_EQ(guessOf("y,.hat,.cooksd\n0,0.01,0.02\n1,0.03,0.01\n"), "y ?");
  EXPECT_EQ(guessOf("y,xbeta,p,lower,upper\n0,-1.4,0.2,0.1,0.3\n1,0.8,0.7,0.6,0.8\n"), "y p");
  EXPECT_EQ(guessOf("predict,p1\n0,0.2\n1,0.7\n"), "? p1");
  EXPECT_THAT(refusalOfDataset("label,probability\n0,\"[0.8,0.2]\"\n1,\"[0.3,0.7]\"\n", {}).message,
              HasSubstr("Spark"));
}

TEST(Guess, OffersFirstTheOutcomeThatFollowsThePredictions) {
  EXPECT_THAT(
      changesOf(refusalOfDataset("a,b,p\n0,0,0.1\n1,0,0.2\n0,1,0.8\n1,1,0.7\n", {}).remedies),
      ElementsAre("outcome=b", "outcome=a"));
}

TEST(Guess, SuggestsFrequencies) {
  EXPECT_THAT(codesOf(datasetOf("y,p,Freq\n0,0.2,30\n1,0.2,8\n", yAndP())),
              ElementsAre("unused-frequencies"));
}

TEST(Guess, HeedsTheRolesAlreadyGiven) {
  EXPECT_EQ(guessOf("site,died,x\nA,0,0.2\nB,1,0.7\n", {.by = "site"}), "died x");
  EXPECT_EQ(guessOf("n,bad,pd\n50,3,0.1\n70,9,0.2\n", {.trials = "n"}), "bad pd");
  EXPECT_EQ(guessOf("y,x\n0,0.2\n1,0.7\n", {.fitting = true}), "y ?");
  // A role may be an expression, so a name that is no column is refused only when it is read.
  EXPECT_EQ(guessOf("y,x\n0,0.2\n1,0.7\n", {.by = "absent"}), "y x");
  EXPECT_THAT(refusalOfDataset("y,x\n0,0.2\n1,0.7\n", {.by = "absent"}).message,
              HasSubstr("absent"));
}

TEST(Guess, OffersAThirdStatusItsFollowUpFirst) {
  const std::string text = "years,status,risk\n2,0,0.2\n3,1,0.7\n1,2,0.4\n";
  EXPECT_THAT(refusalOfDataset(text, {}).remedies.at(0).label,
              HasSubstr("after follow-up in \"years\""));
  EXPECT_THAT(refusalOfDataset(text, {.outcome = "status"}).remedies.at(0).label,
              HasSubstr("after follow-up in \"years\""));
}

TEST(Guess, TakesTheColumnOfTheEventHoweverThatIsSpelt) {
  const std::string text = "y,p_no,p_yes\nno,0.8,0.2\nyes,0.3,0.7\n";
  EXPECT_EQ(guessOf(text, {.event = "0"}), "y p_no");
  EXPECT_EQ(guessOf(text, {.ref = "TRUE"}), "y p_no");
  EXPECT_EQ(guessOf("y,p_ja,p_nein\nnein,0.2,0.8\nja,0.7,0.3\n", {.event = "1"}), "y p_ja");
}

TEST(Guess, OffersAScoreInPercentForTheEventThatTheReferenceLeaves) {
  const std::string text =
      "y,euroscore\n" + repeated("well,2.5\nwell,5.5\nwell,20.5\nfrail,60.5\n", 10);
  EXPECT_EQ(refusalOfDataset(text, {.outcome = "y", .ref = "well"}).remedies.at(0).label,
            R"(Use "euroscore" as risks in percent)");
}

TEST(Guess, SeesAnOutcomeThatTheFileIsSortedBy) {
  const std::string text = "died,x\n" + repeated("0,0.2\n", 100) + "1,0.7\n";
  EXPECT_EQ(guessRoles(open(text, {}, {.headBytes = 100}), {}).outcome, "died");
}

TEST(Guess, IsNoted) {
  const Dataset dataset = datasetOf("died,x\n0,0.2\n1,0.7\n", {});
  ASSERT_THAT(codesOf(dataset), ElementsAre("roles-guessed"));
  EXPECT_THAT(dataset.notes[0].message, HasSubstr(R"("died" as the outcome and "x" as the pred)"));
}

TEST(Guess, OffersTheChoiceBetweenTwoReadings) {
  EXPECT_THAT(changesOf(refusalOfDataset("died,smoker,x\n0,1,0.2\n1,0,0.7\n", {}).remedies),
              ElementsAre("outcome=died", "outcome=smoker"));
  EXPECT_THAT(changesOf(refusalOfDataset("y,p,p2\n0,0.1,0.2\n1,0.6,0.7\n", {}).remedies),
              ElementsAre("prob=p", "prob=p2"));
  EXPECT_THAT(refusalOfDataset("y,age\n0,31\n1,64\n1,50\n", {}).message, HasSubstr("formula"));
}

TEST(Guess, OffersAnUnnamedScoreInPercentButNoMeasurement) {
  const std::string text =
      "died,bmi,euroscore,crp\n" +
      repeated("0,21.5,2.5,30.5\n0,22.5,5.5,1.5\n0,23.5,20.5,40.5\n1,30.5,60.5,2.5\n", 10);
  EXPECT_EQ(guessOf(text), "died ?");
  const std::vector<Remedy> remedies = refusalOfDataset(text, {}).remedies;
  ASSERT_EQ(remedies.size(), 2);
  EXPECT_EQ(remedies[0].label, R"(Use "euroscore" as risks in percent)");
  EXPECT_THAT(remedies[1].label, HasSubstr("Fit a model"));
}

TEST(Guess, IsNotLedAstrayByAStrayCode) {
  const std::string text = "died,smoker,x\n9,0,0.5\n" + repeated("0,1,0.2\n1,0,0.7\n", 20);
  EXPECT_EQ(guessOf(text), "? x");
}

TEST(Guess, LeadsToTheRefusalThatHelps) {
  EXPECT_THAT(changesOf(refusalOfDataset("y,risk\n0,9.5\n1,70.1\n", {}).remedies),
              ElementsAre("scale=percent"));
  EXPECT_EQ(refusalOfDataset("y,risk\n0,0.1\n1,0.2\n1,pending\n", {}).value, "pending");
}

TEST(Roles, AtOddsAreRefused) {
  const std::string text = "y,p,n\n0,0.2,3\n1,0.7,4\n";
  EXPECT_THAT(refusalOfDataset(text, yAndP({.freq = "y"})).message,
              HasSubstr("both the outcome and the frequencies"));
  EXPECT_THAT(refusalOfDataset(text, {.outcome = "y", .expected = "p"}).message,
              HasSubstr("trials"));
  EXPECT_THAT(changesOf(refusalOfDataset(text, yAndP({.event = "1", .trials = "n"})).remedies),
              ElementsAre("event="));
}

TEST(Roles, KeepTheNumberOfAColumnWhoseNameIsDoubled) {
  const Dataset dataset =
      datasetOf("p,Y,p\n0.1,0,0.2\n0.6,1,0.7\n", {.outcome = "y", .prob = {"3"}});
  EXPECT_EQ(dataset.roles.outcome, "Y");
  EXPECT_THAT(dataset.roles.prob, ElementsAre("3"));
  EXPECT_THAT(*dataset.predictions[0].numbers, ElementsAre(0.2, 0.7));
}

}  // namespace
}  // namespace lackfit::reading
