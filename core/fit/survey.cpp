#include "fit/survey.hpp"

#include <numeric>
#include <unordered_map>

#include "base/limits.hpp"
#include "base/wording.hpp"

namespace lackfit {
namespace {

[[noreturn]] void refuseLoneCluster(const Dataset& dataset, std::size_t stratum) {
  if (!dataset.strata) {
    throw Refusal({.code = "lone-cluster",
                   .message = "All rows are in one cluster, so the sampling variance cannot be "
                              "estimated. Check the cluster column."});
  }
  const std::string& name = dataset.strata->levels[stratum];
  throw Refusal({.code = "lone-cluster",
                 .message = "The stratum " + inQuotes(name) +
                            " has only one cluster, so its sampling variance cannot be estimated. "
                            "Merge it with a similar stratum.",
                 .column = dataset.roles.strata,
                 .value = name});
}

}  // namespace

Survey::Survey(const Dataset& dataset)
    : trials_(dataset.trials),
      events_(dataset.events),
      weighted_(outcomesOf(dataset)),
      strata_(dataset.strata),
      occupiedIn_(strata_ ? strata_->levels.size() : 1) {
  // Clusters are often numbered afresh in each stratum.
  std::unordered_map<std::uint64_t, std::uint32_t> known;
  for (std::size_t row = 0; row < dataset.rows; ++row) {
    if (!dataset.clusters) {
      occupiedIn_[stratumOf(row)] += trialsOf(dataset, row);
      continue;
    }
    const std::uint64_t key = std::uint64_t{stratumOf(row)} << 32 | dataset.clusters->codes[row];
    const auto [entry, isNew] = known.try_emplace(key, static_cast<std::uint32_t>(known.size()));
    clusterOfRow_.push_back(entry->second);
    if (!isNew) continue;
    stratumOfCluster_.push_back(stratumOf(row));
    ++occupiedIn_[stratumOf(row)];
  }
  clustersIn_ = dataset.clustersInFile.empty() ? occupiedIn_ : dataset.clustersInFile;
  for (std::size_t stratum = 0; stratum < clustersIn_.size(); ++stratum) {
    if (clustersIn_[stratum] < 2) refuseLoneCluster(dataset, stratum);
  }
  if (df() < 1) {
    throw Refusal({.code = "lone-cluster",
                   .message = "No stratum has rows left in more than one cluster, so the design "
                              "has no degrees of freedom. Use columns with fewer missing values."});
  }
}

double Survey::clusters() const {
  return std::accumulate(occupiedIn_.begin(), occupiedIn_.end(), 0.0);
}

Survey::Totals::Totals(const Survey& survey, std::size_t size) : survey_(survey) {
  const double units = static_cast<double>(survey.stratumOfCluster_.size()) + survey.strata();
  limits::checkMemory(3 * 8 * units * static_cast<double>(size),
                      "The totals of the survey's clusters");
  ofClusters_.setZero(indexOf(size), indexOf(survey.stratumOfCluster_.size()));
  ofStrata_.setZero(indexOf(size), indexOf(survey.clustersIn_.size()));
  squares_.setZero(indexOf(size), indexOf(size));
}

void Survey::Totals::add(RowRange range, const Tile& z, const Strip& centres) {
  const bool clustered = !survey_.clusterOfRow_.empty();
  Strip squaredResiduals{};
  for (std::size_t i = 0; i < range.count; ++i) {
    const std::size_t row = range.first + i;
    const double n = survey_.trials_ ? (*survey_.trials_)[row] : 1;
    const double y = (*survey_.events_)[row];
    const double weight = trialsOf(survey_.weighted_, row) / n;
    const double centre = centres[i];
    const std::uint32_t stratum = survey_.stratumOf(row);
    for (std::size_t j = 0; j < z.size(); ++j) {
      const double term = weight * (y - n * centre) * z[j][i];
      ofStrata_(indexOf(j), stratum) += term;
      if (clustered) ofClusters_(indexOf(j), survey_.clusterOfRow_[row]) += term;
    }
    const double size = survey_.clustersIn_[stratum];
    squaredResiduals[i] = size / (size - 1) * weight * weight *
                          (y * (1 - centre) * (1 - centre) + (n - y) * centre * centre);
  }
  if (!clustered) addCrossProducts(z, squaredResiduals, squares_.data());
}

Matrix Survey::Totals::covariance() const {
  if (ofClusters_.cols() == 0) {
    Matrix means = ofStrata_;
    for (Index h = 0; h < means.cols(); ++h) {
      means.col(h) /= std::sqrt(survey_.clustersIn_[static_cast<std::size_t>(h)] - 1);
    }
    Matrix squares = squares_;
    mirrorUpperTriangle(squares);
    return squares - product(means, means.transpose());
  }
  Matrix centred = ofClusters_;
  for (Index c = 0; c < centred.cols(); ++c) {
    const std::uint32_t stratum = survey_.stratumOfCluster_[static_cast<std::size_t>(c)];
    const double size = survey_.clustersIn_[stratum];
    centred.col(c) =
        (centred.col(c) - ofStrata_.col(stratum) / size) * std::sqrt(size / (size - 1));
  }
  // An empty cluster has a total of 0.
  Matrix empty = ofStrata_;
  for (Index h = 0; h < empty.cols(); ++h) {
    const double size = survey_.clustersIn_[static_cast<std::size_t>(h)];
    const double empties = size - survey_.occupiedIn_[static_cast<std::size_t>(h)];
    empty.col(h) *= std::sqrt(empties / (size * (size - 1)));
  }
  return product(centred, centred.transpose()) + product(empty, empty.transpose());
}

Matrix surveyCovariance(const Survey& survey, const Design& design, const Numbers& probabilities,
                        const Matrix& inverseInformation) {
  Survey::Totals scores(survey, design.rank());
  design.forEachTile([&](RowRange range, const Tile& tile) {
    Strip p;
    loadStrip(*probabilities, range, p);
    scores.add(range, tile, p);
  });
  return sandwich(inverseInformation, scores.covariance());
}

}  // namespace lackfit
