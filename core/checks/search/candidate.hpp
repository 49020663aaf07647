#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "fit/design.hpp"
#include "fit/newton.hpp"
#include "inference/sampling.hpp"
#include "sample/outcomes.hpp"

namespace lackfit {

enum class FaultKind { bend, interaction, link, recalibration, effect, level };

// The model that candidates add their columns to.
struct Base {
  Outcomes outcomes;
  Numbers probabilities;
  // Null where nothing was fitted, and the logits of the probabilities are an offset.
  const Design* design = nullptr;
  const Maximum* maximum = nullptr;
  // Null for independent rows of equal weight.
  const Sampling* sampling = nullptr;
};

inline Index rankOf(const Base& base) {
  return base.design != nullptr ? indexOf(base.design->rank()) : 0;
}

// One directed question: would these columns improve the base?
struct Candidate {
  FaultKind kind = FaultKind::bend;
  // The file's columns that it is about; and the formula's variables.
  std::vector<std::string> columns{};
  std::vector<std::size_t> variables{};
  // What its plot runs along; nothing for the prediction itself. Of a level, the factor.
  std::vector<Variable> along{};
  // Each added column is the product of two of the list's `parts`. A level adds its indicator.
  std::vector<std::array<std::size_t, 2>> products{};
  std::uint32_t level = noLevel;
  // The drop in deviance, where the report has already fitted it.
  std::optional<double> knownDrop{};
  // Of a bend: the term as the formula has it.
  std::string term{};
  // Of more than two outcomes: the one that it is about, by its place and its level.
  std::optional<std::size_t> outcome{};
  std::string outcomeLevel{};
};

// Candidates on one base. They share their parts, which are computed a tile at a time.
struct CandidateList {
  Base base;
  // The first column is of ones.
  ModelMatrix parts;
  std::vector<Candidate> candidates{};
  // Those that were too large to be listed.
  std::size_t unchecked = 0;
};

constexpr int mostAddedDf = 12;

}  // namespace lackfit
