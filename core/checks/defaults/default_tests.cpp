#include "checks/defaults/default_tests.hpp"

#include "checks/goodness/hosmer_lemeshow.hpp"

namespace lackfit {
namespace {

using Book = std::vector<Exposure>;

// Risks within 0.002 on the probit scale are taken at their mean.
std::vector<Book> booksOf(const Scored& data, const Groups& groups, const Bins* periods) {
  std::vector<std::map<std::pair<std::uint32_t, double>, Exposure>> merged(
      periods != nullptr ? periods->labels.size() : 1);
  forEachTile(rowsOf(data.outcomes), [&](RowRange range) {
    const GroupStrip members = membersOf(groups, data, range);
    for (std::size_t row = range.first; row < endOf(range); ++row) {
      const double probit = normalQuantile((*data.scores)[row]);
      const std::uint32_t group = members[row - range.first];
      Exposure& own =
          merged[periods != nullptr ? periods->codes[row] : 0][{group, std::round(500 * probit)}];
      own.n += trialsOf(data.outcomes, row);
      own.probit += (probit - own.probit) * trialsOf(data.outcomes, row) / own.n;
      own.defaults += (*data.outcomes.counts[0])[row];
      own.group = group;
    }
  });
  std::vector<Book> books(merged.size());
  for (std::size_t k = 0; k < books.size(); ++k)
    for (const auto& entry : merged[k]) books[k].push_back(entry.second);
  return books;
}

TwoSums sizeAndDefaults(const Book& book) {
  return sumOver(book.size(), [&](std::size_t k) { return TwoSums{book[k].n, book[k].defaults}; });
}

// Each period's risks are shifted to expect its own defaults.
std::vector<Totals> shiftedTotals(const std::vector<Book>& books, std::size_t groups,
                                  double correlation) {
  std::vector<Totals> totals(groups);
  const double scale = 1 / std::sqrt(1 - correlation);
  for (const Book& book : books) {
    const TwoSums all = sizeAndDefaults(book);
    if (all.second == 0 || all.second == all.first) continue;
    const auto gap = [&](double shift) {
      double expected = 0;
      for (const Exposure& one : book) expected += one.n * normalBelow(one.probit * scale + shift);
      return expected - all.second;
    };
    const double shift = findRoot(gap, -50 * scale, 50 * scale);
    for (const Exposure& one : book)
      totals[one.group] += totalsAt(normalBelow(one.probit * scale + shift), one.n, one.defaults);
  }
  return totals;
}

// From the safest group up, groups are merged until each expects 5 defaults.
std::optional<Test> shapeTest(const std::vector<Totals>& totals, const Groups& groups) {
  struct Merged {
    std::size_t first;
    std::size_t last;
    Totals totals;
  };
  std::vector<Merged> merged;
  for (std::size_t k = 0; k < totals.size(); ++k) {
    // A grade that is in default already can show nothing.
    if (k > 0 && totals[k].variance == 0 && excessOf(totals[k]) == 0) continue;
    if (merged.empty() || merged.back().totals.expected >= 5) merged.push_back({k, k, {}});
    merged.back().last = k;
    merged.back().totals += totals[k];
  }
  if (const Merged rest = merged.back(); merged.size() > 1 && rest.totals.expected < 5) {
    merged.pop_back();
    merged.back().last = rest.last;
    merged.back().totals += rest.totals;
  }
  if (merged.size() < 2) return std::nullopt;
  const auto termOf = [](const Merged& one) {
    return std::pow(standardized(excessOf(one.totals), one.totals.variance), 2);
  };
  double statistic = 0;
  const Merged* worst = merged.data();
  for (const Merged& one : merged) {
    statistic += termOf(one);
    if (termOf(one) > termOf(*worst)) worst = &one;
  }
  Test test = chiSquaredTest(statistic, static_cast<double>(merged.size()) - 1);
  const auto labelOf = [&](std::size_t k) {
    return groups.list[k].label.value_or(std::to_string(k + 1));
  };
  test.term = labelOf(worst->first) +
              (worst->last > worst->first ? " to " + labelOf(worst->last) : std::string());
  test.figures["observed"] = worst->totals.events;
  test.figures["expected"] = worst->totals.expected;
  return test;
}

}  // namespace

Defaults defaultsOf(const Scored& data, const Groups& groups, const Bins* periods,
                    double correlation, double alpha) {
  const std::vector<Book> books = booksOf(data, groups, periods);
  Defaults defaults{{}, Unavailable{"It needs two groups that each expect 5 defaults."}, {}};
  double sum = 0;
  for (const Book& book : books) {
    const Portfolio portfolio(book, correlation);
    defaults.periods.push_back(
        {portfolio.range(alpha), portfolio.deviateOf(sizeAndDefaults(book).second)});
    sum += defaults.periods.back().deviate;
  }
  Test level = zTest(sum / std::sqrt(static_cast<double>(books.size())));
  const auto furthest = std::max_element(
      defaults.periods.begin(), defaults.periods.end(),
      [&](const auto& a, const auto& b) { return sum * a.deviate < sum * b.deviate; });
  if (periods != nullptr) level.term = periods->labels[furthest - defaults.periods.begin()];
  defaults.level = level;
  // A regulator's correlation is set high, and the risks must not be blamed for that.
  for (int quarter = 0; quarter <= 4; ++quarter) {
    const double own = correlation * quarter / 4;
    std::optional<Test> test = shapeTest(shiftedTotals(books, groups.list.size(), own), groups);
    if (!test || (defaults.shape && defaults.shape->p >= test->p)) continue;
    test->figures["correlation"] = own;
    defaults.shape = *test;
  }
  return defaults;
}

double vasicekP(const Totals& group, double correlation) {
  const Book book{{normalQuantile(group.expected / group.trials), group.trials}};
  return Portfolio(book, correlation).chanceOfAtLeast(group.events);
}

}  // namespace lackfit
