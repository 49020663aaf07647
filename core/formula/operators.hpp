#pragma once

#include "formula/evaluate.hpp"

namespace lackfit {

Value valueOfUnary(const Expression& node, const Evaluator& evaluator);
Value valueOfChain(const Expression& chain, const Evaluator& evaluator);

// As `combined`, but it refuses lists whose lengths do not go together.
Value paired(const Value& left, const Value& right, double (*of)(double, double),
             const Expression& node, const Evaluator& evaluator);

// For each of the constants, the level of the factor that it names, or −1. A formula and a
// condition refuse text that looks mistyped.
std::vector<double> levelsNamed(const Factor& factor, const Value& constants,
                                const Expression& node, const Evaluator& evaluator);

// From `from` towards `to`.
Value sequenceOf(double from, double to, double step, const Expression& node,
                 const Evaluator& evaluator);

}  // namespace lackfit
