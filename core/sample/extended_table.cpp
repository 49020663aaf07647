#include "sample/extended_table.hpp"

namespace lackfit {

void ExtendedTable::add(const std::string& name, Column column) {
  for (const auto& entry : added_)
    if (names_[entry.first] == name) return;
  added_[names_.size()] = std::move(column);
  names_.push_back(name);
  Column blank{.missingCount = head_.columns.empty() ? 0 : head_.columns[0].cells->size()};
  blank.cells->assign(blank.missingCount, missingCell());
  head_.columns.push_back(std::move(blank));
}

const Column& ExtendedTable::column(std::size_t index) const {
  return added_.contains(index) ? added_.at(index) : base_.column(index);
}

double ExtendedTable::loadedBytes() const {
  double bytes = base_.loadedBytes();
  for (const auto& entry : added_) bytes += bytesOf(entry.second);
  return bytes;
}

}  // namespace lackfit
