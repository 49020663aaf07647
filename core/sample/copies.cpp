#include "sample/copies.hpp"

#include "base/wording.hpp"
#include "sample/selection.hpp"
#include "table/text.hpp"

namespace lackfit {

Copies copiesIn(const Table& table, const std::string& column) {
  constexpr std::size_t mostCopies = 1000;
  const std::size_t index = table.find(column, "imputation");
  const Selection all(table);
  const std::optional<Factor> factor = all.factor(index, mostCopies);
  const std::string name = inQuotes(all.name(index));
  if (!factor) {
    refuseColumn(all.name(index), "level-limit",
                 "Column " + name +
                     " has over 1,000 different values, so it does not number imputed copies. "
                     "Choose another column.");
  }
  if (const std::size_t row = placeIn(factor->codes, noLevel); row < all.size()) {
    throw Refusal({.code = "bad-copies",
                   .message = "Column " + name + " is missing on line " +
                              std::to_string(all.lineOf(row)) +
                              ", so that row is in no imputed copy. Give its copy's number, or 0 "
                              "for the incomplete original.",
                   .line = all.lineOf(row),
                   .column = all.name(index)});
  }
  std::vector<Rows> members = rowsByLevel(*factor);
  Copies copies;
  for (std::size_t k = 0; k < members.size(); ++k) {
    // SPSS labels its copy 0.
    if (factor->values.empty() ? factor->levels[k] == "0" : factor->values[k] == 0) {
      copies.originalRows = members[k].size();
    } else {
      copies.list.push_back({factor->levels[k], shared(std::move(members[k]))});
    }
  }
  if (copies.list.size() >= 2) return copies;
  std::vector<Remedy> remedies;
  if (copies.originalRows == 0) remedies = {removing("Assess it as one data set", {"imputation"})};
  refuseColumn(
      all.name(index), "bad-copies",
      "Column " + name + " holds " +
          (copies.list.empty() ? "no completed copy" : "only copy " + copies.list[0].label) +
          ", and pooling takes two or more.",
      remedies);
}

std::optional<std::size_t> copyColumn(const Table& table) {
  return findPlace(numbersBelow(table.names().size()), [&](std::size_t column) {
    return isAmong(folded(table.names()[column]), ".imp _imputation_ imputation_ _mi_m _mj") &&
           !table.head().columns[column].fault;
  });
}

}  // namespace lackfit
