#include "base/wording.hpp"
#include "checks/search/candidates.hpp"
#include "judge/steps.hpp"

namespace lackfit {
namespace {

void noteUnknownGroups(const Model& model, const Cohort& cohort, std::vector<Note>& notes) {
  std::vector<std::string> places;
  double rows = 0;
  for (std::size_t k = 0; k < cohort.unknown.size(); ++k) {
    const Group& group = cohort.unknown[k];
    rows += group.totals.trials;
    // Neighbours are told as one stretch.
    double to = group.to;
    const auto isKnownBetween = [&](double from) {
      return anyOf(cohort.groups.list,
                   [&](const Group& known) { return known.from > to && known.from < from; });
    };
    while (!group.label && k + 1 < cohort.unknown.size() &&
           !isKnownBetween(cohort.unknown[k + 1].from)) {
      to = cohort.unknown[++k].to;
      rows += cohort.unknown[k].totals.trials;
    }
    const std::string from = amount(100 * group.from, 2) + " %";
    const std::string upTo = amount(100 * to, 2) + " %";
    places.push_back(group.label                                    ? inQuotes(*group.label)
                     : model.origin.kind == Origin::Kind::bareScore ? "some scores"
                     : from == upTo                                 ? "risks near " + from
                                    : "risks from " + from + " to " + upTo);
  }
  places.erase(std::unique(places.begin(), places.end()), places.end());
  notes.push_back(
      noteOf(Bearing::caveat, "short-follow-up",
             "Nothing is known of " + listed(places, 3) + ": none of those " +
                 counted(rows, "row") + " is followed to the horizon, so they were left out" +
                 (contains(cohort.groupOf, noLevel) ? " of the groups, though not of the measures."
                                                    : ".")));
}

void noteFollowUp(const Model& model, const ModelReport& report, std::vector<Note>& notes) {
  const Dataset& dataset = *model.dataset;
  const Cohort& cohort = *model.whole->cohort;
  if (!cohort.unknown.empty()) {
    noteUnknownGroups(model, cohort, notes);
  } else if (10 * cohort.all.followed < cohort.all.rows) {
    notes.push_back(noteOf(Bearing::caveat, "short-follow-up",
                           "Only " + wholeNumber(cohort.all.followed) + " of " +
                               counted(cohort.all.rows, "row") +
                               " are followed to the horizon, so a fault is harder to see."));
  }
  // A later model is assessed on the first one's rows.
  if (cohort.all.rows < dataset.n - 0.5 &&
      (cohort.unknown.empty() || contains(cohort.groupOf, noLevel)))
    notes.push_back(
        noteOf(Bearing::caveat, "short-follow-up",
               "The " + counted(dataset.n - cohort.all.rows, "row") +
                   " left out of the first model's report were left out of this one too."));
  if (report.censorsByGroup && dataset.roles.censoring == Censoring::automatic)
    notes.push_back({"censoring-follows-risk",
                     "The length of follow-up depends on the predicted risk, so each group of risk "
                     "has its own censoring curve. Other packages use one for all.",
                     {{"Use one censoring curve", {{"censoring", "common"}}}}});
  if (!dataset.subgroups || !report.table) return;
  std::vector<std::string> lost = dataset.subgroups->levels;
  std::vector<std::string> cut;
  for (const Evaluation& subgroup : subsetsOf(model)) {
    std::erase(lost, subgroup.level);
    if (!subgroup.cohort->unknown.empty()) cut.push_back(subgroup.level);
  }
  if (!lost.empty())
    notes.push_back({"subgroups-unfollowed", "Nobody in " + quotedList(lost) +
                                                 " is followed to the horizon, so there is no "
                                                 "report on those subgroups."});
  if (!cut.empty())
    notes.push_back({"subgroups-unfollowed", "The figures of " + quotedList(cut) +
                                                 " leave out groups of risk in which nobody is "
                                                 "followed to the horizon."});
}

// A step needs rows that are followed to the horizon, which the latest recruits are not.
void noteLastChecked(const Cohort& cohort, const Bins& periods, std::vector<Note>& notes) {
  std::vector<double> followed(periods.labels.size() + 1);
  for (const Followed& one : cohort.rows)
    followed[periods.codes[one.row]] += one.time >= cohort.horizon ? one.count : 0;
  std::size_t last = periods.labels.size() - 1;
  for (double since = followed[last]; last > 0 && since < fewestFollowed;)
    since += followed[--last];
  if (last + 1 < periods.labels.size())
    notes.push_back(noteOf(Bearing::caveat, "last-period",
                           "The last period that could be checked is " + periods.labels[last] +
                               ": too few in later ones are followed to the horizon."));
}

}  // namespace

std::vector<Note> studyNotes(const Model& model, const ModelReport& report) {
  std::vector<Note> notes;
  if (!model.whole) return notes;
  const Cohort* cohort = model.whole->cohort.get();
  if (cohort != nullptr) noteFollowUp(model, report, notes);
  const std::optional<Timeline>& timeline = model.dataset->timeline;
  if (!timeline || !report.search) return notes;
  if (cohort != nullptr) noteLastChecked(*cohort, *timeline->periods, notes);
  if (timeline->periods->labels.size() == 1) {
    notes.push_back({"one-period", "All the rows are of one period, so no change can show."});
    return notes;
  }
  notes.push_back({"one-look",
                   "The search for drift allows for one look at these rows. Looking again every "
                   "month will raise a false alarm sooner or later."});
  if (timeline->days && !showsSeasons(*timeline))
    notes.push_back(
        {"short-span", "The dates span under two years, so a season cannot be told from a drift."});
  return notes;
}

}  // namespace lackfit
