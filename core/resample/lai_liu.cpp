#include "resample/lai_liu.hpp"

#include "base/wording.hpp"

namespace lackfit {
namespace {

struct Subsample {
  Rows cells;
  Outcomes outcomes;
};

// Within a cell, the written-out rows run by outcome.
Subsample drawSubsample(const Cells& cells, Random& random) {
  const Outcomes& all = cells.outcomes;
  const std::vector<double>& through = cells.through;
  const auto size = static_cast<std::size_t>(standardSize);
  std::vector<std::vector<double>> counts(all.counts.size(), std::vector<double>(size));
  Subsample drawn{{}, {all.family, all.reference, nullptr, {}}};
  for (const double rank : random.ranks(size, through.back())) {
    const auto cell = static_cast<std::size_t>(
        std::lower_bound(through.begin(), through.end(), rank) - through.begin());
    double place = rank - (cell > 0 ? through[cell - 1] : 0);
    for (std::size_t level = 0; level < counts.size() && place > 0; ++level) {
      place -= (*all.counts[level])[cell];
      if (place <= 0) counts[level][drawn.cells.size()] = 1;
    }
    drawn.cells.push_back(static_cast<std::uint32_t>(cell));
  }
  drawn.outcomes.counts = sharedEach(std::move(counts));
  return drawn;
}

}  // namespace

std::optional<Unavailable> whyNoSubsamples(const Scored& data, const GroupingRequest& request) {
  if (data.blocks.all().trials <= standardSize) {
    return Unavailable{"It draws subsamples of " + counted(standardSize, "row") +
                       ", so it needs more rows than that."};
  }
  if (request.rule == Grouping::table) {
    return Unavailable{
        "It draws subsamples of the rows, which a finished table of groups does not have."};
  }
  return std::nullopt;
}

Tally testSubsample(const Cells& cells, GroupingRequest request, const DfRule& rule, double alpha,
                    Random& random) {
  Subsample drawn = drawSubsample(cells, random);
  ModelSpec spec{.given = pick(cells.spec.given, drawn.cells)};
  if (cells.spec.design) spec.design.emplace(pick(cells.spec.design->matrix(), drawn.cells));
  const ScoredFit refit = fitAndScore(spec, std::move(drawn.outcomes));
  if (!refit.data) return {0, 0};
  request.classes = pick(cells.classes, drawn.cells);
  const Result<Test> test =
      hosmerLemeshow(formGroups(*refit.data, request), cells.outcomes.family, rule);
  return {test ? 1.0 : 0.0, test && test->p < alpha ? 1.0 : 0.0};
}

Result<Test> laiLiu(const Tally& tally, std::size_t runs) {
  const double tested = tally[0];
  const double rejected = tally[1];
  if (tested == 0) {
    return Unavailable{"The model could not be fitted and tested in any subsample of " +
                       counted(standardSize, "row") + "."};
  }
  const double failed = static_cast<double>(runs) - tested;
  return Test{.caution = failed > 0 ? counted(failed, "subsample") +
                                          " could not be fitted and tested, and did not count."
                                    : "",
              .rejectionProbability = rejected / tested};
}

}  // namespace lackfit
