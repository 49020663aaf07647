#pragma once

#include "checks/goodness/hosmer_lemeshow.hpp"
#include "numeric/random.hpp"
#include "resample/cells.hpp"

namespace lackfit {

// Lai and Liu (2018): the share of subsamples of `standardSize` rows, each refitted if there is a
// model, in which the classic test rejects.

std::optional<Unavailable> whyNoSubsamples(const Scored& data, const GroupingRequest& request);

// Whether the subsample could be tested, and whether the test rejected.
Tally testSubsample(const Cells& cells, GroupingRequest request, const DfRule& rule, double alpha,
                    Random& random);

Result<Test> laiLiu(const Tally& tally, std::size_t runs);

}  // namespace lackfit
