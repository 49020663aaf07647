#pragma once

#include <emscripten/val.h>

#include <cstdint>

namespace lackfit {

// The object that wasm/input/readstat/host.ts describes, while a file is being parsed.
emscripten::val& host();

// As JavaScript takes it: a double holds an address above 2 GB, where an integer may turn negative.
inline double addressOf(const void* data) {
  return static_cast<double>(reinterpret_cast<std::uintptr_t>(data));
}

}  // namespace lackfit
