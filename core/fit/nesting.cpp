#include "fit/design.hpp"

namespace lackfit {

bool isNested(const Design& inner, const Design& outer) {
  const Numbers& innerOffset = inner.matrix().offset;
  const Numbers& outerOffset = outer.matrix().offset;
  const bool sameOffset =
      innerOffset && outerOffset ? *innerOffset == *outerOffset : innerOffset == outerOffset;
  if (!sameOffset || inner.rank() > outer.rank()) return false;
  ModelMatrix joined = outer.matrix();
  const std::size_t shift = joined.bases.size();
  append(joined.bases, inner.matrix().bases);
  for (ModelColumn column : inner.matrix().columns) {
    for (ModelColumn::Part& part : column.parts) part.basis += shift;
    joined.columns.push_back(std::move(column));
  }
  return Design(std::move(joined)).rank() == outer.rank();
}

bool spans(const Design& design, Basis basis) {
  return basis.names.size() <= design.rank() &&
         Design(withBasis(design.matrix(), std::move(basis))).rank() == design.rank();
}

}  // namespace lackfit
