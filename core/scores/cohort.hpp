#pragma once

#include "inference/sampling.hpp"
#include "scores/groups.hpp"

namespace lackfit {

// One row, followed until an event, censoring or the horizon.
struct Followed {
  double time = 0;
  double p = 0;
  // The written-out rows, and their total weight.
  double count = 1;
  double weight = 1;
  // In the dataset.
  std::uint32_t row = 0;
  Status status = Status::none;
};

// The risk of the event by the horizon in some rows: Aalen and Johansen's (1978) estimate, which
// without competing events is 1 − Kaplan–Meier.
struct HorizonRisk {
  double value = 0;
  // By the infinitesimal jackknife; without competing events, Greenwood's.
  double variance = 0;
  // The binomial trials that would be as precise.
  double size = 0;
  // Written-out rows: all, those with the event, and those that reach the horizon.
  double rows = 0;
  double events = 0;
  double followed = 0;
  // Weighted, with the events that the estimate implies.
  Totals totals{};
  // False if none reaches the horizon and the last is censored: the value is then only a floor.
  bool isKnown = false;
};

// Rows with follow-up times, and one model's predictions.
struct Cohort {
  double horizon = 0;
  // In order of time. At one time, events come before censorings.
  std::vector<Followed> rows{};
  // Of all the dataset's rows: their design, which may be null, and their total frequency.
  std::shared_ptr<const Sampling> design{};
  double n = 0;
  GroupingRequest request{};
  Censoring censoring = Censoring::automatic;

  // The groups as effective counts, each with its risk; and each row's group, or `noLevel`.
  Groups groups{};
  std::vector<HorizonRisk> risks{};
  Rows groupOf{};
  // Those whose risk is not known.
  std::vector<Group> unknown{};
  HorizonRisk all{};
  // The dataset's rows whose outcome is known, in the order of the evaluation.
  Rows known{};
  // Of the intervals. Infinite without a design.
  double df = HUGE_VAL;
};

inline bool isCensored(const Followed& one, double horizon) {
  return one.status == Status::none && one.time < horizon;
}

// The places in `cohort.rows` of each of `count` sets. A row whose set is beyond these is in none.
template <typename SetOf>
std::vector<Rows> placesBy(const Cohort& cohort, std::size_t count, SetOf setOf) {
  std::vector<Rows> places(count);
  forEachIndex(cohort.rows.size(), [&](std::uint32_t place) {
    if (const std::size_t set = setOf(cohort.rows[place]); set < count)
      places[set].push_back(place);
  });
  return places;
}

// The places must rise.
HorizonRisk riskOf(const Cohort& cohort, const Rows& places);

// As a table of `size` trials.
Totals countsOf(const HorizonRisk& risk);

// The exact interval of those counts. An unknown risk may be anything above its floor.
Interval intervalOf(const HorizonRisk& risk, double alpha);

}  // namespace lackfit
