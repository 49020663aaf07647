#pragma once

#include "checks/assessment.hpp"

namespace lackfit {

// What the words may say of a finding.
Claims claimsOf(const SearchFinding& finding, const ModelReport& report, double alpha);

// Of a model that is, or may be, off: the search's findings, or else what the tables show.
Claims faultClaims(const ModelReport& report, double alpha);

// Under a calm verdict: whatever the tables mark all the same, and what the data rule out.
Claims calmClaims(const ModelReport& report, double rarer, double n);

// Of the groups' table of more than two outcomes.
Claims furthestCell(const ModelReport& report);

}  // namespace lackfit
