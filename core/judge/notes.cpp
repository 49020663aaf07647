#include "base/wording.hpp"
#include "checks/calibration/measures.hpp"
#include "checks/model_checks.hpp"
#include "judge/steps.hpp"
#include "sample/guess.hpp"
#include "sample/levels.hpp"

namespace lackfit {
namespace {

using Notes = std::vector<Note>;

void noteFit(const Model& model, Notes& notes) {
  if (const std::vector<std::string> aliased = aliasedIn(model); !aliased.empty()) {
    notes.push_back({"aliased", quotedList(aliased) + (aliased.size() == 1 ? " adds" : " add") +
                                    " nothing to the earlier terms, and " +
                                    (aliased.size() == 1 ? "was" : "were") +
                                    " left out of the model."});
  }
  for (const Basis& basis : model.spec.design->matrix().bases) append(notes, basis.note);
  if (model.maximum->status != FitStatus::converged) {
    notes.push_back(
        {model.maximum->status == FitStatus::separation ? "separation" : "not-converged",
         whyUntestable(model).reason,
         model.spec.estimator.isPenalised() || absentLevel(*model.dataset)
             ? std::vector<Remedy>()
             : firthRemedies(*model.dataset)});
  } else if (isSaturated(model)) {
    notes.push_back({"saturated", whyUntestable(model).reason});
  }
}

// `unknown` groups were formed, and then left out.
void noteGroups(const GroupTable& table, std::size_t unknown, const Circumstances& circumstances,
                const Options& options, Notes& notes) {
  const Groups& groups = table.groups;
  const bool byRule = groups.groupOfClass.empty();
  const auto formed = static_cast<double>(groups.list.size() + unknown);
  if (byRule && groups.list.size() + unknown < circumstances.groups) {
    notes.push_back({"fewer-groups", std::string(groups.grouping == Grouping::width
                                                     ? "Stretches with no predictions"
                                                     : "Tied predictions or too few rows") +
                                         " gave " + counted(formed, "group") + " instead of " +
                                         wholeNumber(circumstances.groups) +
                                         ". The degrees of freedom follow the groups formed."});
  }
  if (table.forced) {
    Note& note = notes.emplace_back(Note{"forced-groups", forcedTotals().reason});
    if (!byRule) note.remedies = {{"Group by predicted risk", {{"groupBy", {}}}}};
    return;
  }
  if (circumstances.hasDesign || circumstances.isCorrelated) return;
  if (!options.grouping && !hasDesign(options.roles) && groups.grouping == Grouping::stata &&
      formed > 1) {
    notes.push_back({"stata-rule",
                     "Many rows share the lowest prediction. R's rule would merge them with the "
                     "next ones, where errors can cancel, so Stata's rule formed the groups.",
                     {{"Use R's rule all the same", {{"grouping", "quantile"}}}}});
  }
  if (const double least = leastExpected(groups); least < 5) {
    Note& note = notes.emplace_back(
        Note{"sparse-groups", "The smallest expected count in a group is " +
                                  amount(least, least < 4.9 ? 2 : 4) +
                                  ". Below 5, the Hosmer–Lemeshow p-value is only approximate."});
    if (byRule && formed > 6 && least >= 1.5)
      note.remedies.push_back({"Use 6 groups", {{"groups", 6.0}}});
  }
}

void noteCertainty(const Evaluation& rows, Notes& notes) {
  const Blocks& weighted = rows.data.blocks;
  if (weighted.countAtMost(0) == 0 && weighted.countBelow(1) == weighted.size()) return;
  const Outcomes& counts = rows.sampling ? rows.sampling->counts() : rows.data.outcomes;
  const Blocks blocks(*rows.data.scores, spanOf(counts.trials), *counts.counts[0]);
  const double certain =
      blocks.all().trials - blocks.between(blocks.countAtMost(0), blocks.countBelow(1)).trials;

  if (blocks.countAtMost(0) == blocks.countBelow(1)) {
    notes.push_back(
        noteOf(Bearing::hardClasses, "hard-classes",
               "Every prediction is 0 or 1: these are predicted classes, not probabilities. Export "
               "the probabilities instead, as from predict_proba or type = \"response\"."));
  } else {
    notes.push_back({"boundary-predictions",
                     "The prediction is exactly 0 or 1 in " + counted(certain, "row") +
                         ". They count in the groups, the AUC and the Brier score, but not in the "
                         "intercept, the slope or the spline curve, which need log odds."});
  }
  if (const double impossible = impossibleOutcomes(blocks); impossible > 0) {
    notes.push_back(noteOf(Bearing::impossibleOutcome, "impossible-outcome",
                           "In " + counted(std::ceil(impossible), "row") +
                               " the outcome is one that a prediction of exactly 0 or 1 ruled out. "
                               "If the predictions were rounded, export more digits."));
  }
}

bool holdsOwnRates(const Blocks& blocks) {
  for (std::size_t k = 0; k < blocks.size(); ++k) {
    const Totals own = totalsAt(blocks.scores()[k], blocks.trials()[k], blocks.events()[k]);
    if (std::abs(excessOf(own)) > 0.01 * std::sqrt(own.variance)) return false;
  }
  return blocks.all().variance > 0;
}

bool runsDownhill(const Result<Estimate>& auc, double events, double n) {
  const bool hasFew = std::min(events, n - events) < 3;
  return auc && !hasFew && (auc->interval ? auc->interval->upper : auc->estimate) < 0.5;
}

void noteSupplied(const Model& model, const Blocks& blocks, const ModelReport& report,
                  Notes& notes) {
  const Totals& all = blocks.all();
  if (looksExternal(model, report.sample)) {
    notes.push_back(
        {"looks-external",
         (model.dataset->weights
              ? "The weighted mean prediction is " + amount(100 * all.expected / all.trials) +
                    " %, and the weighted rate " + amount(100 * all.events / all.trials) + " %"
              : "The predictions add up to " + amount(all.expected) + " events, and there are " +
                    wholeNumber(all.events)) +
             ". An ordinary logistic model fitted on these rows would match the total, "
             "so this one was probably fitted elsewhere.",
         {{"Treat the rows as external", {{"sample", "external"}}}}});
  }
  if (report.sample == SampleKind::external && !model.origin.scores && holdsOwnRates(blocks)) {
    notes.push_back(
        noteOf(Bearing::ownRates, "own-rates",
               "Each prediction is the observed rate of its own rows, so their agreement is no "
               "evidence. Give the risks that were set before these outcomes were known."));
  }
  if (const Result<Estimate>& auc = report.measures["auc"];
      runsDownhill(auc, model.dataset->levelTotals[1], model.dataset->n)) {
    const Dataset& dataset = *model.dataset;
    Note& note = notes.emplace_back(noteOf(
        Bearing::reversed, "reversed",
        "Higher predictions go with fewer events (AUC " + figure(auc->estimate, 2) +
            "). These may be " +
            (dataset.followUp
                 ? "chances of staying free of the event."
                 : "the probabilities of the other level, or a score on which higher is safer.")));
    if (dataset.followUp) {
      note.remedies.push_back(
          readAs(dataset.roles.scale == Scale::survival ? Scale::probability : Scale::survival));
    } else if (!dataset.roles.trials) {
      note.remedies.push_back(takeAsEvent(dataset.levels[0]));
    }
  }
}

void noteDoubt(const Dataset& dataset, const ModelReport& report, Notes& notes) {
  if (!dataset.doubt) return;
  const auto isGross = [&](const std::string& key) { return pValueOf(report.tests, key) < 0.001; };
  const bool gross = anyOf(report.advice.tests, isGross) || hasBearing(notes, Bearing::reversed);
  if (gross || !dataset.doubt->needsGrossMisfit) notes.insert(notes.begin(), dataset.doubt->note);
}

void noteImpossibleLevels(const Scored& data, Notes& notes) {
  double impossible = 0;
  for (std::size_t level = 0; level < data.probabilities.size(); ++level) {
    for (std::size_t row = 0; row < data.scores->size(); ++row)
      if ((*data.probabilities[level])[row] == 0) impossible += (*data.outcomes.counts[level])[row];
  }
  if (impossible > 0) {
    notes.push_back(noteOf(Bearing::impossibleOutcome, "impossible-outcome",
                           "In " + counted(impossible, "row") +
                               " the outcome is a level with a predicted probability of exactly 0. "
                               "If the predictions were rounded, export more digits."));
  }
}

}  // namespace

bool looksExternal(const Model& model, SampleKind sample) {
  if (model.maximum || !model.whole || sample != SampleKind::development) return false;
  const Totals& all = model.whole->data.blocks.all();
  return model.dataset->family == Family::binary &&
         std::abs(excessOf(all)) > 0.1 * std::sqrt(all.variance);
}

Notes sizeNotes(const Report& report, const Options& options) {
  Notes notes;
  const std::string rows = counted(report.n, "row");
  if (report.n < 400) {
    notes.push_back(
        {"small-sample",
         "With " + rows +
             ", fewer than 400, a test of fit has little power: a large p-value says little."});
  }
  if (report.design && report.design->effectiveClusters < 20) {
    const auto [strata, clusters, total, effective, df] = *report.design;
    const std::string unit = report.dataset->clusters ? "cluster" : "row";
    notes.push_back(
        {"few-clusters",
         (effective < clusters ? "A few of the " + counted(clusters, unit) +
                                     " hold most of the weight, so they count as about " +
                                     wholeNumber(std::round(effective))
                               : "There are only " + counted(clusters, unit)) +
             ". With under 20, the intervals and p-values are rough."});
  }
  if (report.n > largeN && !options.roles.correlation) {
    notes.push_back(
        {"large-sample",
         "With " + rows +
             ", more than 25,000, a test of exact fit can reject a model for a "
             "misfit too small to matter." +
             (report.design && !options.roles.time ? " Rely on the search, which has a tolerance."
                                                   : " Rely on the large-sample test.")});
    if (options.automaticGroups) {
      notes.push_back({"auto-groups",
                       "The rule of Paul et al. for the number of groups is meant for up to 25,000 "
                       "rows, so 10 groups were used."});
    }
  }
  const auto hasCurve = [](const ModelReport& model) {
    return model.curves && model.curves->calibration;
  };
  if (noneOf(report.models, hasCurve)) return notes;
  double needed = 0;
  for (const auto& [key, size] : report.models[0].needed) needed = std::max(needed, size);
  const double events = report.dataset->levelTotals[1];
  if (const double fewer = std::min(events, report.n - events); fewer > 0 && fewer < 200) {
    notes.push_back(
        {"few-events",
         "There " + std::string(fewer == 1 ? "is " : "are ") +
             counted(fewer, fewer == events ? "event" : "non-event") +
             (needed > report.n
                  ? ". The usual precision would take about " + counted(needed, "row") +
                        " like these."
                  : ". A precise calibration curve takes about 200 events and 200 non-events.") +
             (fewer < 50 && !report.design && !options.roles.time
                  ? " With so few, the AUC's interval is also too narrow."
                  : "")});
  }
  return notes;
}

Notes modelNotes(const Model& model, const ModelReport& report, const Circumstances& circumstances,
                 const Options& options) {
  Notes notes;
  if (model.maximum) noteFit(model, notes);
  if (!model.whole || isSaturated(model)) return notes;
  const Scored& data = model.whole->data;
  if (const Result<Estimate>& auc = report.measures["auc"];
      model.origin.kind == Origin::Kind::bareScore) {
    if (!runsDownhill(auc, data.blocks.all().events, data.blocks.all().trials)) return notes;
    return {noteOf(Bearing::caveat, "reversed-score",
                   "This score runs the other way: higher is safer. Its AUC of " +
                       figure(auc->estimate, 2) + " is " + figure(1 - auc->estimate, 2) +
                       " when read in that direction.")};
  }
  if (!model.maximum && circumstances.family == Family::binary) {
    noteCertainty(*model.whole, notes);
    noteSupplied(model, data.blocks, report, notes);
    noteDoubt(*model.dataset, report, notes);
  } else if (!model.maximum) {
    noteImpossibleLevels(data, notes);
  }
  if (circumstances.fit && repeatsRows(circumstances)) {
    notes.push_back({"replicates", "Many rows have the same predictors: of " +
                                       counted(circumstances.n, "row") + ", " +
                                       wholeNumber(circumstances.fit->patterns) +
                                       " are distinct. With many parameters, the classic "
                                       "Hosmer–Lemeshow test then rejects too rarely."});
  } else if (isReplicated(circumstances)) {
    notes.push_back(
        {"replicates",
         "The model follows the groups closely, as happens when rows nearly repeat or a term is "
         "very flexible. The classic Hosmer–Lemeshow test then rejects too rarely."});
  }
  if (circumstances.hasDesign && !report.subgroups.empty() && report.search &&
      report.search->unchecked > 0 && !contains(report.search->kinds, FaultKind::level)) {
    notes.push_back(noteOf(
        Bearing::caveat, "subgroups-unchecked",
        "No subgroup was tested, as each lies in or leaves under 10 clusters." +
            std::string(report.pooled ? " The pooled figures show how far they differ." : "")));
  }
  if (report.table)
    noteGroups(*report.table, model.whole->cohort ? model.whole->cohort->unknown.size() : 0,
               circumstances, options, notes);
  return notes;
}

}  // namespace lackfit
