#pragma once

#include <array>
#include <string_view>

#include "numeric/tile.hpp"
#include "scores/scored.hpp"

namespace lackfit {

// rules.cpp

// The six rules; the user's classes; and a finished table of groups.
enum class Grouping { quantile, stata, sas, variance, width, spss, column, table };

constexpr std::array<std::string_view, 8> groupingNames{"quantile", "stata", "sas",    "variance",
                                                        "width",    "spss",  "column", "table"};

inline std::string_view nameOf(Grouping grouping) {
  return groupingNames[static_cast<std::size_t>(grouping)];
}

// The block after each group's last. No group is empty.
using Ends = std::vector<std::size_t>;

Ends cut(const Blocks& blocks, Grouping rule, std::size_t groups);

// `quantile`; but `stata` where a cut equals the minimum. There the quantile rule merges the lowest
// block upwards, and errors of opposite sign can cancel.
Grouping defaultRule(const Blocks& blocks, std::size_t groups);

// Paul, Pennell and Lemeshow (2013), which is meant for n up to 25,000.
std::size_t automaticGroups(double n, double events);

// To the nearest multiple of `step`.
double rounded(double score, double step);
Blocks rounded(const Blocks& blocks, double step);

// groups.cpp

struct GroupingRequest {
  std::size_t groups = 10;
  // Without it, `defaultRule` decides.
  std::optional<Grouping> rule{};
  std::optional<double> binEps{};
  // For Grouping::column; they also label a finished table.
  std::shared_ptr<const Factor> classes{};
  bool operator==(const GroupingRequest&) const = default;
};

struct Group {
  std::optional<std::string> label{};
  // The lowest and highest score.
  double from = 0;
  double to = 0;
  Totals totals{};
  // With more than two outcomes: by level.
  std::vector<double> observed{};
  std::vector<double> expected{};
};

// From low scores to high.
struct Groups {
  Grouping grouping = Grouping::quantile;
  std::vector<Group> list{};
  // Where the user brought the groups: the group of each class, or of each row of a table.
  std::shared_ptr<const Factor> classes{};
  Rows groupOfClass{};
};

inline Totals totalsOf(const Groups& groups) {
  Totals all;
  for (const Group& group : groups.list) all += group.totals;
  return all;
}

// Groups a set of scores in any number of ways, rounding them once at most.
class Grouper {
 public:
  explicit Grouper(const Scored& data) : data_(data) {}
  Groups form(const GroupingRequest& request);

 private:
  Groups byRule(const GroupingRequest& request);

  const Scored& data_;
  std::optional<std::pair<double, Blocks>> rounded_;
};

inline Groups formGroups(const Scored& data, const GroupingRequest& request) {
  return Grouper(data).form(request);
}

// Each row's group, as a factor whose levels have no names.
std::shared_ptr<const Factor> membershipOf(const Groups& groups, const Scored& data);

// The group of each of these rows.
GroupStrip membersOf(const Groups& groups, const Scored& data, RowRange range);

}  // namespace lackfit
