#include "judge/steps.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

constexpr double fewestOfAnOutcome = 10;

bool hasSearched(const ModelReport& report) { return report.search && report.search->checked > 0; }

// The p-values that count.
struct Evidence {
  // Of the advised tests, best first; and on the other sample's df, while that question is open.
  std::vector<double> advised{};
  std::vector<double> ifExternal{};
  // 1 where there is none.
  double search = 1;
  double lipsitz = 1;
  double brant = 1;
};

// In a large sample every exact hypothesis fails, so only what has a tolerance counts. Under a
// design that is the search alone, for which the grouped test stands in where it has no candidate.
Evidence evidenceOf(const ModelReport& report, double n) {
  const bool large = n > largeN;
  Evidence evidence;
  for (const std::string& key : report.advice.tests) {
    if (large && key != "largeSample" && (key != "raoScott" || hasSearched(report))) continue;
    const Result<Test>& test = report.tests[key];
    evidence.advised.push_back(test->p.value_or(1));
    if (test->ifExternal) evidence.ifExternal.push_back(test->ifExternal->p);
  }
  for (std::size_t k = 0; report.search && k < report.search->findings.size(); ++k)
    evidence.search = std::min(evidence.search, report.search->findings[k].p);
  if (large) return evidence;
  evidence.lipsitz = pValueOf(report.tests, "lipsitz").value_or(1);
  if (const auto& brant = report.tests["brant"]; brant && brant->caution.empty())
    evidence.brant = brant->p.value_or(1);
  return evidence;
}

// There the classic test rejects up to 17 % of true predictions.
bool restsOnSparseGroups(const ModelReport& report) {
  return report.sample == SampleKind::external &&
         isAmong(report.advice.tests[0], "hosmerLemeshow largeSample") && report.curves &&
         report.table && leastExpected(report.table->groups) < 1;
}

// There the Rao–Scott test rejects 14 % of true models.
bool restsOnFewEvents(const ModelReport& report) {
  return report.advice.tests[0] == "raoScott" && report.fit &&
         report.fit->explained.rarer < 5 * report.fit->explained.slopes;
}

// The slopes can differ together though none stands out.
Claims brantClaims(const Test& brant, double alpha) {
  const auto& slopes = brant.coefficients;
  const auto most =
      std::max_element(slopes.begin(), slopes.end(),
                       [](const auto& a, const auto& b) { return a.statistic < b.statistic; });
  if (most == slopes.end() || most->p.value_or(1) * static_cast<double>(slopes.size()) >= alpha)
    return {};
  return {{Claim::Kind::term, most - slopes.begin()}};
}

// The two tests of correlated defaults share the level.
Verdict verdictOnDefaults(const ModelReport& report, double alpha) {
  const Tests& tests = report.tests;
  Claims claims;
  std::array ps{std::pair{pValueOf(tests, "defaultLevel").value_or(1), Claim::Kind::defaultLevel},
                std::pair{pValueOf(tests, "defaultShape").value_or(1), Claim::Kind::defaultShape}};
  if (ps[1] < ps[0]) std::swap(ps[0], ps[1]);
  for (const auto& [p, kind] : ps)
    if (p < alpha) claims.push_back({kind, {}, {}, p >= alpha / 2});
  if (claims.empty())
    return {Finding::noEvidence, "defaults",
            report.periods.size() < 10 ? Claims{{Claim::Kind::fewEvents}} : Claims()};
  return {claims[0].isHint ? Finding::mixed : Finding::misfit, "defaults", claims};
}

Claims claimsBehind(const Verdict& verdict, const ModelReport& report, double rarer, double n,
                    double alpha) {
  if (verdict.reason == "defaults") return verdict.claims;
  if (verdict.finding == Finding::noEvidence) return calmClaims(report, rarer, n);
  if (verdict.reason == "brant") return brantClaims(*report.tests["brant"], alpha);
  if (verdict.reason == "lipsitz") return furthestCell(report);
  if (verdict.reason == "search" ||
      (verdict.reason == "advised-test" && verdict.finding == Finding::misfit))
    return faultClaims(report, alpha);
  if (verdict.finding != Finding::overfitted) return {};
  const Result<Test>& omnibus = report.fit->explained.omnibus;
  return omnibus && omnibus->p >= alpha ? Claims{{Claim::Kind::noise}} : Claims();
}

}  // namespace

