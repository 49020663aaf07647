#include "sample/headings.hpp"

#include <cctype>

#include "base/lists.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

constexpr std::string_view predictionWords =
    "p pr pd pre phat yhat hat prob probs proba probability probabilities probabilité probabilidad "
    "probabilità wahrscheinlichkeit pred preds predict predicted prediction predictions fitted "
    "risk score";

constexpr std::string_view diagnosticWords =
    "resid residual residuals res zre sre dev reschi resdev lev leverage cook cooks cooksd coo dfb "
    "dfbeta dffits se std stderr lower upper lcl ucl lwr upr";

// PRE_1 is not here: SPSS numbers its runs so, whichever level is the event.
constexpr std::string_view levelLeads =
    "p ip pr pred prob proba probability predprob predproba predictproba probclass probaclass "
    "predictionscore score";

// In lower case, with only its letters and digits.
std::string squeezed(const std::string& text) {
  std::string kept = folded(text);
  std::erase_if(kept,
                [](unsigned char letter) { return letter < 0x80 && std::isalnum(letter) == 0; });
  return kept;
}

// Whether its letters are these words run together, with one of the `keys` among them.
bool isMadeOf(std::string_view letters, std::string_view keys, std::string_view others,
              bool hasKey = false) {
  for (std::size_t length = 1; length <= letters.size() && letters.size() < 40; ++length) {
    const std::string_view word = letters.substr(0, length);
    const bool isKey = isAmong(word, keys);
    if ((isKey || isAmong(word, others)) &&
        isMadeOf(letters.substr(length), keys, others, hasKey || isKey))
      return true;
  }
  return letters.empty() && hasKey;
}

}  // namespace

bool namesFollowUp(const std::string& heading) {
  const std::string name = squeezed(heading);
  for (const std::string_view opening : {"timeto", "daysto", "monthsto", "yearsto", "followup"}) {
    if (name.starts_with(opening) && !hasWord(heading, "status event complete visit visits"))
      return true;
  }
  return isAmong(name, "days months years stime ftime etime dtime rtime") ||
         isMadeOf(
             name,
             "time times followup followed fu fup tte duration surv survival os pfs rfs dfs efs",
             "to in of days day months month mos years year yrs weeks event death obs observation "
             "observed censor censoring cens overall last contact total length at risk");
}

bool namesAftermath(const std::string& heading) {
  return namesFollowUp(heading) ||
         (hasWord(heading,
                  "death died dead recur recurrence relapse relapsed outcome event cause discharge "
                  "discharged los stay readmitted complication complications recovery recoveries "
                  "defaulted arrears writeoff") &&
          !hasWord(heading, "prior previous prev past history baseline"));
}

bool namesFrequency(const std::string& heading) {
  return isAmong(folded(heading), "freq frequency frequencies _freq_ count counts n");
}

bool namesPerson(const std::string& heading) {
  const std::string name = squeezed(heading);
  return isAmong(name, "id pid uid ptid sid usubjid seqn") ||
         isMadeOf(name,
                  "patient pat subject subj person participant individual customer cust client "
                  "borrower obligor member user student respondent child mrn",
                  "id no nr num number code key identifier unique");
}

bool namesSamplingWeight(const std::string& heading) {
  const std::string name = squeezed(heading);
  return isAmong(name, "pw sw ipw iptw ipcw pweight pwt pwgt pwgtp fnlwgt llcpwt perwt") ||
         name.starts_with("wtmec") || name.starts_with("wtint") ||
         (isMadeOf(name, "sampling sample samp survey svy design final case ipw analysis",
                   "weight weights wt wts wgt w") &&
          name.find('w') != std::string::npos);
}

bool hasWord(const std::string& heading, std::string_view words) {
  std::string spaced;
  for (std::size_t i = 0; i < heading.size(); ++i) {
    const auto isAt = [&](std::size_t at, char from, char to) {
      return heading[at] >= from && heading[at] <= to;
    };
    if (i > 0 && isAt(i - 1, 'a', 'z') && isAt(i, 'A', 'Z')) spaced += ' ';
    spaced += heading[i];
  }
  std::string word;
  for (const char letter : folded(spaced) + " ") {
    if (static_cast<unsigned char>(letter) >= 'a') {
      word += letter;
    } else if (isAmong(word, words)) {
      return true;
    } else {
      word.clear();
    }
  }
  return false;
}

bool namesPrediction(const std::string& heading) {
  return !namesDiagnostic(heading) &&
         (hasWord(heading, predictionWords) || scaleNamedBy(heading) == Scale::logit);
}

bool namesDiagnostic(const std::string& heading) {
  return hasWord(heading, diagnosticWords) ||
         isAmong(folded(heading), ".hat hat h hatvalues hat_diag .sigma");
}

bool namesPredictedClass(const std::string& heading, const std::vector<std::string>& headings) {
  const auto has = [&](const std::string& name) {
    return anyOf(headings, [&](const std::string& one) { return folded(one) == name; });
  };
  const std::string name = folded(heading);
  // SAS writes I_y ("into") and U_y beside y or F_y ("from"); PyCaret 2, Label beside Score.
  if (name.starts_with("i_") || name.starts_with("u_"))
    return has(name.substr(2)) || has("f_" + name.substr(2));
  if (heading == "Label") return contains(headings, "Score");
  return name == "_into_" || name == "y_hat" ||
         hasWord(heading, "pred preds predict predicted prediction predictions pgr yhat ypred");
}

std::optional<Scale> scaleNamedBy(const std::string& heading) {
  if (hasWord(heading, "pct percent percentage perc") || heading.find('%') != std::string::npos)
    return Scale::percent;
  const bool isLogit =
      hasWord(heading, "logit logits logodds lp xb xbeta linpred") ||
      isAmong(squeezed(heading), "logodds linearpredictor linearpredictors predlink") ||
      heading == ".fitted";
  return isLogit ? std::optional(Scale::logit) : std::nullopt;
}

std::optional<std::size_t> levelNamedBy(const std::string& heading, const std::string& outcome,
                                        const std::vector<std::string>& levels) {
  const std::string name = squeezed(heading);
  for (std::size_t level = 0; level < levels.size(); ++level) {
    const std::string ending = squeezed(levels[level]);
    // Without their signs, −1 and 1 would read alike.
    if (ending.empty() || !name.ends_with(ending) ||
        levels[level].starts_with('-') != folded(heading).ends_with("-" + ending))
      continue;
    std::string lead = name.substr(0, name.size() - ending.size());
    if (const std::string own = squeezed(outcome); lead.ends_with(own)) {
      lead.resize(lead.size() - own.size());
      if (lead.empty()) continue;
    }
    if (lead.empty() || isAmong(lead, levelLeads)) return level;
  }
  return std::nullopt;
}

std::string timeUnitOf(const std::string& heading) {
  std::string unit;
  for (const std::string_view words :
       {"days day", "weeks week wks", "months month mos", "years year yrs yr"}) {
    if (!hasWord(heading, words)) continue;
    if (!unit.empty()) return "";
    unit = words.substr(0, words.find(' '));
  }
  return unit;
}

}  // namespace lackfit
