#pragma once

#include <cstdlib>
#include <numeric>
#include <string>

#include "table/csv/streamed_table.hpp"

namespace lackfit {

inline void require(bool holds) {
  if (!holds) std::abort();
}

inline std::vector<std::size_t> allColumns(const Table& table) {
  std::vector<std::size_t> columns(table.names().size());
  std::iota(columns.begin(), columns.end(), 0);
  return columns;
}

// All that was read, as text.
inline std::string transcript(StreamedTable& table, std::string_view text, std::size_t chunkBytes) {
  const std::vector<std::size_t> columns = allColumns(table);
  std::string all;
  try {
    for (int passes = 0; table.startPass(columns); ++passes) {
      require(passes < 3);
      for (std::size_t at = 0; at < text.size(); at += chunkBytes) {
        table.feed(text.substr(at, chunkBytes));
      }
      table.finishPass();
    }
    for (const Note& note : table.remarks().notes) all += note.message;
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

}  // namespace lackfit
