#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "table/dates.hpp"

namespace lackfit {

enum class Family { binary, nominal, ordinal, adjacent };
enum class Scale { probability, percent, logit, survival };
constexpr std::array<std::string_view, 4> scaleNames{"probability", "percent", "logit", "survival"};

// One censoring curve for all the rows, or one for each group of risk.
enum class Censoring { automatic, common, groups };

struct PredictorRole {
  std::string column;
  // Used only inside factor(), or compared with text, so a word among its numbers is no mistake.
  bool categorical = false;
  // Used only where a missing value may still give a result, as inside is.na() or ifelse().
  bool mayLack = false;
  // Used only inside mean() or the like.
  bool isSummarised = false;
  bool operator==(const PredictorRole&) const = default;
};

// What each column is for. Columns are named as the user named them.
struct Roles {
  std::optional<std::string> outcome;
  std::optional<std::string> event;
  std::vector<std::string> prob;
  std::optional<Scale> scale;
  std::vector<std::string> equations;
  std::optional<std::string> risks;
  std::optional<std::string> where;
  std::vector<PredictorRole> predictors;
  // A formula will be fitted, so `prob` may stay empty.
  bool fitting = false;
  Family family = Family::binary;
  std::vector<std::string> level;
  std::optional<std::string> ref;
  std::optional<std::string> freq;
  std::optional<std::string> trials;
  std::optional<std::string> expected;
  std::optional<std::string> weight;
  std::optional<std::string> strata;
  std::optional<std::string> cluster;
  std::optional<std::string> imputation;
  std::optional<std::string> groupBy;
  std::optional<std::string> by;
  std::optional<std::string> time;
  std::optional<double> horizon;
  std::vector<std::string> competing;
  Censoring censoring = Censoring::automatic;
  // Where the time is one date less another.
  bool isTimeInDays = false;

  std::vector<std::string> across;
  // They stand for `all`, so those that would mislead are skipped.
  bool isAcrossAll = false;
  std::optional<std::string> over;
  std::optional<DateOrder> dateOrder;
  std::optional<double> correlation;

  bool operator==(const Roles&) const = default;
};

// A role that one column plays. The outcome, the predictions and the predictors have rules of their
// own.
struct RoleSpec {
  const char* option;
  std::optional<std::string> Roles::*name;
  // Set if its cells are amounts. Such a role cannot share its column with another.
  const char* noun = nullptr;
  // A row that lacks its value is left out.
  bool dropsRow = true;
};

constexpr std::array roleTable{
    RoleSpec{"freq", &Roles::freq, "the frequencies"},
    RoleSpec{"trials", &Roles::trials, "the trials"},
    RoleSpec{"expected", &Roles::expected, "the expected counts"},
    RoleSpec{"weight", &Roles::weight, "the weights"},
    RoleSpec{"strata", &Roles::strata},
    RoleSpec{"cluster", &Roles::cluster},
    RoleSpec{"imputation", &Roles::imputation},
    RoleSpec{"groupBy", &Roles::groupBy},
    RoleSpec{"time", &Roles::time, "the follow-up times"},
    RoleSpec{"by", &Roles::by, nullptr, false},
    RoleSpec{"over", &Roles::over, nullptr, false},
};

inline bool searchesColumns(const Roles& roles) {
  return roles.isAcrossAll || !roles.across.empty();
}

// The choice of rows, with one more condition.
inline std::string narrowed(const Roles& roles, const std::string& condition) {
  return roles.where ? "(" + *roles.where + ") & " + condition : condition;
}

inline bool hasDesign(const Roles& roles) { return roles.weight || roles.strata || roles.cluster; }

}  // namespace lackfit
