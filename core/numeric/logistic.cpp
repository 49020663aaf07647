#include "numeric/logistic.hpp"

#include "numeric/pair.hpp"

namespace lackfit {
namespace {

// The odds of the less likely outcome, which cannot overflow, as a fraction. One division then
// gives both probabilities.
struct LesserOdds {
  Strip unlikely;
  Strip likely;
};

// exp(−|logit|) is 2^k exp(r) with r within ±log(2)/2, where Padé's [6/6] fraction for exp is good
// to 2e-19. Two short loops overlap in the processor better than one long one.
void findOdds(StripView logits, LesserOdds& odds) {
  const Pair sign = held(-0.0);
  const Pair lowest = held(-700);
  const Pair perLog2 = held(0x1.71547652b82fep0);
  const Pair rounder = held(0x1.8p52);
  const Pair high = held(log2High);
  const Pair low = held(log2Low);
  for (std::size_t row = 0; row < tileRows; row += 2) {
    const Pair x = greater(fromBits(bitsOf(load(&logits[row])) | bitsOf(sign)), lowest);
    const Pair shifted = x * perLog2 + rounder;
    const Pair k = shifted - rounder;
    store(&odds.likely[row], x - k * high - k * low);
    store(&odds.unlikely[row], fromBits(bitsOf(shifted) << 52));
  }
  const std::array<Pair, 4> evens{held(1), held(5.0 / 44), held(1.0 / 792), held(1.0 / 665280)};
  const std::array<Pair, 3> others{held(0.5), held(1.0 / 66), held(1.0 / 15840)};
  for (std::size_t row = 0; row < tileRows; row += 2) {
    const Pair r = load(&odds.likely[row]);
    const Pair r2 = r * r;
    const Pair even = evens[0] + r2 * (evens[1] + r2 * (evens[2] + r2 * evens[3]));
    const Pair odd = r * (others[0] + r2 * (others[1] + r2 * others[2]));
    store(&odds.likely[row], even - odd);
    store(&odds.unlikely[row], fromBits(bitsOf(even + odd) + bitsOf(load(&odds.unlikely[row]))));
  }
}

}  // namespace

void logistic(StripView logits, Strip& probabilities) {
  LesserOdds odds;
  findOdds(logits, odds);
  const Pair highest = held(1 - 0x1p-53);
  for (std::size_t row = 0; row < tileRows; row += 2) {
    const Pair unlikely = load(&odds.unlikely[row]);
    const Pair likely = load(&odds.likely[row]);
    const Pair p = (load(&logits[row]) < 0.0 ? unlikely : likely) / (unlikely + likely);
    store(&probabilities[row], lesser(p, highest));
  }
}

void logitOf(StripView probabilities, Strip& logits) {
  const Pair leastNormal = held(0x1p-1022);
  const Pair one = held(1);
  for (std::size_t row = 0; row < tileRows; row += 2) {
    const Pair p = load(&probabilities[row]);
    store(&logits[row], greater(p / greater(one - p, leastNormal), leastNormal));
  }
  for (std::size_t row = 0; row < tileRows; row += 2)
    store(&logits[row], logarithm(load(&logits[row])));
}

double binomialTerms(StripView logits, StripView trials, StripView events, Strip& residuals,
                     Strip& weights) {
  LesserOdds odds;
  findOdds(logits, odds);
  const Pair one = held(1);
  const PairBits sign = bitsOf(held(-0.0));
  Pair sum{};
  // Where each row is one trial, one logarithm of a product serves them all.
  Pair product = one;
  PairBits notSingle{};
  for (std::size_t row = 0; row < tileRows; row += 2) {
    const Pair share = one / (load(&odds.unlikely[row]) + load(&odds.likely[row]));
    const Pair unlikely = load(&odds.unlikely[row]) * share;
    const Pair likely = load(&odds.likely[row]) * share;
    store(&odds.likely[row], likely);
    product *= likely;
    const Pair logit = load(&logits[row]);
    const Pair n = load(&trials[row]);
    notSingle |= bitsOf(n) ^ bitsOf(one);
    // The events, less those expected if the likely outcome were certain; and what that misses.
    const Pair signedUnlikely = fromBits(bitsOf(unlikely) ^ (bitsOf(logit) & sign));
    const Pair surprises = load(&events[row]) - (signedUnlikely > 0.0 ? n : Pair{});
    store(&residuals[row], surprises + n * signedUnlikely);
    store(&weights[row], n * unlikely * likely);
    // The second term restores what rounding loses from the logarithm of a chance near 1.
    sum += surprises * logit + n * ((one - likely) - unlikely);
  }
  if ((notSingle[0] | notSingle[1]) == 0) return sumOf(sum + logarithm(product));
  for (std::size_t row = 0; row < tileRows; row += 2)
    sum += load(&trials[row]) * logarithm(load(&odds.likely[row]));
  return sumOf(sum);
}

void binomialResiduals(StripView logits, StripView trials, StripView events, Strip& residuals) {
  logistic(logits, residuals);
  for (std::size_t row = 0; row < tileRows; row += 2)
    store(&residuals[row], load(&events[row]) - load(&trials[row]) * load(&residuals[row]));
}

}  // namespace lackfit
