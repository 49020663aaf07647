#pragma once

#include "fit/design.hpp"
#include "fit/newton.hpp"
#include "inference/sampling.hpp"

namespace lackfit {

enum class FaultKind { bend, interaction, link, recalibration, effect, level, pocket, drift };

enum class Drift { trend, step, period, season };

// The rows in a run of a column's bins.
struct Condition {
  std::shared_ptr<const Bins> bins;
  std::size_t first = 0;
  std::size_t last = 0;
};

inline bool holds(const Condition& condition, std::size_t row) {
  return condition.bins->codes[row] - condition.first <= condition.last - condition.first;
}

// "==", "<=", ">", ">=" or "missing", and the value. Of periods, it says where the run begins.
inline std::pair<std::string_view, std::string> comparisonOf(const Condition& condition) {
  const auto& [bins, first, last] = condition;
  if (first == bins->labels.size()) return {"missing", ""};
  if (bins->kind != Bins::Kind::ranges)
    return {bins->kind == Bins::Kind::values ? "==" : ">=", bins->bounds[first]};
  return {first == 0 ? "<=" : ">", bins->bounds[first == 0 ? last : first - 1]};
}

struct ScoreTest : QuadraticForm {
  // Of a set of rows: its Σp(1 − p).
  std::optional<double> variance{};
};

// A set of rows needs so many, inside it and outside.
constexpr double fewestInSet = 10;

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
  // A pocket's rows meet all of these. A drift has one: the periods that it singles out, or all.
  std::vector<Condition> conditions{};
  std::optional<Drift> drift{};
  // The column that a drift adds, by period.
  std::vector<double> ofBin{};
  // Where it came from sums that many candidates share.
  std::optional<ScoreTest> knownScore{};
  // Those of its columns that the model is not known to use.
  std::vector<std::string> foreign{};
};

inline bool isInside(const Candidate& set, std::size_t row) {
  return holds(set.conditions.front(), row) && holds(set.conditions.back(), row);
}

inline bool isSet(const Candidate& candidate) {
  return candidate.kind == FaultKind::pocket || candidate.drift == Drift::step ||
         candidate.drift == Drift::period;
}

// Candidates on one base. They share their parts, which are computed a tile at a time.
struct CandidateList {
  Base base;
  // The first column is of ones.
  ModelMatrix parts;
  std::vector<Candidate> candidates{};
  // Those that were too large to be listed.
  std::size_t unchecked = 0;
  // The pockets of one condition, and of two, that were checked and are too unlikely to be listed.
  std::array<std::size_t, 2> otherPockets{};
};

constexpr int mostAddedDf = 12;

}  // namespace lackfit
