#pragma once

#include "numeric/tile.hpp"

namespace lackfit {

// The inner loops of the statistics, in vector code, each on one tile of rows.

// trials × p(1 − p), and events − trials × p. They may overwrite the trials and the events.
void binomialMoments(StripView p, StripView trials, StripView events, Strip& variances,
                     Strip& residuals);

// Stukel's (1988) columns: η²/2 where η ≥ 0, and −η²/2 where η < 0.
void stukelColumns(StripView logits, Strip& upper, Strip& lower);

// Each number to this power, from 1.
void raise(StripView numbers, std::size_t power, Strip& values);

// Over the written-out rows: Σ log P(outcome), and the sum of those terms' squares.
std::array<double, 2> logLikelihoodSums(StripView scores, StripView logits, StripView n,
                                        StripView y);

// With u the distance from x in radii and tricube weights: the sums of n, nu, nu², y and yu.
std::array<double, 5> tricubeSums(StripView scores, StripView n, StripView y, double x,
                                  double radius);

// sums += values², row by row.
void addSquares(StripView values, Strip& sums);

// sums += values, row by row.
void addTo(StripView values, Strip& sums);

struct CellSums {
  double trials = 0;
  // Σ trials × x.
  double x = 0;
  double residual = 0;
  double variance = 0;
};

// Adds each row to its cell.
void addToCells(const GroupStrip& members, StripView trials, StripView x, StripView residuals,
                StripView variances, CellSums* cells);

}  // namespace lackfit
