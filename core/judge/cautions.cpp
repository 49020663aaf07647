#include "judge/steps.hpp"

namespace lackfit {
namespace {

void caution(Result<Test>& test, bool applies, std::string_view text) {
  if (!test || !applies) return;
  if (!test->caution.empty()) test->caution += ' ';
  test->caution += text;
}

}  // namespace

void addCautions(Results& results, const Circumstances& circumstances) {
  Tests& tests = results.tests;
  constexpr std::string_view littlePower =
      "It scales the data down to 1,000 rows, so it has little power.";
  const bool vast = circumstances.n >= 5 * standardSize;
  caution(tests["yu"], vast, littlePower);
  caution(tests["yu"], !vast,
          "It is meant for far more than 1,000 rows. With fewer it takes chance for misfit.");
  caution(tests["laiLiu"], true, littlePower);

  const double least = results.table ? leastExpected(results.table->groups) : circumstances.n;
  caution(tests["archerLemeshow"], least >= 10,
          "This test is conservative: it can reject a true model less often than its level says.");
  caution(tests["archerLemeshow"], least < 10,
          "This test is otherwise conservative, but a group here expects fewer than 10 of one "
          "outcome, and it then rejects a true model too often. Rely on the Rao–Scott test.");

  constexpr std::string_view rough =
      "Some expected counts are below 1, so this p-value is only rough.";
  caution(tests["hosmerLemeshow"], least < 1, rough);
  caution(tests["largeSample"], least < 1, rough);
  caution(tests["adjusted"], least < 1, rough);
  caution(tests["belt"], circumstances.looksExternal,
          "This p-value holds only for a logistic model fitted on these rows, which this does not "
          "seem to be.");
  for (auto& [key, test] : tests) {
    caution(test, circumstances.isCorrelated && !key.starts_with("default"),
            "It takes defaults as independent, and so rejects right risks in a moving economy.");
    caution(test, circumstances.descriptive,
            "The model was fitted on these rows, which makes a subgroup's tests conservative: they "
            "only describe.");
  }
  if (!circumstances.fit) return;

  caution(tests["hosmerLemeshow"], circumstances.fit->shortfall < 0.875,
          "For this model, this test rejects too rarely.");
  caution(
      tests["deviance"], tests["deviance"] && tests["deviance"]->p && !circumstances.fit->ample,
      "Some expected counts are below 5, where this test rejects a true model somewhat too often.");
  caution(tests["deviance"],
          tests["deviance"] && tests["deviance"]->bootstrapP &&
              2 * circumstances.fit->patterns > circumstances.n,
          "With about one row to a pattern the fit all but fixes the deviance, so its bootstrap "
          "p-value hardly ever rejects and is no evidence.");
  constexpr std::string_view hot =
      "With so many parameters for the data, this test rejects a true model somewhat too often.";
  const bool crowded = !isSmall(circumstances) ||
                       (isReplicated(circumstances) && circumstances.fit->parameters >= 20);
  caution(tests["generalized"], crowded, hot);
  caution(tests["adjusted"], crowded, hot);
}

}  // namespace lackfit
