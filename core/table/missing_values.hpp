#pragma once

#include <string_view>

#include "table/column.hpp"

namespace lackfit {

// What counts as missing, with the spellings that the user has added and taken away.
class MissingValues {
 public:
  MissingValues() = default;
  MissingValues(std::vector<std::string> added, std::vector<std::string> spared);

  const std::vector<std::string>& added() const { return added_; }
  // Text is trimmed. It matches in any case, and a number however it is written.
  bool adds(std::string_view text) const;
  bool spares(std::string_view text) const;
  bool includes(std::string_view text) const;

  // Makes missing the numbers that were added: by value, by label, or as dates.
  void applyTo(Column& column) const;

 private:
  std::vector<std::string> added_;
  std::vector<std::string> spared_;
  std::vector<double> numbers_;
};

}  // namespace lackfit
