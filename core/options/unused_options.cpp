#include "base/wording.hpp"
#include "options/options.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

struct OptionNeeds {
  std::string_view options;
  unsigned needs = 0;
};

// A pair of options that would change the answer if one gave way is refused instead, in
// options.cpp.
constexpr std::array<OptionNeeds, 14> optionNeeds{{
    {"event expected missing notMissing delimiter decimal encoding headerRow sheet", Need::rows},
    {"by threshold groupBy grouping binEps bootstrap across over correlation",
     Need::rows | Need::risks},
    {"search", Need::rows | Need::risks | Need::uncorrelated},
    {"df n0 epsilon0", Need::risks | Need::counts},
    {"subsamples", Need::risks | Need::independent},
    {"dfReduce", Need::risks | Need::counts | Need::openDf},
    {"censoring", Need::timed},
    {"dateOrder", Need::rows | Need::dates},
    {"smooth", Need::rows | Need::risks | Need::rowByRow},
    {"groups", Need::risks | Need::ruleForGroups},
    {"scale", Need::rows | Need::risks | Need::predictions},
    {"level", Need::rows | Need::untimed | Need::levels},
    {"ref", Need::rows | Need::untimed | Need::levels | Need::referenceLevel},
    {"seed", Need::draws},
}};

}  // namespace

std::vector<Note> unusedOptionNotes(const Options& options, const Facts& facts) {
  Keyed<std::vector<std::string>> byReason;
  for (const std::string& name : options.given) {
    for (const auto& [names, needs] : optionNeeds) {
      if (const std::optional<Unavailable> why = facts.unmet(needs); why && isAmong(name, names))
        byReason[why->reason].push_back(name);
    }
  }
  std::vector<Note> notes;
  for (const auto& [reason, names] : byReason) {
    const bool isEach = names.size() > 1 && reason.starts_with("It ");
    notes.push_back({"unused-option",
                     (names.size() == 1 ? "The option " : "The options ") +
                         listed(names, names.size()) + " played no part. " +
                         (isEach ? "Each" + reason.substr(2) : reason),
                     {removing(names.size() == 1 ? "Leave it out" : "Leave them out", names)}});
  }
  return notes;
}

}  // namespace lackfit
