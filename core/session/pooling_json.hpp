#pragma once

#include "inference/pooling.hpp"
#include "session/json.hpp"

namespace lackfit {

Json pooledJson(const Pooled& pooled, double alpha);

// Answers `poolParts` of wasm/engine/native.ts, whose caller has checked the request's shape.
std::string answerPooling(const std::string& request);

}  // namespace lackfit
