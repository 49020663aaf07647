#include "base/limits.hpp"

#include "base/refusal.hpp"
#include "base/wording.hpp"

namespace lackfit::limits {

void checkMemory(double bytes, std::string_view purpose) {
  if (bytes <= memoryBytes) return;
  refuse("memory-limit",
         std::string(purpose) + " would need about " + figure(bytes / 1e9, 2) +
             " GB of memory, and the limit is 3 GB. Use fewer columns, or reduce the rows " +
             reduction);
}

}  // namespace lackfit::limits
