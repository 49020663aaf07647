#include "formula/call.hpp"

#include "base/wording.hpp"

namespace lackfit {
namespace {

std::vector<std::string_view> wordsOf(std::string_view text) {
  std::vector<std::string_view> words;
  for (std::size_t at = 0; at < text.size(); at += words.back().size() + 1)
    words.push_back(text.substr(at, text.find(' ', at) - at));
  return words;
}

}  // namespace

Call::Call(const Expression& node, std::string_view parameters, const Evaluator& evaluator)
    : node_(node), evaluator_(evaluator) {
  std::vector<std::string_view> open = wordsOf(parameters);
  const auto take = [&](std::vector<std::string_view>::iterator parameter,
                        const Expression& argument) {
    if (parameter == open.end()) {
      std::vector<std::string> all;
      for (const std::string_view name : wordsOf(parameters))
        all.emplace_back(name == "..." ? "values without names" : name);
      const bool mayCompare = !argument.lead.empty() && &argument == node.operands.data();
      evaluator.refuse(argument, "this argument does not fit " + node.text + ", which takes " +
                                     listed(all) + "." +
                                     (mayCompare ? " To compare, write ==." : ""));
    }
    given_[*parameter] = &argument;
    open.erase(parameter);
  };
  for (const Expression& argument : node.operands) {
    if (argument.lead.empty()) continue;
    take(std::find_if(open.begin(), open.end(),
                      [&](std::string_view name) { return name.starts_with(argument.lead); }),
         argument);
  }
  for (const Expression& argument : node.operands) {
    if (!argument.lead.empty()) continue;
    if (parameters.starts_with("...")) {
      unnamed_.push_back(&argument);
    } else {
      take(open.begin(), argument);
    }
  }
  if (parameters.starts_with("...")) {
    if (unnamed_.empty()) refuse(node.text + " needs an argument without a name.");
    given_["x"] = unnamed_[0];
  }
}

const Expression& Call::operator[](std::string_view name) const {
  if (!has(name)) refuse(node_.text + " needs its argument " + inQuotes(name) + ".");
  return *given_.at(name);
}

Value Call::constants(std::string_view name) const {
  Value constants = value(name);
  if (constants.perRow)
    refuse(name, "the argument " + inQuotes(name) + " must be the same for every row.");
  return constants;
}

std::vector<double> Call::numbers(std::string_view name) const {
  std::vector<double> numbers = *evaluator_.asNumbers(constants(name), (*this)[name]).numbers;
  if (anyOf(numbers, [](double x) { return std::isnan(x); }))
    refuse(name, "the argument " + inQuotes(name) + " is undefined.");
  return numbers;
}

double Call::number(std::string_view name) const {
  const std::vector<double> all = numbers(name);
  if (all.size() != 1) refuse(name, "the argument " + inQuotes(name) + " takes one value.");
  return all[0];
}

int Call::whole(std::string_view name, int least, int most, const std::string& meaning) const {
  const double given = number(name);
  if (given != std::floor(given) || given < least || given > most) {
    refuse(name, meaning + " must be a whole number from " + std::to_string(least) + " to " +
                     std::to_string(most) + ".");
  }
  return static_cast<int>(given);
}

Observed observedIn(const Call& call) {
  const Value x = call.numeric("x");
  Observed observed;
  for (std::size_t i = 0; i < sizeOf(x); ++i) {
    const double count = x.perRow ? trialsOf(call.evaluator().dataset(), i) : 1;
    if (!std::isfinite((*x.numbers)[i]) || count == 0) continue;
    observed.values.push_back((*x.numbers)[i]);
    observed.counts.push_back(count);
    observed.n += count;
  }
  if (observed.values.empty())
    call.refuse("x", labelOf(call["x"]) + " has no finite value in any row.");
  return observed;
}

}  // namespace lackfit
