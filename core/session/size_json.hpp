#pragma once

#include "session/json.hpp"

namespace lackfit {

// Answers `planSize` of wasm/engine/native.ts, whose caller has checked the options.
std::string answerSize(const std::string& request);

}  // namespace lackfit
