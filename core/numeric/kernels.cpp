#include "numeric/kernels.hpp"

#include "numeric/pair.hpp"

namespace lackfit {

void binomialMoments(StripView p, StripView trials, StripView events, Strip& variances,
                     Strip& residuals) {
  const Pair one = held(1);
  for (std::size_t row = 0; row < tileRows; row += 2) {
    const Pair chance = load(&p[row]);
    const Pair expected = load(&trials[row]) * chance;
    store(&residuals[row], load(&events[row]) - expected);
    store(&variances[row], expected * (one - chance));
  }
}

void stukelColumns(StripView logits, Strip& upper, Strip& lower) {
  const Pair half = held(0.5);
  for (std::size_t row = 0; row < tileRows; row += 2) {
    const Pair above = greater(load(&logits[row]), both(0));
    const Pair below = lesser(load(&logits[row]), both(0));
    store(&upper[row], above * above * half);
    store(&lower[row], -(below * below * half));
  }
}

void raise(StripView numbers, std::size_t power, Strip& values) {
  for (std::size_t row = 0; row < tileRows; row += 8) {
    const double* base = &numbers[row];
    const std::array<Pair, 4> bases{load(base), load(base + 2), load(base + 4), load(base + 6)};
    std::array<Pair, 4> powers = bases;
    for (std::size_t times = power - 1; times > 0; --times)
      for (std::size_t k = 0; k < 4; ++k) powers[k] *= bases[k];
    for (std::size_t k = 0; k < 4; ++k) store(&values[row] + 2 * k, powers[k]);
  }
}

std::array<double, 2> logLikelihoodSums(StripView scores, StripView logits, StripView n,
                                        StripView y) {
  Pair sum{};
  Pair squares{};
  for (std::size_t row = 0; row < tileRows; row += 2) {
    const Pair score = load(&scores[row]);
    const Pair logit = load(&logits[row]);
    const Pair logLikely = logarithm(greater(score, 1.0 - score));
    const Pair logP = logLikely + lesser(logit, both(0));
    const Pair logQ = logLikely - greater(logit, both(0));
    const Pair ofEvents = load(&y[row]) * logP;
    const Pair ofOthers = (load(&n[row]) - load(&y[row])) * logQ;
    sum += ofEvents + ofOthers;
    squares += ofEvents * logP + ofOthers * logQ;
  }
  return {sumOf(sum), sumOf(squares)};
}

std::array<double, 5> tricubeSums(StripView scores, StripView n, StripView y, double x,
                                  double radius) {
  std::array<Pair, 5> more{};
  for (std::size_t row = 0; row < tileRows; row += 2) {
    const Pair u = greater((load(&scores[row]) - x) * (1 / radius), both(-1));
    const Pair distance = magnitude(u);
    const Pair cube = 1.0 - distance * distance * distance;
    const Pair weight =
        distance <= 0.001 ? both(1) : (distance <= 0.999 ? cube * cube * cube : both(0));
    const Pair ofRows = weight * load(&n[row]);
    const Pair ofEvents = weight * load(&y[row]);
    more = {more[0] + ofRows, more[1] + ofRows * u, more[2] + ofRows * u * u, more[3] + ofEvents,
            more[4] + ofEvents * u};
  }
  return {sumOf(more[0]), sumOf(more[1]), sumOf(more[2]), sumOf(more[3]), sumOf(more[4])};
}

void addSquares(StripView values, Strip& sums) {
  for (std::size_t row = 0; row < tileRows; row += 2)
    store(&sums[row], load(&sums[row]) + load(&values[row]) * load(&values[row]));
}

void addTo(StripView values, Strip& sums) {
  for (std::size_t row = 0; row < tileRows; row += 2)
    store(&sums[row], load(&sums[row]) + load(&values[row]));
}

void addToCells(const GroupStrip& members, StripView trials, StripView x, StripView residuals,
                StripView variances, CellSums* cells) {
  const auto add = [](double* to, Pair pair) { store(to, load(to) + pair); };
  for (std::size_t row = 0; row < tileRows; row += 2) {
    const Pair n = load(&trials[row]);
    const Pair sum = n * load(&x[row]);
    const Pair residual = load(&residuals[row]);
    const Pair variance = load(&variances[row]);
    auto* first = reinterpret_cast<double*>(cells + members[row]);
    add(first, firsts(n, sum));
    add(first + 2, firsts(residual, variance));
    auto* second = reinterpret_cast<double*>(cells + members[row + 1]);
    add(second, seconds(n, sum));
    add(second + 2, seconds(residual, variance));
  }
}

}  // namespace lackfit
