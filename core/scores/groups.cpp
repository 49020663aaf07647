#include "scores/groups.hpp"

#include <iterator>
#include <limits>

#include "base/limits.hpp"
#include "base/wording.hpp"

namespace lackfit {
namespace {

Groups byClass(const Scored& data, const GroupingRequest& request, Grouping grouping) {
  const bool table = grouping == Grouping::table;
  const std::size_t count = table ? data.scores->size() : request.classes->levels.size();
  if (count > limits::groups) {
    refuse("group-limit", "That makes " + counted(count, "group") + ", and the limit is " +
                              wholeNumber(limits::groups) +
                              ". Merge classes, or let a rule form the groups.");
  }
  std::vector<Group> unordered(count, {.from = std::numeric_limits<double>::infinity()});
  for (std::size_t row = 0; row < data.scores->size(); ++row) {
    Group& group = unordered[table ? row : request.classes->codes[row]];
    const double score = (*data.scores)[row];
    if (!group.label && request.classes)
      group.label = request.classes->levels[request.classes->codes[row]];
    group.from = std::min(group.from, score);
    group.to = std::max(group.to, score);
    group.totals += totalsAt(score, trialsOf(data.outcomes, row), (*data.outcomes.counts[0])[row]);
  }
  Rows order = numbersBelow(count);
  std::erase_if(order, [&](std::uint32_t k) { return unordered[k].totals.trials == 0; });
  const auto meanOf = [&](std::uint32_t k) {
    return std::clamp(unordered[k].totals.expected / unordered[k].totals.trials, unordered[k].from,
                      unordered[k].to);
  };
  std::stable_sort(order.begin(), order.end(),
                   [&](auto a, auto b) { return meanOf(a) < meanOf(b); });
  Groups groups{grouping, {}, table ? nullptr : request.classes, Rows(count)};
  for (const std::uint32_t k : order) {
    groups.groupOfClass[k] = static_cast<std::uint32_t>(groups.list.size());
    groups.list.push_back(std::move(unordered[k]));
  }
  return groups;
}

void countLevels(Groups& groups, const Scored& data) {
  const std::size_t levels = data.probabilities.size();
  for (Group& group : groups.list) {
    group.observed.resize(levels);
    group.expected.resize(levels);
  }
  forEachTile(data.scores->size(), [&](RowRange range) {
    const GroupStrip members = membersOf(groups, data, range);
    for (std::size_t row = range.first; row < endOf(range); ++row) {
      Group& group = groups.list[members[row - range.first]];
      for (std::size_t level = 0; level < levels; ++level) {
        group.observed[level] += (*data.outcomes.counts[level])[row];
        group.expected[level] += trialsOf(data.outcomes, row) * (*data.probabilities[level])[row];
      }
    }
  });
}

}  // namespace

Groups Grouper::byRule(const GroupingRequest& request) {
  const Blocks& blocks = data_.blocks;
  if (request.binEps && (!rounded_ || rounded_->first != *request.binEps))
    rounded_.emplace(*request.binEps, rounded(blocks, *request.binEps));
  const Blocks& grouped = request.binEps && rounded_ ? rounded_->second : blocks;
  Groups groups{request.rule ? *request.rule : defaultRule(grouped, request.groups)};
  std::size_t first = 0;
  for (std::size_t end : cut(grouped, groups.grouping, request.groups)) {
    if (request.binEps) {
      const auto isWithin = [&](double score) {
        return rounded(score, *request.binEps) <= grouped.scores()[end - 1];
      };
      end = static_cast<std::size_t>(
          std::partition_point(blocks.scores().begin(), blocks.scores().end(), isWithin) -
          blocks.scores().begin());
    }
    groups.list.push_back({.from = blocks.scores()[first],
                           .to = blocks.scores()[end - 1],
                           .totals = blocks.between(first, end)});
    first = end;
  }
  return groups;
}

Groups Grouper::form(const GroupingRequest& request) {
  const bool brought = request.rule == Grouping::column || request.rule == Grouping::table;
  Groups groups = brought ? byClass(data_, request, *request.rule) : byRule(request);
  if (data_.outcomes.family != Family::binary) countLevels(groups, data_);
  return groups;
}

std::shared_ptr<const Factor> membershipOf(const Groups& groups, const Scored& data) {
  Factor membership{.levels = std::vector<std::string>(groups.list.size())};
  forEachTile(data.scores->size(), [&](RowRange range) {
    std::copy_n(membersOf(groups, data, range).begin(), range.count,
                std::back_inserter(membership.codes));
  });
  return shared(std::move(membership));
}

GroupStrip membersOf(const Groups& groups, const Scored& data, RowRange range) {
  GroupStrip members{};
  if (!groups.groupOfClass.empty()) {
    for (std::size_t row = range.first; row < endOf(range); ++row) {
      members[row - range.first] =
          groups.groupOfClass[groups.classes ? groups.classes->codes[row] : row];
    }
    return members;
  }
  // A bisection without branches, a step at a time for all rows, as the rows come in no order.
  const double* scores = &(*data.scores)[range.first];
  const Group* list = groups.list.data();
  for (auto width = static_cast<std::uint32_t>(groups.list.size()); width > 1; width -= width / 2) {
    const std::uint32_t half = width / 2;
    for (std::size_t i = 0; i < range.count; ++i)
      members[i] += half * static_cast<std::uint32_t>(list[members[i] + half - 1].to < scores[i]);
  }
  return members;
}

}  // namespace lackfit
