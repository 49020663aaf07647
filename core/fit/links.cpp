#include "fit/links.hpp"

namespace lackfit {

Link::Link(const Outcomes& outcomes)
    : family_(outcomes.family),
      reference_(outcomes.reference),
      logP_(outcomes.counts.size()),
      p_(logP_.size()),
      above_(p_.size() - 1),
      atMost_(above_.size()),
      gap_(above_.size()),
      score_(above_.size()),
      information_(above_.size() * above_.size()) {}

void Link::normalise() {
  const double greatest = *std::max_element(logP_.begin(), logP_.end());
  double total = 0;
  for (std::size_t j = 0; j < p_.size(); ++j) {
    p_[j] = std::exp(logP_[j] - greatest);
    total += p_[j];
  }
  const double logTotal = std::log(total);
  for (std::size_t j = 0; j < p_.size(); ++j) {
    p_[j] /= total;
    logP_[j] = logP_[j] - greatest - logTotal;
  }
}

void Link::set(std::span<const double> eta) {
  if (family_ != Family::ordinal) {
    const bool nominal = family_ == Family::nominal;
    logP_[nominal ? reference_ : 0] = 0;
    for (std::size_t k = 0; k < eta.size(); ++k) {
      logP_[nominal ? levelOfPredictor(k, reference_) : k + 1] =
          nominal ? eta[k] : logP_[k] + eta[k];
    }
    normalise();
    return;
  }
  // P(level k) = P(Y > k − 1) × P(Y ≤ k) × gap, which subtracts no probabilities.
  logP_[0] = 0;
  p_[0] = 1;
  for (std::size_t k = 0; k < eta.size(); ++k) {
    const double odds = std::exp(-std::abs(eta[k]));
    const double logLikely = -std::log1p(odds);
    above_[k] = (eta[k] < 0 ? odds : 1) / (1 + odds);
    atMost_[k] = (eta[k] < 0 ? 1 : odds) / (1 + odds);
    gap_[k] = k > 0 ? -std::expm1(eta[k] - eta[k - 1]) : 1;
    p_[k] *= atMost_[k] * gap_[k];
    logP_[k] += logLikely - std::max(eta[k], 0.0) + std::log(gap_[k]);
    p_[k + 1] = above_[k];
    logP_[k + 1] = logLikely + std::min(eta[k], 0.0);
  }
}

double Link::observe(std::span<const double> counts) {
  double logLik = 0;
  double total = 0;
  for (std::size_t j = 0; j < counts.size(); ++j) {
    if (counts[j] > 0) logLik += counts[j] * logP_[j];
    total += counts[j];
  }
  if (family_ == Family::nominal) observeNominal(counts, total);
  if (family_ == Family::ordinal) observeCumulative(counts);
  if (family_ == Family::adjacent) observeAdjacent(counts, total);
  return logLik;
}

void Link::observeNominal(std::span<const double> counts, double total) {
  for (std::size_t k = 0; k < score_.size(); ++k) {
    const std::size_t level = levelOfPredictor(k, reference_);
    const double expected = total * p_[level];
    score_[k] = counts[level] - expected;
    for (std::size_t l = 0; l < score_.size(); ++l)
      informationAt(k, l) = expected * ((k == l ? 1 : 0) - p_[levelOfPredictor(l, reference_)]);
  }
}

void Link::observeCumulative(std::span<const double> counts) {
  for (std::size_t k = 0; k < score_.size(); ++k) {
    score_[k] = counts[k + 1] * atMost_[k] - counts[k] * above_[k];
    informationAt(k, k) = (counts[k] + counts[k + 1]) * above_[k] * atMost_[k];
    if (k == 0) continue;
    const double push = counts[k] * (1 - gap_[k]) / gap_[k];
    const double stiffness = push / gap_[k];
    score_[k - 1] += push;
    score_[k] -= push;
    informationAt(k - 1, k - 1) += stiffness;
    informationAt(k, k) += stiffness;
    informationAt(k - 1, k) = -stiffness;
    informationAt(k, k - 1) = -stiffness;
  }
}

void Link::observeAdjacent(std::span<const double> counts, double total) {
  std::partial_sum(p_.begin(), p_.end() - 1, atMost_.begin());
  std::partial_sum(p_.rbegin(), p_.rend() - 1, above_.rbegin());
  double countAtMost = 0;
  for (std::size_t k = 0; k < score_.size(); ++k) {
    countAtMost += counts[k];
    score_[k] = (total - countAtMost) * atMost_[k] - countAtMost * above_[k];
    for (std::size_t l = 0; l < score_.size(); ++l)
      informationAt(k, l) = total * atMost_[std::min(k, l)] * above_[std::max(k, l)];
  }
}

}  // namespace lackfit
