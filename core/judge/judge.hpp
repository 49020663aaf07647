#pragma once

#include <string_view>
#include <vector>

#include "checks/assessment.hpp"

namespace lackfit {

// Adds to a checked model its cautions, its advice, its findings' claims and its verdict, and gives
// the notes on it. `model` is null for a published statistic. `onRows` are the notes on its rows.
std::vector<Note> judge(ModelReport& report, const Model* model, const std::vector<Note>& onRows,
                        const Options& options,
                        const std::function<Finding()>& findingIfExternal = {});

// conclusion.cpp

// What the pooled O:E and slope say of calibration, on average and between the parts.
struct Conclusion {
  struct Fault {
    std::string_view measure;
    bool isAbove = false;
    // Those whose own interval shows it.
    std::size_t parts = 0;
  };
  Finding finding = Finding::none;
  std::string_view reason = "no-ratio";
  std::vector<Fault> faults{};
  // The measures that differ between parts; and whether that by itself would make a misfit.
  std::vector<std::string> uneven{};
  bool differs = false;
  // How well the range for a new part is known.
  std::string_view range = "sound";
};

Conclusion conclusionOf(const Result<PooledMeasure>& ratio, const Result<PooledMeasure>& slope,
                        double alpha);

}  // namespace lackfit
