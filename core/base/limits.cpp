#include "base/limits.hpp"

#include "base/refusal.hpp"
#include "base/wording.hpp"

namespace lackfit::limits {

void checkMemory(double bytes, std::string_view purpose) {
  if (bytes <= memoryBytes) return;
  throw Refusal({.code = "memory-limit",
                 .message = std::string(purpose) + " would need about " + figure(bytes / 1e9, 2) +
                            " GB of memory, and the limit is 3 GB. Use fewer columns, or reduce "
                            "the rows to trials and events where they are stored: SELECT p, "
                            "COUNT(y) AS trials, SUM(CASE WHEN y = 1 THEN 1 ELSE 0 END) AS events "
                            "FROM t GROUP BY p."});
}

}  // namespace lackfit::limits
