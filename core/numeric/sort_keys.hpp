#pragma once

#include <cstdint>
#include <span>

namespace lackfit {

// A radix sort on the highest bits in which the keys differ, which stays fast however they bunch.
void sortKeys(std::span<std::uint64_t> keys);

}  // namespace lackfit
