#pragma once

#include <map>

#include "table/table.hpp"

namespace lackfit {

// A table with further columns, worked out from its own.
class ExtendedTable : public Table {
 public:
  explicit ExtendedTable(const Table& base)
      : base_(base), names_(base.names()), head_(base.head()) {}

  // Once for each name.
  void add(const std::string& name, Column column);

  Dialect dialect() const override { return base_.dialect(); }
  const std::vector<std::string>& names() const override { return names_; }
  const Head& head() const override { return head_; }
  // Nothing is to be guessed or suggested from an added column.
  bool isRowNames(std::size_t column) const override {
    return added_.contains(column) || base_.isRowNames(column);
  }
  std::size_t rows() const override { return base_.rows(); }
  std::shared_ptr<const LineMap> lines() const override { return base_.lines(); }
  const Column& column(std::size_t index) const override;
  double loadedBytes() const override;
  Remarks remarks() const override { return base_.remarks(); }

  void describeHeadings(std::string_view name, RefusalDetail& refusal) const override {
    base_.describeHeadings(name, refusal);
  }

 private:
  const Table& base_;
  std::vector<std::string> names_;
  Head head_;
  std::map<std::size_t, Column> added_;
};

}  // namespace lackfit