Verdict verdictOf(const ModelReport& report, const std::vector<Note>& notes, const Dataset* dataset,
                  double n, double alpha, const std::function<Finding()>& findingIfExternal) {
  const auto noted = [&](Bearing bearing) { return hasBearing(notes, bearing); };
  const auto rejecting = [&](const std::vector<double>& ps) {
    return countIf(ps, [&](double p) { return p < alpha; });
  };
  const Evidence evidence = evidenceOf(report, n);
  const std::size_t rejections = rejecting(evidence.advised) + rejecting(evidence.ifExternal);
  // Taken as external, the rows get a sharper check, which may convict where the test does not.
  const bool allReject =
      rejections > 0 && (rejections == evidence.advised.size() + evidence.ifExternal.size() ||
                         (rejecting(evidence.advised) == evidence.advised.size() &&
                          findingIfExternal && findingIfExternal() == Finding::misfit));
  const bool untested =
      report.advice.tests.empty() || (evidence.advised.empty() && !hasSearched(report));
  const double outsideCommonest =
      dataset != nullptr
          ? n - *std::max_element(dataset->levelTotals.begin(), dataset->levelTotals.end())
          : n;

  struct Row {
    bool applies;
    Verdict verdict;
  };
  const std::initializer_list<Row> rows{
      {dataset != nullptr && originOf(*dataset, 0).kind == Origin::Kind::bareScore &&
           !report.table && !report.fit,
       {Finding::none, "bare-score"}},
      {(outsideCommonest <= 0 || noted(Bearing::oneOutcome)) && !report.tests["defaultLevel"],
       {Finding::none, "one-outcome"}},
      {report.fit && report.fit->status != FitStatus::converged, {Finding::none, "failed-fit"}},
      {noted(Bearing::stackedCopies), {Finding::none, "possible-imputations"}},
      {noted(Bearing::doubtfulRoles), {Finding::none, "doubtful-roles"}},
      {noted(Bearing::guessedStatus), {Finding::none, "possible-censoring"}},
      {noted(Bearing::hardClasses), {Finding::none, "hard-classes"}},
      {noted(Bearing::ownRates), {Finding::none, "own-rates"}},
      {noted(Bearing::reversed), {Finding::misfit, "reversed"}},
      {bool(report.tests["defaultLevel"]), verdictOnDefaults(report, alpha)},
      {evidence.search < alpha / 5, {Finding::misfit, "search"}},
      {evidence.brant < alpha / 5, {Finding::misfit, "brant"}},
      {allReject &&
           (evidence.search < alpha || !(restsOnSparseGroups(report) || restsOnFewEvents(report))),
       {Finding::misfit, "advised-test"}},
      {evidence.lipsitz < alpha / 5, {Finding::misfit, "lipsitz"}},
      {untested, {Finding::none, "no-test"}},
      {outsideCommonest < fewestOfAnOutcome, {Finding::none, "too-few"}},
      {report.fit && (shrinksBelow(*report.fit, 0.8) || outgrowsPenalty(*report.fit)),
       {Finding::overfitted, "shrinkage"}},
      {evidence.search < alpha, {Finding::mixed, "search"}},
      {evidence.brant < alpha, {Finding::mixed, "brant"}},
      {noted(Bearing::impossibleOutcome), {Finding::mixed, "impossible-outcome"}},
      {allReject && restsOnFewEvents(report), {Finding::mixed, "few-events"}},
      {allReject, {Finding::mixed, "sparse-groups"}},
      {rejections > 0 && !evidence.ifExternal.empty(), {Finding::mixed, "open-sample"}},
      {rejections > 0, {Finding::mixed, "advised-test"}},
      {evidence.lipsitz < alpha, {Finding::mixed, "lipsitz"}},
      {true, {Finding::noEvidence, "nothing-found"}},
  };
  Verdict verdict =
      std::find_if(rows.begin(), rows.end(), [](const Row& row) { return row.applies; })->verdict;
  verdict.claims = claimsBehind(verdict, report, outsideCommonest, n, alpha);
  for (const Note& note : notes) {
    if (note.bearing == Bearing::offer && verdict.finding == Finding::noEvidence && report.search)
      verdict.offers.push_back(note.code);
    if (note.bearing == Bearing::caveat ||
        (note.bearing == Bearing::explainsMisfit &&
         (verdict.finding == Finding::misfit || verdict.finding == Finding::mixed)))
      verdict.notes.push_back(note.code);
  }
  return verdict;
}

}  // namespace lackfit
