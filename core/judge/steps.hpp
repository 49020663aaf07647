#pragma once

#include <functional>

#include "checks/assessment.hpp"

namespace lackfit {

// The steps of `judge`.

// The facts on which the advice, the cautions and some notes turn.
struct Circumstances {
  struct Fit {
    // d and J.
    double parameters = 0;
    double patterns = 0;
    // Every pattern's expected counts are 5 or more.
    bool ample = false;
    // The classic statistic's mean under a true model, over the df of its χ².
    double shortfall = 1;
  };

  Family family = Family::binary;
  bool hasDesign = false;
  double n = 0;
  std::size_t groups = 10;
  // For a binary model that was fitted here.
  std::optional<Fit> fit{};
  // Supplied predictions that are taken as fitted on these rows, yet miss their total.
  bool looksExternal = false;
  // A subgroup of the rows that the model was fitted on.
  bool descriptive = false;
  bool isTimed = false;
  bool isCorrelated = false;
};

// Surjanovic and Loughin (2023).
inline bool isSmall(const Circumstances& circumstances) {
  return circumstances.fit && circumstances.fit->parameters <=
                                  std::min(circumstances.n / 20, circumstances.fit->patterns / 2);
}

inline bool repeatsRows(const Circumstances& circumstances) {
  return circumstances.fit && circumstances.n / circumstances.fit->patterns >= 5;
}

// The shortfall also catches rows that are nearly the same, and a very flexible model.
inline bool isReplicated(const Circumstances& circumstances) {
  return repeatsRows(circumstances) || (circumstances.fit && circumstances.fit->shortfall < 0.875);
}

// advice.cpp

// The decision tree of Surjanovic and Loughin (2023), with large samples and designs before it.
Advice adviceOf(const Results& results, const Circumstances& circumstances, double alpha);

// cautions.cpp

// Says, on the test itself, where simulation shows that its p-value does not hold its level.
// docs/evidence.md has the figures.
void addCautions(Results& results, const Circumstances& circumstances);

// claims.cpp

// What the words may say of a finding.
Claims claimsOf(const SearchFinding& finding, const ModelReport& report, double alpha);

// Of a model that is, or may be, off: the search's findings, or else what the tables show.
Claims faultClaims(const ModelReport& report, double alpha);

// Under a calm verdict: whatever the tables mark all the same, and what the data rule out.
Claims calmClaims(const ModelReport& report, double rarer, double n);

// Of the groups' table of more than two outcomes.
Claims furthestCell(const ModelReport& report);

// notes.cpp

inline bool hasBearing(const std::vector<Note>& notes, Bearing bearing) {
  return anyOf(notes, [=](const Note& note) { return note.bearing == bearing; });
}

// On the rows, whichever model is assessed.
std::vector<Note> sizeNotes(const Report& report, const Options& options);

std::vector<Note> modelNotes(const Model& model, const ModelReport& report,
                             const Circumstances& circumstances, const Options& options);

// Supplied predictions are taken as fitted on these rows, yet miss the total that such a fit
// matches.
bool looksExternal(const Model& model, SampleKind sample);

// overfitted.cpp

// It would shrink below this, and has under 20 of the rarer outcome for each slope. Without the
// second part, a weak effect in a large study would count.
bool shrinksBelow(const FitReport& fit, double slope);

// Firth's fit has no shrinkage factor, but the same formula tells when the penalty is not enough.
bool outgrowsPenalty(const FitReport& fit);

std::vector<Note> overfittingNotes(const Model& model, const ModelReport& report);

// study_notes.cpp

// What follow-up times and periods leave unknown.
std::vector<Note> studyNotes(const Model& model, const ModelReport& report);

// verdict.cpp

// What one model's results come to. `notes` are those on this model and its rows. `dataset` is null
// for a published statistic.
Verdict verdictOf(const ModelReport& report, const std::vector<Note>& notes, const Dataset* dataset,
                  double n, double alpha, const std::function<Finding()>& findingIfExternal = {});

}  // namespace lackfit
