#pragma once

#include "formula/evaluate.hpp"

namespace lackfit {

// A call's arguments, matched to its function's parameters as in R: by name, or the start of one,
// and then by position.
class Call {
 public:
  // The parameters have spaces between. If the first is "...", it takes every unnamed argument.
  Call(const Expression& node, std::string_view parameters, const Evaluator& evaluator);

  const Expression& node() const { return node_; }
  const Evaluator& evaluator() const { return evaluator_; }
  const std::vector<const Expression*>& unnamed() const { return unnamed_; }

  bool has(std::string_view name) const { return given_.contains(name); }
  // These refuse an argument that is lacking, or of another kind.
  const Expression& operator[](std::string_view name) const;
  Value value(std::string_view name) const { return evaluator_.value((*this)[name]); }
  Value numeric(std::string_view name) const { return evaluator_.numeric((*this)[name]); }
  Value constants(std::string_view name) const;
  std::vector<double> numbers(std::string_view name) const;
  double number(std::string_view name) const;
  bool flag(std::string_view name, bool otherwise) const {
    return has(name) ? number(name) != 0 : otherwise;
  }
  int whole(std::string_view name, int least, int most, const std::string& meaning) const;

  [[noreturn]] void refuse(const std::string& message) const { evaluator_.refuse(node_, message); }
  [[noreturn]] void refuse(std::string_view name, const std::string& message) const {
    evaluator_.refuse((*this)[name], message);
  }

 private:
  const Expression& node_;
  const Evaluator& evaluator_;
  std::map<std::string_view, const Expression*> given_;
  std::vector<const Expression*> unnamed_;
};

// The finite values of a call's x, each with the number of cases that it stands for.
struct Observed {
  std::vector<double> values;
  std::vector<double> counts;
  double n = 0;
};
Observed observedIn(const Call& call);

}  // namespace lackfit
