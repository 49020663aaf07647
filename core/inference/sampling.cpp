#include "inference/sampling.hpp"

#include <unordered_map>

#include "base/limits.hpp"
#include "base/wording.hpp"

namespace lackfit {
namespace {

// `codesRepeat`: clusters are numbered afresh in each stratum, and would merge without the strata.
[[noreturn]] void refuseLoneClusters(const Dataset& dataset, const std::vector<double>& clustersIn,
                                     bool codesRepeat) {
  if (!dataset.strata) {
    refuse("lone-cluster",
           "All rows are in one cluster, so the sampling variance cannot be "
           "estimated. Check the cluster column.");
  }
  std::vector<std::string> names;
  std::string list;
  for (std::size_t stratum = 0; stratum < clustersIn.size(); ++stratum) {
    if (clustersIn[stratum] >= 2) continue;
    names.push_back(dataset.strata->levels[stratum]);
    list += (list.empty() ? "" : ", ") + enclosed(names.back(), '"');
  }
  const bool isOne = names.size() == 1;
  std::vector<Remedy> remedies;
  if (!codesRepeat)
    remedies.push_back(
        removing("Do without the strata, which widens the intervals a little", {"strata"}));
  if (names.size() < clustersIn.size() && names.size() <= 50) {
    remedies.push_back(
        {isOne ? "Leave out that stratum" : "Leave out those strata",
         {{"where",
           narrowed(dataset.roles, "!(factor(" + enclosed(dataset.roles.strata.value_or(""), '`') +
                                       ") %in% c(" + list + "))")}}});
  }
  throw Refusal({.code = "lone-cluster",
                 .message = (isOne ? "The stratum " : "Each of the strata ") + quotedList(names) +
                            " has only one cluster, so its sampling variance cannot be estimated. "
                            "Merge it with a similar stratum.",
                 .column = dataset.roles.strata,
                 .value = names[0],
                 .remedies = remedies});
}

}  // namespace

Sampling::Sampling(const Dataset& dataset)
    : counts_{.trials = dataset.trials, .counts = {dataset.events}},
      weights_(scaledWeights(dataset)) {
  if (dataset.strata) stratumOfRow_ = dataset.strata->codes;
  if (dataset.clusters) clusterOfRow_ = dataset.clusters->codes;
  numberClusters(dataset.strata ? dataset.strata->levels.size() : 1,
                 dataset.clusters ? dataset.clusters->levels.size() : 0);
  clustersIn_ = dataset.clustersInFile.empty() ? occupiedIn_ : dataset.clustersInFile;
  weighClusters();
  if (*std::min_element(clustersIn_.begin(), clustersIn_.end()) < 2)
    refuseLoneClusters(
        dataset, clustersIn_,
        dataset.clusters && dataset.clusters->levels.size() < stratumOfCluster_.size());
  if (df() < 1) {
    refuse("lone-cluster",
           "No stratum has rows left in more than one cluster, so the design "
           "has no degrees of freedom. Use columns with fewer missing values.");
  }
}

Sampling::Sampling(const Outcomes& counts, Numbers weights)
    : counts_(counts), weights_(std::move(weights)) {
  numberClusters(1, 0);
  weighClusters();
  clustersIn_ = occupiedIn_;
}

Sampling Sampling::slice(const Rows& rows) const {
  Sampling domain;
  domain.counts_ = pick(counts_, rows);
  domain.weights_ = pick(weights_, rows);
  if (!stratumOfRow_.empty()) domain.stratumOfRow_ = valuesAt(stratumOfRow_, rows);
  if (!clusterOfRow_.empty()) domain.clusterOfRow_ = valuesAt(clusterOfRow_, rows);
  domain.numberClusters(clustersIn_.size(), stratumOfCluster_.size());
  domain.clustersIn_ = clustersIn_;
  domain.weighClusters();
  return domain;
}

Sampling Sampling::standIns(const Sampling* design, double n, const Rows& rows, Outcomes counts,
                            Numbers weights, double df) {
  Sampling own;
  own.counts_ = std::move(counts);
  own.weights_ = std::move(weights);
  own.clustersIn_ = design != nullptr ? design->clustersIn_ : std::vector{n};
  for (std::size_t i = 0; own.clustersIn_.size() > 1 && i < rows.size(); ++i)
    own.stratumOfRow_.push_back(design->stratumOf(rows[i]));
  own.numberClusters(own.clustersIn_.size(), 0);
  own.weighClusters();
  own.givenDf_ = own.clusters() < 2 ? 0 : df;
  return own;
}

// Turns the rows' codes into numbers from 0. Files often number clusters afresh in each stratum.
void Sampling::numberClusters(std::size_t strata, std::size_t codes) {
  occupiedIn_.assign(strata, 0);
  if (clusterOfRow_.empty()) {
    for (std::size_t row = 0; row < rowsOf(counts_); ++row)
      occupiedIn_[stratumOf(row)] += trialsOf(counts_, row);
    return;
  }
  Rows firstWithCode(codes, noLevel);
  std::unordered_map<std::uint64_t, std::uint32_t> inLaterStrata;
  for (std::size_t row = 0; row < clusterOfRow_.size(); ++row) {
    const std::uint32_t stratum = stratumOf(row);
    std::uint32_t* number = &firstWithCode[clusterOfRow_[row]];
    if (*number != noLevel && stratumOfCluster_[*number] != stratum) {
      const std::uint64_t key = std::uint64_t{stratum} << 32 | clusterOfRow_[row];
      number = &inLaterStrata.try_emplace(key, noLevel).first->second;
    }
    if (*number == noLevel) {
      *number = static_cast<std::uint32_t>(stratumOfCluster_.size());
      stratumOfCluster_.push_back(stratum);
      ++occupiedIn_[stratum];
    }
    clusterOfRow_[row] = *number;
  }
}

void Sampling::weighClusters() {
  std::vector<double> ofClusters(stratumOfCluster_.size());
  double sum = 0;
  double squares = 0;
  for (std::size_t row = 0; row < rowsOf(counts_); ++row) {
    const double weight = trialsOf(counts_, row) * weightOf(row);
    sum += weight;
    if (ofClusters.empty()) {
      squares += weight * weightOf(row);
    } else {
      ofClusters[clusterOfRow_[row]] += weight;
    }
  }
  for (const double weight : ofClusters) squares += weight * weight;
  effectiveClusters_ = sum * sum / squares < clusters() / 2 ? sum * sum / squares : clusters();
}

double Sampling::df() const {
  if (givenDf_) return *givenDf_;
  const double whole = clusters() - strata();
  return whole < 1 ? 0 : std::max(1.0, std::floor(whole * (effectiveClusters_ / clusters())));
}

double Sampling::strata() const {
  return static_cast<double>(countIf(occupiedIn_, [](double n) { return n > 0; }));
}

double Sampling::clusters() const {
  return std::accumulate(occupiedIn_.begin(), occupiedIn_.end(), 0.0);
}

Sampling::Totals::Totals(const Sampling& sampling, std::size_t size) : sampling_(sampling) {
  const std::size_t clusters = sampling.stratumOfCluster_.size();
  const std::size_t strata = sampling.clustersIn_.size();
  limits::checkMemory(8 * static_cast<double>(clusters + 2 * strata) * static_cast<double>(size),
                      "The totals of the clusters");
  ofClusters_.setZero(indexOf(size), indexOf(clusters));
  ofStrata_.setZero(indexOf(size), indexOf(strata));
  squares_.setZero(indexOf(size), indexOf(size));
  inflations_ = eachOf(sampling.clustersIn_, [](double m) { return m / (m - 1); });
}

void Sampling::Totals::addAmounts(RowRange range, const Tile& columns, const Strip& amounts) {
  const bool isClustered = ofClusters_.cols() > 0;
  const Rows& units = isClustered ? sampling_.clusterOfRow_ : sampling_.stratumOfRow_;
  Strip weighted;
  multiply(amounts, viewStrip(spanOf(sampling_.weights_), range, weighted), weighted);
  if (units.empty()) return addProducts(columns, {&weighted, 1}, ofStrata_.data());
  GroupStrip members{};
  std::copy_n(&units[range.first], range.count, members.begin());
  addByGroup(columns, weighted, members, (isClustered ? ofClusters_ : ofStrata_).data());
}

void Sampling::Totals::addSquares(RowRange range, const Tile& columns, Strip squares) {
  if (ofClusters_.cols() > 0) return;
  Strip room;
  const StripView weights = viewStrip(spanOf(sampling_.weights_), range, room);
  for (std::size_t i = 0; i < range.count; ++i)
    squares[i] *= inflations_[sampling_.stratumOf(range.first + i)] * weights[i] * weights[i];
  addCrossProducts(columns, squares, squares_.data());
}

void Sampling::Totals::add(RowRange range, const Tile& ofEvent, const Tile& ofOther) {
  Strip events;
  Strip others;
  loadStrip(*sampling_.counts_.counts[0], range, events);
  loadStrip(spanOf(sampling_.counts_.trials), range, others, 1);
  for (std::size_t i = 0; i < tileRows; ++i) others[i] -= events[i];
  addAmounts(range, ofEvent, events);
  addAmounts(range, ofOther, others);
  addSquares(range, ofEvent, events);
  addSquares(range, ofOther, others);
}

void Sampling::Totals::addResiduals(RowRange range, const Tile& z, StripView centres) {
  Strip y;
  Strip n;
  Strip amounts;
  loadStrip(*sampling_.counts_.counts[0], range, y);
  loadStrip(spanOf(sampling_.counts_.trials), range, n, 1);
  for (std::size_t i = 0; i < tileRows; ++i) amounts[i] = y[i] - n[i] * centres[i];
  addAmounts(range, z, amounts);
  if (ofClusters_.cols() > 0) return;
  for (std::size_t i = 0; i < tileRows; ++i)
    amounts[i] =
        y[i] * (1 - centres[i]) * (1 - centres[i]) + (n[i] - y[i]) * centres[i] * centres[i];
  addSquares(range, z, amounts);
}

// Over a stratum's m clusters, of which the empty have t = 0: (m Σ t tᵀ − Σt Σtᵀ) / (m − 1).
Matrix Sampling::Totals::covariance() const {
  const auto size = static_cast<std::size_t>(squares_.rows());
  Matrix squares = squares_;
  Matrix sums = ofStrata_;
  Tile tile(size);
  forEachTile(sampling_.stratumOfCluster_.size(), [&](RowRange range) {
    Strip factors{};
    for (std::size_t i = 0; i < range.count; ++i) {
      const std::uint32_t stratum = sampling_.stratumOfCluster_[range.first + i];
      factors[i] = inflations_[stratum];
      for (std::size_t j = 0; j < size; ++j) {
        tile[j][i] = ofClusters_(indexOf(j), indexOf(range.first + i));
        sums(indexOf(j), stratum) += tile[j][i];
      }
    }
    addCrossProducts(tile, factors, squares.data());
  });
  mirrorUpperTriangle(squares);
  for (Index h = 0; h < sums.cols(); ++h)
    sums.col(h) /= std::sqrt(sampling_.clustersIn_[static_cast<std::size_t>(h)] - 1);
  return squares - product(sums, sums.transpose());
}

namespace {

double standardErrorOf(const Psi& psi, const Sampling& sampling) {
  Sampling::Totals totals(sampling, 1);
  Tile ofEvent(1);
  Tile ofOther(1);
  forEachTile(rowsOf(sampling.counts()), [&](RowRange range) {
    psi(range, ofEvent[0], ofOther[0]);
    totals.add(range, ofEvent, ofOther);
  });
  return std::sqrt(std::max(0.0, totals.covariance()(0, 0)));
}

}  // namespace

Rate rateOf(const Sampling& domain, double alpha) {
  const Outcomes& counts = domain.counts();
  const TwoSums sums = sumOver(rowsOf(counts), [&](std::size_t row) {
    return TwoSums{domain.weightOf(row) * (*counts.counts[0])[row],
                   domain.weightOf(row) * trialsOf(counts, row)};
  });
  const double rate = std::min(1.0, sums.first / sums.second);
  const double se = standardErrorOf(byRow([&](std::size_t) {
                                      return TwoSums{(1 - rate) / sums.second, -rate / sums.second};
                                    }),
                                    domain);
  if (domain.df() < 1) return {rate, 0, {0, 1}};
  return rateOf(rate, se * se, std::min(sums.second, domain.effectiveClusters()), domain.df(),
                alpha);
}

Rate rateOf(double rate, double variance, double rows, double df, double alpha) {
  const bool varies = rate > 0 && rate < 1 && variance > 1e-16 * rate * rate;
  const double fewer = (varies ? rate * (1 - rate) / variance : rows) *
                       std::pow(normalCritical(alpha) / studentCritical(alpha, df), 2);
  return {rate, fewer, clopperPearson(rate * fewer, fewer, alpha)};
}

Correction correctionOf(const Matrix& effects, const Sampling& sampling) {
  const double trace = effects.trace();
  const double df1 = trace * trace / product(effects, effects).trace();
  return {trace, df1, df1 * sampling.df()};
}

double correctedTail(double statistic, const Correction& correction, double noncentrality) {
  const auto [trace, df1, df2] = correction;
  return fTail(statistic / trace, df1, df2, noncentrality * df1 / trace);
}

Result<Estimate> estimateOf(const Result<Linearised>& figure, const Metric& metric,
                            const Sampling* sampling, const Outcomes& counts, double alpha) {
  if (!figure) return figure.why();
  if (sampling && figure->psi && sampling->df() >= 1) {
    // An interval of no width would claim certainty.
    const double se = standardErrorOf(figure->psi, *sampling);
    return estimateOf(figure->value, se > 1e-12 ? std::optional(se) : std::nullopt, metric, alpha,
                      sampling->df());
  }
  std::optional<double> se = sampling ? std::nullopt : figure->se;
  if (!sampling && !se && figure->psi) {
    const Sampling independent(counts);
    if (independent.df() >= 1) se = standardErrorOf(figure->psi, independent);
  }
  return estimateOf(figure->value, se, metric, alpha);
}

}  // namespace lackfit
