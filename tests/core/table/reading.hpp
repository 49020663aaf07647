#pragma once

#include <gmock/gmock.h>

#include <numeric>
#include <string>
#include <string_view>
#include <vector>

#include "base/refusal.hpp"
#include "sample/apply_roles.hpp"
#include "table/csv/csv_table.hpp"

namespace lackfit::reading {

using Texts = std::vector<std::string>;

struct Feeding {
  std::size_t headBytes = std::size_t{1} << 30;
  std::size_t chunkBytes = std::size_t{1} << 20;
};

inline CsvTable open(std::string_view text, const ReadOptions& options = {}, Feeding feeding = {}) {
  return {text.substr(0, feeding.headBytes), text.size() <= feeding.headBytes,
          static_cast<double>(text.size()), options};
}

// Says how many passes it took.
inline int load(CsvTable& table, std::string_view text, const std::vector<std::size_t>& columns,
                Feeding feeding = {}) {
  int passes = 0;
  for (; table.startPass(columns); ++passes) {
    for (std::size_t at = 0; at < text.size(); at += feeding.chunkBytes) {
      // A copy of the exact size lets the sanitizer see a read past the chunk.
      const std::string_view part = text.substr(at, feeding.chunkBytes);
      const std::vector<char> chunk(part.begin(), part.end());
      table.feed({chunk.data(), chunk.size()});
    }
    table.finishPass();
  }
  return passes;
}

inline CsvTable readAll(std::string_view text, const ReadOptions& options = {},
                        Feeding feeding = {}) {
  CsvTable table = open(text, options, feeding);
  std::vector<std::size_t> columns(table.names().size());
  std::iota(columns.begin(), columns.end(), 0);
  load(table, text, columns, feeding);
  return table;
}

inline Texts labelsOf(const CsvTable& table, std::size_t index) {
  const Column& column = table.column(index);
  Texts labels;
  for (const double cell : *column.cells) {
    labels.push_back(isMissing(cell) ? "<missing>" : labelOf(column, cell));
  }
  return labels;
}

inline Dataset datasetOf(std::string_view text, const Roles& roles,
                         const ReadOptions& options = {}) {
  CsvTable table = open(text, options);
  load(table, text, columnsFor(table, roles));
  return applyRoles(table, roles);
}

template <typename Job>
RefusalDetail refusalOf(Job job) {
  try {
    job();
  } catch (const Refusal& refusal) {
    return refusal.detail();
  }
  return {.code = "not refused"};
}

inline std::string repeated(std::string_view text, std::size_t times) {
  std::string all;
  for (std::size_t i = 0; i < times; ++i) all += text;
  return all;
}

// Each remedy as "option=value", with lists joined by spaces.
inline Texts changesOf(const std::vector<Remedy>& remedies) {
  Texts changes;
  for (const Remedy& remedy : remedies) {
    for (const auto& [option, value] : remedy.options) {
      std::string& change = changes.emplace_back(option + "=");
      if (const auto* text = std::get_if<std::string>(&value)) change += *text;
      if (const auto* list = std::get_if<Texts>(&value)) {
        for (const std::string& item : *list) change += (&item == list->data() ? "" : " ") + item;
      }
    }
  }
  return changes;
}

}  // namespace lackfit::reading
