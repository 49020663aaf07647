#pragma once

#include "numeric/tile.hpp"
#include "scores/rules.hpp"
#include "scores/scored.hpp"

namespace lackfit {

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
