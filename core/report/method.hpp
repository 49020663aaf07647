#pragma once

#include "report/model.hpp"
#include "report/options.hpp"

namespace lackfit {

// What the options come to for one model, or one part of its rows.
struct Method {
  SampleKind sample = SampleKind::development;
  Groupings groupings;
  // The classic groups again, but never as many as `automaticGroups` asks.
  GroupingRequest adjustedGrouping;
  DfRule df;
};

Method methodOf(const Model& model, const Options& options);

}  // namespace lackfit
