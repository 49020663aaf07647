#include "resample/cells.hpp"

#include "fit/design.hpp"

namespace lackfit {

Cells cellsOf(const Scored& data, const ModelSpec& spec, const GroupingRequest& request) {
  const std::size_t rows = data.scores->size();
  ModelMatrix identity = spec.design ? spec.design->matrix() : ModelMatrix{.rows = rows};
  for (const Numbers& column : data.probabilities)
    identity = withBasis(std::move(identity), {.names = {""}, .numbers = column});
  if (request.classes) {
    const std::vector<std::uint32_t>& codes = request.classes->codes;
    identity = withBasis(std::move(identity),
                         {.names = {""}, .numbers = shared({codes.begin(), codes.end()})});
  }
  const Patterns patterns =
      request.rule == Grouping::table ? Patterns{.count = rows} : patternsOf(identity);
  const auto rowOf = [&](std::uint32_t cell) {
    return patterns.firstRow.empty() ? cell : patterns.firstRow[cell];
  };
  const auto keyOf = [&](std::uint32_t cell) {
    return std::pair((*data.scores)[rowOf(cell)],
                     request.classes ? request.classes->codes[rowOf(cell)] : 0);
  };
  const Rows order = orderBy(patterns.count, keyOf);
  const Rows examples = eachOf(order, rowOf);

  Cells cells{pick(pooled(data.outcomes, patterns), order),
              pick(data.probabilities, examples),
              pick(request.classes, examples),
              {}};
  cells.spec.estimator = spec.estimator;
  cells.spec.given = pick(spec.given, examples);
  if (spec.design) cells.spec.design = spec.design->over(pick(spec.design->matrix(), examples));
  for (std::size_t cell = 0; cell < order.size(); ++cell)
    cells.through.push_back((cell > 0 ? cells.through.back() : 0) + trialsOf(cells.outcomes, cell));
  return cells;
}

}  // namespace lackfit
