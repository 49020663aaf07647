#include "fit/figures.hpp"

namespace lackfit {
namespace {

constexpr std::size_t mostAddends = 5000;

// Like terms are collected, in the order in which they first came.
class Collector {
 public:
  void add(const Addend& addend) {
    const auto [entry, isNew] = places_.try_emplace(addend.text, sum_.size());
    if (isNew) sum_.push_back({0, addend.text});
    sum_[entry->second].weight += addend.weight;
  }

  const WrittenSum& sum() const { return sum_; }

 private:
  WrittenSum sum_;
  std::map<std::string, std::size_t> places_;
};

WrittenSum productOf(const WrittenSum& left, const WrittenSum& right) {
  WrittenSum product;
  for (const Addend& a : left) {
    for (const Addend& b : right) {
      if (product.size() > mostAddends) return product;
      if (b.weight == 0) continue;
      product.push_back(
          {a.weight * b.weight, a.text + (a.text.empty() || b.text.empty() ? "" : " * ") + b.text});
    }
  }
  return product;
}

Result<std::string> textOf(const WrittenSum& sum) {
  std::string text;
  for (const auto& [weight, factors] : sum) {
    if (!std::isfinite(weight))
      return Unavailable{"A coefficient is too large to write. Rescale its columns."};
    if (weight == 0) continue;
    if (!text.empty() || weight < 0) text += text.empty() ? "-" : (weight < 0 ? " - " : " + ");
    const std::string size = writtenNumber(std::abs(weight));
    text += factors.empty() ? size : (size == "1" ? factors : size + " * " + factors);
  }
  return "logit(p) = " + (text.empty() ? "0" : text);
}

}  // namespace

Result<std::string> equationOf(const Design& design, const Vector& estimate) {
  const ModelMatrix& matrix = design.matrix();
  const Matrix toOriginal = design.toOriginal();
  Collector collector;
  collector.add({0});
  std::size_t kept = 0;
  for (const ModelColumn& column : matrix.columns) {
    // An aliased column has no coefficient. Two columns may share a name, but not its address.
    if (kept == design.rank() || &column.name != &design.nameOf(kept)) continue;
    WrittenSum sum{{toOriginal.row(indexOf(kept++)).dot(estimate)}};
    for (const ModelColumn::Part& part : column.parts)
      sum = productOf(sum, matrix.bases[part.basis].written(part.column));
    for (const Addend& addend : sum) collector.add(addend);
    if (sum.size() > mostAddends || collector.sum().size() > mostAddends)
      return Unavailable{"Written out, this model has over 5,000 terms."};
  }
  for (const Addend& addend : matrix.writtenOffset) collector.add(addend);
  return textOf(collector.sum());
}

}  // namespace lackfit
