#pragma once

#include "checks/goodness/fitted.hpp"

namespace lackfit {

// What a fit would gain from three columns made of its own predictions: Stukel's two, η²/2 where
// η ≥ 0 and −η²/2 where η < 0; and 1 − 2p.
struct AddedColumns {
  // Σ column × (y − p).
  Vector score;
  // The v-weighted products of what is left of the columns after their regression on X. A column
  // of which nothing is left has a row and column of zeros.
  Matrix information;
};

AddedColumns addedColumns(const Fitted& fit);

}  // namespace lackfit
