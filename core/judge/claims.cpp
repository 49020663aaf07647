#include "judge/steps.hpp"
#include "sample/headings.hpp"

namespace lackfit {
namespace {

using Kind = Claim::Kind;

// How many half-widths of its interval a measure lies from its ideal value.
double distanceOf(const Result<Estimate>& measure, double ideal) {
  if (!measure || measure->byConstruction || !measure->interval) return 0;
  const double end =
      measure->estimate > ideal ? measure->interval->lower : measure->interval->upper;
  return std::abs((measure->estimate - ideal) / (measure->estimate - end));
}

bool hasClasses(const Results& results) {
  return results.table && results.table->groups.list[0].label;
}

// The total goes by O:E, as the words give counts. With a wrong slope the intercept is off even
// where they agree. `together`: the two are known to be off jointly, so the further one counts.
Claims overallClaims(const Measures& measures, bool together) {
  const double total = distanceOf(measures["oeRatio"], 1);
  const double slope = distanceOf(measures["slope"], 1);
  const double bar = together ? std::clamp(std::max(total, slope), 0.5, 1.0) : 1;
  Claims claims;
  if (total >= bar) claims.push_back({Kind::total});
  if (slope >= bar) claims.insert(slope > total ? claims.begin() : claims.end(), {Kind::slope});
  return claims;
}

// The weightiest stretch where the band leaves the diagonal. A few classes make no curve.
void addDeparture(const Results& results, bool isHint, Claims& claims) {
  if (!results.curves || !results.curves->departures || hasClasses(results)) return;
  const std::vector<Departure>& all = *results.curves->departures;
  const auto weight = [](const Departure& one) {
    return one.share * (one.rate - one.predicted) * (one.tooHigh ? -1 : 1);
  };
  const auto most = std::max_element(
      all.begin(), all.end(),
      [&](const Departure& a, const Departure& b) { return weight(a) < weight(b); });
  if (most != all.end() && weight(*most) > 0)
    claims.push_back({Kind::departure, most - all.begin(), {}, isHint});
}

// The point that is furthest off; and, in its series, the furthest on the other side.
void addPlaces(const FaultPlot& plot, Claims& claims) {
  const auto deviateAt = [&](const Claim& place) {
    return deviateOf(plot.series[*place.within].points[*place.at]);
  };
  Claims places;
  for (std::size_t series = 0; series < plot.series.size(); ++series) {
    for (std::size_t point = 0; point < plot.series[series].points.size(); ++point)
      places.push_back({Kind::place, point, series});
  }
  std::stable_sort(places.begin(), places.end(), [&](const Claim& a, const Claim& b) {
    return std::abs(deviateAt(a)) > std::abs(deviateAt(b));
  });
  if (places.empty()) return;
  claims.push_back(places[0]);
  const auto opposite = std::find_if(places.begin(), places.end(), [&](const Claim& place) {
    return deviateAt(place) * deviateAt(places[0]) < 0 && std::abs(deviateAt(place)) > 2 &&
           place.within == places[0].within;
  });
  if (opposite != places.end()) claims.push_back(*opposite);
}

// A set is tested against the rest, so it may stand out by being less off, or not off at all.
bool differsOnlyFrom(const FaultPlot::Point& point, const Totals& rest) {
  const auto oddsRatio = [](const Totals& some) {
    return some.events * some.complement / (some.expected * (some.trials - some.events));
  };
  const double own = oddsRatio(point.totals);
  return rest.trials > 0 &&
         !(std::abs(deviateOf(point)) > 2 && (own > 1) == (own > oddsRatio(rest)));
}

// The levels of supplied development predictions are tested against each other, so one may stand
// out by being less off than the rest, or not off at all.
bool standsOutOnlyByContrast(const SearchFinding& finding, const ModelReport& report) {
  if (report.fit || report.sample == SampleKind::external || finding.plot.series.empty())
    return false;
  const std::string& level = finding.candidate.along[0].factor->levels[finding.candidate.level];
  for (const FaultPlot::Point& point : finding.plot.series[0].points) {
    if (point.level != level) continue;
    const Totals& own = point.totals;
    Totals rest{-own.trials, -own.events, -own.expected, -own.complement};
    for (const Group& group : report.table->groups.list) rest += group.totals;
    return differsOnlyFrom(point, rest);
  }
  return false;
}

// Those that are marked, the furthest off first.
Claims markedClasses(const Results& results, std::optional<std::size_t> within = {}) {
  Claims claims;
  for (std::size_t k = 0; hasClasses(results) && k < results.table->rows.size(); ++k)
    if (results.table->rows[k].mark != 0) claims.push_back({Kind::group, k, within, true});
  std::stable_sort(claims.begin(), claims.end(), [&](const Claim& a, const Claim& b) {
    return results.table->rows[*a.at].contribution > results.table->rows[*b.at].contribution;
  });
  return claims;
}

// Of one of several outcomes.
Claims outcomeClaims(const ModelReport& report, std::size_t outcome, bool together) {
  Claims claims = overallClaims(report.outcomes[outcome].measures, together);
  if (together && !claims.empty()) addDeparture(report.outcomes[outcome], false, claims);
  for (Claim& claim : claims) claim.outcome = outcome;
  return claims;
}

// Of the outcome whose total or slope is furthest off, as a hint. It is one among several.
Claims furthestOutcome(const ModelReport& report) {
  const auto offBy = [](const SubsetReport& one) {
    return std::max(distanceOf(one.measures["oeRatio"], 1), distanceOf(one.measures["slope"], 1));
  };
  const auto& all = report.outcomes;
  const auto most = std::max_element(
      all.begin(), all.end(), [&](const auto& a, const auto& b) { return offBy(a) < offBy(b); });
  Claims claims = all.empty() ? Claims() : outcomeClaims(report, most - all.begin(), false);
  for (Claim& claim : claims) claim.isHint = true;
  return claims;
}

// Where the search has not looked, a class is surely off if it is so among all the classes.
Claims classClaims(const ModelReport& report, bool searched, double alpha) {
  Claims claims = markedClasses(report);
  for (Claim& claim : claims) {
    const std::vector<GroupTable::Row>& rows = report.table->rows;
    const double p = rows[*claim.at].jeffreysP.value_or(0.5);
    claim.isHint = searched || 2 * std::min(p, 1 - p) * static_cast<double>(rows.size()) >= alpha;
  }
  return claims;
}

// Every finding is of other columns or of periods, and the report without them would be calm.
bool holdsOverall(const ModelReport& report, double alpha) {
  const auto isOfAllRows = [](const SearchFinding& finding) {
    return finding.candidate.foreign.empty() && finding.candidate.conditions.empty();
  };
  const auto rejects = [&](const std::string& key) { return pValueOf(report.tests, key) < alpha; };
  const std::vector<SearchFinding>& all = report.search->findings;
  return noneOf(all, isOfAllRows) && !report.advice.tests.empty() &&
         noneOf(report.advice.tests, rejects) && overallClaims(report.measures, false).empty();
}

}  // namespace

Claims claimsOf(const SearchFinding& finding, const ModelReport& report, double alpha) {
  Claims claims;
  if (finding.candidate.outcome) {
    claims = outcomeClaims(report, *finding.candidate.outcome, true);
  } else if (finding.candidate.kind == FaultKind::recalibration) {
    claims = overallClaims(report.measures, true);
    if (!claims.empty()) addDeparture(report, false, claims);
  }
  if (finding.candidate.kind == FaultKind::level && standsOutOnlyByContrast(finding, report))
    claims.push_back({Kind::contrast});
  if (!finding.sides.empty() && differsOnlyFrom(finding.sides[0], finding.sides[1].totals))
    claims.push_back({Kind::contrast});
  for (std::size_t k = 0; k < finding.candidate.foreign.size(); ++k)
    if (namesAftermath(finding.candidate.foreign[k])) claims.push_back({Kind::late, k});
  addPlaces(finding.plot, claims);
  for (Claim& claim : claims) claim.isHint = finding.p >= alpha / 5;
  return claims;
}

Claims furthestCell(const ModelReport& report) {
  Claims claims;
  double most = 0;
  for (std::size_t group = 0; report.table && group < report.table->rows.size(); ++group) {
    const std::vector<double>& residuals = report.table->rows[group].residuals;
    for (std::size_t level = 0; level < residuals.size(); ++level) {
      if (!(std::abs(residuals[level]) > most)) continue;
      most = std::abs(residuals[level]);
      claims = {{Kind::cell, group, level}};
    }
  }
  return claims;
}

Claims faultClaims(const ModelReport& report, double alpha) {
  Claims claims;
  for (std::size_t k = 0; report.search && k < report.search->findings.size(); ++k)
    claims.push_back({Kind::finding, k, {}, report.search->findings[k].isHint});
  if (!claims.empty() && holdsOverall(report, alpha)) claims.push_back({Kind::holdsOverall});
  if (!claims.empty()) return claims;
  if (!report.outcomes.empty()) {
    claims = furthestOutcome(report);
    append(claims, furthestCell(report));
    return claims;
  }
  const bool searched = report.search && report.search->checked > 0;
  const Claims classes = classClaims(report, searched, alpha);
  if (!report.fit) claims = overallClaims(report.measures, false);
  for (Claim& claim : claims) claim.isHint = searched && report.sample == SampleKind::external;
  const bool classLeads = !classes.empty() && report.table->rows[*classes[0].at].share > 0.7;
  claims.insert(classLeads ? claims.begin() : claims.end(), classes.begin(), classes.end());
  addDeparture(report, true, claims);
  return claims;
}

Claims calmClaims(const ModelReport& report, double rarer, double n) {
  Claims claims = overallClaims(report.measures, false);
  if (claims.empty() && distanceOf(report.measures["intercept"], 0) > 1)
    claims.push_back({Kind::intercept});
  if (!report.outcomes.empty()) claims = furthestOutcome(report);
  const bool external = report.sample == SampleKind::external;
  Claims marked = external ? markedClasses(report) : Claims();
  const auto termOf = [&](const Claim& claim) {
    return (claim.within ? report.subgroups[*claim.within].table : report.table)
        ->rows[*claim.at]
        .contribution;
  };
  std::optional<Claim> furthest;
  double most = 1;
  for (std::size_t k = 0; k < report.subgroups.size(); ++k) {
    if (external) append(marked, markedClasses(report.subgroups[k], k));
    if (const double distance = distanceOf(report.subgroups[k].measures["oeRatio"], 1);
        distance > most) {
      most = distance;
      furthest = {Kind::subgroup, k};
    }
  }
  if (furthest) claims.push_back(*furthest);
  if (!marked.empty())
    claims.push_back(
        *std::max_element(marked.begin(), marked.end(),
                          [&](const Claim& a, const Claim& b) { return termOf(a) < termOf(b); }));
  for (Claim& claim : claims) claim.isHint = true;

  double rarerShare = rarer / n;
  if (report.table && report.table->weighted) {
    const Totals all = totalsOf(report.table->groups);
    rarerShare = std::min(all.events, all.trials - all.events) / all.trials;
  }
  if (const Result<Estimate>& bound = report.measures["iciBound"];
      bound && report.measures["ici"] && !hasClasses(report))
    claims.push_back(
        {bound->estimate > std::min(0.05, 0.4 * rarerShare) ? Kind::wideGap : Kind::smallGap});
  else if (const Result<Estimate>& ratio = report.measures["oeRatio"];
           external && ratio && ratio->interval &&
           (ratio->interval->lower < 0.6 || ratio->interval->upper > 1.4))
    claims.push_back({Kind::wideGap});
  // With fewer rows of the rarer outcome, only a gross fault would show.
  if (rarer < 100 && report.kind != ModelKind::statistic) claims.push_back({Kind::fewEvents});
  return claims;
}

}  // namespace lackfit
