// The call that pool_parts.ts describes. It needs no table, and leaves the session alone.

#include <emscripten/bind.h>

#include "session/pooling_json.hpp"

EMSCRIPTEN_BINDINGS(pooling) { emscripten::function("poolParts", &lackfit::answerPooling); }
