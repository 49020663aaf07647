#include "base/progress.hpp"

#include <utility>

namespace lackfit {
namespace {

struct {
  ProgressListener listener;
  std::string_view stage;
  double fraction = 0;
  int depth = 0;
} state;

}  // namespace

void onProgress(ProgressListener listener) { state.listener = std::move(listener); }

Stage::Stage(std::string_view name) {
  if (++state.depth > 1) return;
  state.stage = name;
  state.fraction = 0;
  if (state.listener) state.listener(name, 0);
}

Stage::~Stage() { --state.depth; }

void reportProgress(double fraction) {
  if (state.depth != 1 || !state.listener || !(fraction >= state.fraction + 0.01)) return;
  state.fraction = fraction;
  state.listener(state.stage, fraction);
}

}  // namespace lackfit
