#pragma once

#include "table/reading.hpp"

namespace lackfit::reading {

inline Roles yAndP(Roles roles = {}) {
  roles.outcome = "y";
  roles.prob = {"p"};
  return roles;
}

inline RefusalDetail refusalOfDataset(const std::string& text, const Roles& roles = yAndP()) {
  return refusalOf([&] { datasetOf(text, roles); });
}

inline Texts codesOf(const Dataset& dataset) {
  Texts codes;
  for (const Note& note : dataset.notes) codes.push_back(note.code);
  return codes;
}

// A file with these outcomes, and a prediction beside each.
inline std::string withOutcomes(const Texts& labels) {
  std::string text = "y,p\n";
  for (const std::string& label : labels) text += label + ",0.5\n";
  return text;
}

}  // namespace lackfit::reading
