#include "base/wording.hpp"
#include "judge/steps.hpp"

namespace lackfit {
namespace {

struct Branch {
  bool applies = false;
  std::vector<std::string> tests;
  std::string reason;
};

std::vector<Branch> branchesOf(const Circumstances& circumstances) {
  const Circumstances::Fit model = circumstances.fit.value_or(Circumstances::Fit{});
  const std::string sizes = "N = " + wholeNumber(circumstances.n) +
                            " rows, J = " + wholeNumber(model.patterns) +
                            " distinct, d = " + counted(model.parameters, "parameter");
  const bool large = circumstances.n > largeN;
  const std::string tooPowerful = "With " + counted(circumstances.n, "row") +
                                  " the classic test would reject even a trivial misfit, so this "
                                  "one asks whether the misfit is large enough to matter.";
  const std::string repeated =
      (repeatsRows(circumstances)
           ? "Many rows have the same predictors ("
           : "The rows nearly repeat, or the model is flexible enough to follow the groups (") +
      sizes + "), which can make the classic test miss a real misfit";
  return {
      {circumstances.isCorrelated,
       {"defaultLevel", "defaultShape"},
       "These allow for defaults that move together with the economy."},
      {circumstances.hasDesign,
       {"raoScott"},
       "It allows for weights, strata and clusters, which the classic test does not."},
      {large && isSmall(circumstances),
       {"largeSample", "generalized"},
       tooPowerful + " The verdict rests on it, as the generalized test asks for an exact fit (" +
           sizes + ")."},
      {large, {"largeSample"}, tooPowerful},
      {circumstances.isTimed,
       {"hosmerLemeshow"},
       "It takes each group's observed risk by the horizon, at the size that censoring leaves it."},
      {model.ample,
       {"pearson", "deviance"},
       "Each combination of predictors has enough rows to be checked on its own, with no grouping "
       "(" +
           sizes + ")."},
      {isReplicated(circumstances) && isSmall(circumstances),
       {"generalized", "adjusted"},
       repeated + "; the generalized test allows for that."},
      {isReplicated(circumstances),
       {"hosmerLemeshow", "generalized"},
       repeated + ", and with so many parameters the generalized test overstates it. Read both "
                  "with caution."},
      {true,
       {"hosmerLemeshow"},
       circumstances.fit
           ? "It suits this model, as the sample is not huge and few rows share their "
             "predictors (" +
                 sizes + ")."
           : "It is the standard test for a sample of this size (" +
                 counted(circumstances.n, "row") + ")."},
      {true, {"generalized"}, "The classic test cannot be had for these data."},
      {true,
       {"spiegelhalter"},
       "The predictions cannot be grouped for the classic test, and this one needs no groups."},
  };
}

}  // namespace

Advice adviceOf(const Results& results, const Circumstances& circumstances, double alpha) {
  const Tests& tests = results.tests;

  for (Branch& branch : branchesOf(circumstances)) {
    if (!branch.applies || !pValueOf(tests, branch.tests[0])) continue;
    std::erase_if(branch.tests, [&](const std::string& key) { return !pValueOf(tests, key); });
    const auto rejects = [&](const std::string& key) { return pValueOf(tests, key) < alpha; };
    Advice advice{branch.tests,
                  {branch.reason},
                  rejects(branch.tests.front()) != rejects(branch.tests.back())};
    if (circumstances.fit && (circumstances.groups != 10 || circumstances.fit->parameters > 25)) {
      advice.reasons.emplace_back(
          "This advice was studied only for 10 groups and up to 25 parameters.");
    }
    return advice;
  }
  if (circumstances.hasDesign && !tests["raoScott"]) return {{}, {tests["raoScott"].why().reason}};
  return {};
}

}  // namespace lackfit
