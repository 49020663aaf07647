// Any bytes must give a sample or a refusal, and the same whether they come whole, which takes the
// fast path, or in small chunks, which never do.

#include <cstdint>
#include <string>

#include "sample/apply_roles.hpp"
#include "table/csv/csv_table.hpp"
#include "transcript.hpp"

namespace {

using namespace lackfit;

std::vector<Roles> castings() {
  return {{},
          {.outcome = "1", .prob = {"2"}, .scale = Scale::percent, .freq = "3"},
          {.outcome = "1", .trials = "2", .expected = "3"},
          {.outcome = "1", .prob = {"2", "3"}, .family = Family::nominal, .level = {"0", "1"}},
          {.outcome = "1", .predictors = {{"2"}}, .fitting = true, .weight = "2", .by = "3"}};
}

void drawSamples(const CsvTable& table) {
  for (const Roles& roles : castings()) {
    try {
      const Dataset dataset = applyRoles(table, roles);
      require(dataset.rows > 0 && dataset.n > 0 && dataset.lineOf(dataset.rows - 1) > 0);
      for (const Variable& prediction : dataset.predictions) {
        for (const double p : *prediction.numbers) require(p >= 0 && p <= 1);
      }
    } catch (const Refusal& refusal) {
      require(!refusal.detail().message.empty());
    }
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view text(reinterpret_cast<const char*>(data), size);
  // The size picks the variant, so that each file of the corpus stays a plain table.
  const std::string_view head = size % 4 == 0 ? text.substr(0, size / 2) : text;
  ReadOptions options;
  if (size % 7 == 0) options.headerRow = size % 3;
  if (size % 11 == 0) options.decimal = ",";
  try {
    CsvTable whole(head, head.size() == size, static_cast<double>(size), options);
    CsvTable chunked(head, head.size() == size, 0, options);
    require(whole.previewColumns().size() == whole.names().size());
    require(transcript(whole, text, size) == transcript(chunked, text, 1 + size % 5));
    if (whole.lines() && !whole.startPass(allColumns(whole))) drawSamples(whole);
  } catch (const Refusal& refusal) {
    require(!refusal.detail().message.empty());
  }
  return 0;
}
