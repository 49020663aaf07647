#pragma once

#include "models/model.hpp"
#include "options/options.hpp"

namespace lackfit {

// What the options come to for one model, or one part of its rows.
struct Method {
  SampleKind sample = SampleKind::development;
  Groupings groupings;
  // The classic groups again, but never as many as `automaticGroups` asks.
  GroupingRequest adjustedGrouping;
  DfRule df;
  Facts facts;
};

Method methodOf(const Model& model, const Options& options);

}  // namespace lackfit
