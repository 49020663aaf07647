#pragma once

#include <functional>
#include <string_view>

namespace lackfit {

using ProgressListener = std::function<void(std::string_view stage, double fraction)>;

void onProgress(ProgressListener listener);

// While it lives, reportProgress speaks of this stage. Stages within it stay silent, so that a
// resampling run does not announce each of its fits.
class Stage {
 public:
  explicit Stage(std::string_view name);
  ~Stage();
  Stage(const Stage&) = delete;
  Stage& operator=(const Stage&) = delete;
};

// Never goes backwards within a stage.
void reportProgress(double fraction);

}  // namespace lackfit
