// Any bytes must give a sample or a refusal, and the same whether they come whole, which takes the
// fast path, or in small chunks, which never do.

#include <cstdint>
#include <cstdlib>
#include <numeric>
#include <string>

#include "sample/apply_roles.hpp"
#include "table/csv/csv_table.hpp"

namespace {

using namespace lackfit;

void require(bool holds) {
  if (!holds) std::abort();
}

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

// All that was read, as text.
std::string transcript(CsvTable& table, std::string_view text, std::size_t chunkBytes) {
  std::vector<std::size_t> columns(table.names().size());
  std::iota(columns.begin(), columns.end(), 0);
  std::string all;
  try {
    for (int passes = 0; table.startPass(columns); ++passes) {
      require(passes < 3);
      for (std::size_t at = 0; at < text.size(); at += chunkBytes) {
        table.feed(text.substr(at, chunkBytes));
      }
      table.finishPass();
    }
    if (chunkBytes == text.size()) drawSamples(table);
    for (std::size_t row = 0; row < table.rows(); ++row) {
      all += std::to_string(table.lines()->lineOf(row)) + " ";
    }
    for (const std::size_t index : columns) {
      const Column& column = table.column(index);
      all.append(reinterpret_cast<const char*>(column.cells->data()),
                 table.rows() * sizeof(double));
      for (const std::string& word : column.words) all += word + "\n";
    }
  } catch (const Refusal& refusal) {
    all += refusal.detail().code + std::to_string(refusal.detail().line.value_or(0));
  }
  return all;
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
  } catch (const Refusal& refusal) {
    require(!refusal.detail().message.empty());
  }
  return 0;
}
