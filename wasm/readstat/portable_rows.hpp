#pragma once

#include <functional>
#include <span>

#include "hosted_file.hpp"

namespace lackfit {

using ValueHandler = std::function<void(readstat_variable_t*, readstat_value_t)>;

// Reads the rows of a portable file, from where ReadStat has finished its dictionary. ReadStat asks
// for them a byte at a time, which takes five times as long. False if they are damaged.
bool readPortableRows(HostedFile& file, std::span<readstat_variable_t* const> variables,
                      int mostRows, const ValueHandler& onValue);

}  // namespace lackfit
