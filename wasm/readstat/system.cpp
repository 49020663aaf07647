// What ReadStat asks of a system, answered by the host. Emscripten's own iconv is large, and lacks
// several of SAS's encodings.

#include <iconv.h>
#include <readstat.h>

#include "host.hpp"

namespace lackfit {

emscripten::val& host() {
  static emscripten::val current = emscripten::val::undefined();
  return current;
}

}  // namespace lackfit

using lackfit::addressOf;
using lackfit::host;

extern "C" {

// With no converter ReadStat copies the bytes, and the host decodes each different text once.
iconv_t iconv_open(const char* /*to*/, const char* from) {
  host().call<void>("encoding", addressOf(from));
  return nullptr;
}
size_t iconv(iconv_t, char**, size_t*, char**, size_t*) { return static_cast<size_t>(-1); }
int iconv_close(iconv_t) { return 0; }

int uncompress(unsigned char* target, unsigned long* targetLength, const unsigned char* source,
               unsigned long sourceLength) {
  const bool fits =
      host().call<bool>("inflate", addressOf(source), static_cast<double>(sourceLength),
                        addressOf(target), static_cast<double>(*targetLength));
  return fits ? 0 : -1;
}

// A parser starts with no files: it is given its own handlers.
readstat_error_t unistd_io_init(readstat_parser_t*) { return READSTAT_OK; }
}
