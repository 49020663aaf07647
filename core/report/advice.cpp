#include "report/advice.hpp"

#include <algorithm>

#include "numeric/wording.hpp"
#include "report/options.hpp"

namespace lackfit {
namespace {

struct Branch {
  bool applies = false;
  std::vector<std::string> tests;
  std::string reason;
};

std::vector<Branch> branchesOf(const Situation& situation) {
  const Situation::Model model = situation.model.value_or(Situation::Model{});
  const std::string sizes = "N = " + wholeNumber(situation.n) +
                            " rows, J = " + wholeNumber(model.patterns) +
                            " distinct, d = " + counted(model.parameters, "parameter");
  const bool large = situation.n > largeN;
  const std::string tooPowerful = "With " + counted(situation.n, "row") +
                                  " the classic test would reject even a trivial misfit, so this "
                                  "one asks whether the misfit is large enough to matter.";
  const std::string repeated =
      (repeatsRows(situation)
           ? "Many rows have the same predictors ("
           : "The rows nearly repeat, or the model is flexible enough to follow the groups (") +
      sizes + "), which can make the classic test miss a real misfit";
  return {
      {situation.survey,
       {"raoScott"},
       "It allows for the survey's weights, strata and clusters, and keeps its level when events "
       "are few."},
      {large && isSmall(situation),
       {"largeSample", "generalized"},
       tooPowerful + " The verdict rests on it, as the generalized test asks for an exact fit (" +
           sizes + ")."},
      {large, {"largeSample"}, tooPowerful},
      {model.ample,
       {"pearson", "deviance"},
       "Each combination of predictors has enough rows to be checked on its own, with no grouping "
       "(" +
           sizes + ")."},
      {isReplicated(situation) && isSmall(situation),
       {"generalized", "adjusted"},
       repeated + "; the generalized test allows for that."},
      {isReplicated(situation),
       {"hosmerLemeshow", "generalized"},
       repeated + ", and with so many parameters the generalized test overstates it. Read both "
                  "with caution."},
      {true,
       {"hosmerLemeshow"},
       situation.model ? "It suits this model, as the sample is not huge and few rows share their "
                         "predictors (" +
                             sizes + ")."
                       : "It is the standard test for a sample of this size (" +
                             counted(situation.n, "row") + ")."},
      {true, {"generalized"}, "The classic test cannot be had for these data."},
      {true,
       {"spiegelhalter"},
       "The predictions cannot be grouped for the classic test, and this one needs no groups."},
  };
}

}  // namespace

Advice adviceOf(const Findings& findings, const Situation& situation, double alpha) {
  const Tests& tests = findings.tests;

  for (Branch& branch : branchesOf(situation)) {
    if (!branch.applies || !pValueOf(tests, branch.tests[0])) continue;
    std::erase_if(branch.tests, [&](const std::string& key) { return !pValueOf(tests, key); });
    const auto rejects = [&](const std::string& key) { return pValueOf(tests, key) < alpha; };
    Advice advice{branch.tests,
                  {branch.reason},
                  rejects(branch.tests.front()) != rejects(branch.tests.back())};
    if (situation.model && (situation.groups != 10 || situation.model->parameters > 25)) {
      advice.reasons.emplace_back(
          "This advice was studied only for 10 groups and up to 25 parameters.");
    }
    return advice;
  }
  if (situation.survey && !tests.raoScott) return {{}, {tests.raoScott.why().reason}};
  return {};
}

}  // namespace lackfit
