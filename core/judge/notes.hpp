#pragma once

#include "checks/assessment.hpp"
#include "judge/circumstances.hpp"
#include "models/method.hpp"
#include "models/model.hpp"

namespace lackfit {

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

}  // namespace lackfit
