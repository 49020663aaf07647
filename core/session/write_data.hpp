#pragma once

#include "checks/assessment.hpp"
#include "options/options.hpp"
#include "session/json.hpp"

namespace lackfit {

// `given` is what the options were read from. The door adds the version.
Json settingsJson(const Report& report, const Options& options, const Json& given);
Json dataJson(const Report& report);

}  // namespace lackfit
