#include "simulation/summary.hpp"

#include "table/text.hpp"

namespace lackfit {
namespace {

Mean meanOf(const std::vector<double>& values) {
  if (values.empty()) return {};
  const auto n = static_cast<double>(values.size());
  Mean mean{values.size(), std::accumulate(values.begin(), values.end(), 0.0) / n};
  double squares = 0;
  for (const double value : values) squares += (value - mean.value) * (value - mean.value);
  if (n > 1) mean.variance = squares / (n - 1);
  mean.error = std::sqrt(squares) / n;
  return mean;
}

std::vector<DensityBin> histogramOf(std::vector<double> statistics, double df) {
  constexpr int bins = 30;
  std::sort(statistics.begin(), statistics.end());
  const double top =
      std::max(chiSquaredCritical(0.001, df), statistics[statistics.size() * 99 / 100]);
  const double width = std::ceil(top / 3) * 3 / bins;
  const auto below = [&](double x) {
    return static_cast<double>(std::lower_bound(statistics.begin(), statistics.end(), x) -
                               statistics.begin());
  };
  std::vector<DensityBin> histogram;
  for (int k = 0; k < bins; ++k) {
    const double from = k * width;
    const double to = (k + 1) * width;
    histogram.push_back({from, to,
                         (below(to) - below(from)) / static_cast<double>(statistics.size()) / width,
                         (chiSquaredTail(from, df) - chiSquaredTail(to, df)) / width});
  }
  return histogram;
}

TestSummary summaryOf(const std::vector<TestRun>& runs) {
  std::vector<double> statistics;
  std::vector<double> rejections;
  std::vector<double> uncautioned;
  std::map<double, std::size_t> dfCounts;
  for (const TestRun& run : runs) {
    if (run.statistic) statistics.push_back(*run.statistic);
    if (run.df) ++dfCounts[*run.df];
    rejections.push_back(run.rejection);
    if (!run.cautioned) uncautioned.push_back(run.rejection);
  }
  TestSummary summary{meanOf(statistics), meanOf(rejections), meanOf(uncautioned)};
  if (dfCounts.empty() || statistics.empty()) return summary;
  const double df =
      std::max_element(dfCounts.begin(), dfCounts.end(), [](const auto& a, const auto& b) {
        return a.second < b.second;
      })->first;
  summary.df = df;
  summary.histogram = histogramOf(std::move(statistics), df);
  return summary;
}

}  // namespace

std::string_view standingOf(std::string_view test, const Mean& rejection, double alpha) {
  // The first has a tolerance, and the others end in a random draw.
  if (rejection.runs == 0 || isAmong(test, "largeSample yu laiLiu")) return {};
  const double gap = rejection.value - alpha;
  const double chance = 3 * std::sqrt(alpha * (1 - alpha) / static_cast<double>(rejection.runs));
  if (std::abs(gap) > std::max(alpha / 5, chance)) return gap > 0 ? "above" : "below";
  return std::abs(gap) <= 0.4 * alpha ? "near" : "unsure";
}

Summary summarize(std::span<const Run> runs) {
  std::vector<double> eventRates;
  std::vector<double> epsilons;
  std::map<std::string, std::vector<TestRun>> tests;
  std::map<std::string, std::vector<double>> coverage;
  std::map<std::string, std::vector<double>> verdict;
  Summary summary;
  for (const Run& run : runs) {
    eventRates.push_back(run.eventRate);
    if (run.epsilon) epsilons.push_back(*run.epsilon);
    if (run.epsilon0) summary.epsilon0 = *run.epsilon0;
    for (const auto& [key, test] : run.tests) tests[key].push_back(test);
    for (const auto& [key, held] : run.coverage) coverage[key].push_back(held);
    for (const auto& [key, given] : run.verdict) verdict[key].push_back(given);
  }
  summary.eventRate = meanOf(eventRates);
  summary.epsilon = meanOf(epsilons);
  for (const auto& [key, own] : tests) summary.tests[key] = summaryOf(own);
  for (const auto& [key, own] : coverage) summary.coverage[key] = meanOf(own);
  for (const auto& [key, own] : verdict) summary.verdict[key] = meanOf(own);
  return summary;
}

}  // namespace lackfit
