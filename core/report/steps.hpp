#pragma once

#include "checks/assessment.hpp"
#include "checks/jobs.hpp"

namespace lackfit {

// The steps of `analyze`.

// assess.cpp

// Every check that applies to one model, with no judgement yet.
ModelReport check(const Model& model, const JobTotals& totals, const Options& options);

// Of three or more, on external rows.
std::optional<Pooled> pooledSubgroups(const ModelReport& report, double alpha);

// imputed.cpp

// One model's checks on each imputed copy, made one. Estimates follow Rubin's rules, and each test
// or finding is that of the copy with the median p (Eekhout, van de Wiel and Heymans 2017).
// `typical` receives the copy whose groups and residuals are kept: that of the grouped test, or one
// in which the fit failed.
ModelReport overCopies(const std::vector<ModelReport>& copies, const ModelSet& set,
                       std::size_t model, double alpha, std::size_t& typical);

Comparison overCopies(const std::vector<Comparison>& copies, const ModelSet& set, double alpha);

// What is to be said of the copies themselves, and of their rows. A note that is not true of all
// names its copy.
std::vector<Note> notesOnCopies(const ModelSet& set);

// mean_curves.cpp

// Moves the lines of `curves` to the mean of the imputed copies' own. The band follows Rubin's
// rules.
void averageCurves(Curves& curves, const std::vector<const Curves*>& copies, double alpha);

}  // namespace lackfit
