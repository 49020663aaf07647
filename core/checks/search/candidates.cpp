#include "checks/search/candidates.hpp"

#include <set>

#include "numeric/kernels.hpp"
#include "numeric/logistic.hpp"
#include "sample/bins.hpp"

namespace lackfit {
namespace {

constexpr std::size_t pairedTerms = 30;
// Empty cells can bring more columns than this down to `mostAddedDf`, but hardly ever do.
constexpr std::size_t mostColumns = 48;
constexpr int bendKnots = 4;

using Parts = std::vector<std::size_t>;

Parts addParts(CandidateList& list, Basis basis, std::size_t first = 0) {
  Parts parts(basis.names.size() - first);
  std::iota(parts.begin(), parts.end(), list.parts.columns.size());
  list.parts = withBasis(std::move(list.parts), std::move(basis), first);
  return parts;
}

void addCandidate(CandidateList& list, Candidate candidate, const Parts& left,
                  const Parts& right = {0}) {
  for (const std::size_t a : left)
    for (const std::size_t b : right) candidate.products.push_back({a, b});
  list.candidates.push_back(std::move(candidate));
}

bool canBend(const std::vector<double>& values) { return !fewValuesIn(values, 4); }

// The knots pass over the rows in which `lacks` is 1.
Basis bendBasis(const CandidateList& list, const Numbers& x, std::vector<double> lacks = {}) {
  const Outcomes& counts =
      list.base.sampling != nullptr ? list.base.sampling->counts() : list.base.outcomes;
  for (std::size_t row = 0; row < lacks.size(); ++row)
    lacks[row] = (1 - lacks[row]) * trialsOf(counts, row);
  return splineBasis("x", x,
                     splineOver(*x, lacks.empty() ? spanOf(counts.trials) : lacks, bendKnots));
}

// Any one value serves in place of the missing, as they have their own indicator, which is
// returned.
std::vector<double> fillMissing(Variable& column) {
  if (missingCountOf(column) == 0) return {};
  if (column.factor) {
    Factor filled = *column.factor;
    std::replace(filled.codes.begin(), filled.codes.end(), noLevel,
                 static_cast<std::uint32_t>(filled.levels.size()));
    filled.levels.emplace_back("missing");
    column.factor = shared(std::move(filled));
    return {};
  }
  std::vector<double> filled = *column.numbers;
  std::vector<double> lacks(filled.size());
  const double least = std::min(extremesOf(filled).least, 1e300);
  for (std::size_t row = 0; row < filled.size(); ++row) {
    lacks[row] = isMissing(filled[row]) ? 1 : 0;
    if (lacks[row] > 0) filled[row] = least;
  }
  column.numbers = shared(std::move(filled));
  return lacks;
}

// Products of centred columns keep their digits, and span the same if the base has a constant.
Basis lineBasis(const Numbers& x, bool centred) {
  double sum = 0;
  double count = 0;
  const std::size_t stride = strideFor(x->size(), 4096);
  for (std::size_t row = 0; row < x->size(); row += stride, ++count) sum += (*x)[row];
  const double centre = centred ? sum / count : 0;
  double reach = 0;
  for (std::size_t row = 0; row < x->size(); row += stride)
    reach = std::max(reach, std::abs((*x)[row] - centre));
  const double scale = std::isnormal(reach) ? 1 / reach : 1;
  return {.names = {"x"},
          .numbers = x,
          .transform = [=](std::size_t, StripView numbers,
                           Strip& values) { standardize(numbers, centre, scale, values); },
          .startsPlain = false};
}

Basis stukelBasis(Numbers probabilities) {
  const auto transform = [](std::size_t column, StripView p, Strip& values) {
    Strip logits;
    Strip other;
    logitOf(p, logits);
    stukelColumns(logits, column == 0 ? values : other, column == 0 ? other : values);
  };
  return {.names = {"upper", "lower"},
          .numbers = std::move(probabilities),
          .transform = transform,
          .startsPlain = false};
}

void addColumnsRead(const Expression& node, const Dataset& dataset,
                    std::vector<const Variable*>& read) {
  for (const Variable& predictor : dataset.predictors) {
    if (node.kind == Expression::Kind::name && predictor.name == node.text)
      addOnce(read, &predictor);
  }
  for (const Expression& operand : node.operands) addColumnsRead(operand, dataset, read);
}

struct MainEffect {
  std::size_t variable = 0;
  const Basis* basis = nullptr;
  std::vector<std::string> columns{};
  // In the file's own units, where it reads one column.
  Variable along{};
};

std::vector<MainEffect> mainEffectsOf(const Formula& formula, const Dataset& dataset,
                                      const ModelMatrix& matrix) {
  std::vector<MainEffect> effects;
  for (const Term& term : formula.terms) {
    if (term.size() != 1) continue;
    const Basis& basis = matrix.bases[term[0]];
    const Expression& expression = formula.variables[term[0]];
    MainEffect effect{term[0], &basis, {}, {labelOf(expression), basis.numbers, basis.factor}};
    std::vector<const Variable*> read;
    addColumnsRead(expression, dataset, read);
    for (const Variable* column : read) effect.columns.push_back(column->name);
    const bool isComparison = basis.factor && basis.factor->levels.front() == "FALSE" &&
                              expression.kind != Expression::Kind::name;
    if (read.size() == 1 && !isComparison) {
      effect.along.name = read[0]->name;
      if (basis.numbers && read[0]->numbers) effect.along.numbers = read[0]->numbers;
    }
    effects.push_back(std::move(effect));
  }
  return effects;
}

void addInteractions(CandidateList& list, const std::vector<MainEffect>& effects,
                     bool spansConstant) {
  std::vector<Parts> parts;
  for (std::size_t k = 0; k < std::min(effects.size(), pairedTerms); ++k) {
    const Basis& basis = *effects[k].basis;
    parts.push_back(basis.factor ? addParts(list, basis, 1)
                                 : addParts(list, lineBasis(basis.numbers, spansConstant)));
  }
  for (std::size_t a = 0; a < effects.size(); ++a) {
    for (std::size_t b = a + 1; b < effects.size(); ++b) {
      std::vector<std::string> columns = effects[a].columns;
      for (const std::string& column : effects[b].columns) addOnce(columns, column);
      if (columns.size() < 2) continue;
      if (b >= pairedTerms || parts[a].size() * parts[b].size() > mostColumns) {
        ++list.unchecked;
        continue;
      }
      addCandidate(list,
                   {FaultKind::interaction,
                    columns,
                    {effects[a].variable, effects[b].variable},
                    {effects[a].along, effects[b].along}},
                   parts[a], parts[b]);
    }
  }
}

}  // namespace

CandidateList noCandidates(Base base) {
  const std::size_t rows = rowsOf(base.outcomes);
  return {std::move(base), interceptMatrix(rows)};
}

void addFormulaCandidates(CandidateList& list, const Formula& formula, const Dataset& dataset,
                          bool spansConstant) {
  const std::vector<MainEffect> effects =
      mainEffectsOf(formula, dataset, list.base.design->matrix());
  for (const auto& [variable, basis, columns, along] : effects) {
    if (basis->factor || basis->names.size() != 1 || !canBend(*basis->numbers)) continue;
    addCandidate(list,
                 {.kind = FaultKind::bend,
                  .columns = columns,
                  .variables = {variable},
                  .along = {along},
                  .term = labelOf(formula.variables[variable])},
                 addParts(list, bendBasis(list, basis->numbers), 1));
  }
  addInteractions(list, effects, spansConstant);
  addCandidate(list, {FaultKind::link}, addParts(list, stukelBasis(list.base.probabilities)));
}

void addRecalibration(CandidateList& list, std::optional<double> knownDrop) {
  const auto toLogits = [](std::size_t, StripView p, Strip& logits) { logitOf(p, logits); };
  const Parts logit = addParts(list, {.names = {"logit"},
                                      .numbers = list.base.probabilities,
                                      .transform = toLogits,
                                      .startsPlain = false});
  addCandidate(list, {.kind = FaultKind::recalibration, .knownDrop = knownDrop}, {0, logit[0]});
}

void addWithColumns(CandidateList& list, Candidate candidate, const std::vector<Numbers>& columns) {
  Parts parts;
  for (const Numbers& column : columns)
    parts.push_back(addParts(list, {.names = {"x"}, .numbers = column})[0]);
  addCandidate(list, std::move(candidate), parts);
}

void addEffect(CandidateList& list, const Variable& given, bool isForeign, std::size_t mostLevels) {
  if (given.factor && given.factor->levels.size() > mostLevels) {
    ++list.unchecked;
    return;
  }
  Variable column = given;
  const std::vector<double> lacks = fillMissing(column);
  Parts parts = column.factor ? addParts(list, indicatorBasis(column.factor), 1)
                              : addParts(list, lineBasis(column.numbers, true));
  if (!column.factor && canBend(*column.numbers))
    append(parts, addParts(list, bendBasis(list, column.numbers, lacks), 1));
  if (!lacks.empty())
    parts.push_back(addParts(list, {.names = {"missing"}, .numbers = shared(lacks)})[0]);
  addCandidate(list, {FaultKind::effect, {column.name}, {}, {given}}, parts);
  if (isForeign) list.candidates.back().foreign = {column.name};
}

std::optional<Variable> cellsOf(const Variable& classes, const Variable& subgroups) {
  constexpr std::size_t mostCells = 20'000;
  const Factor& inner = *classes.factor;
  const Factor& outer = *subgroups.factor;
  if (inner.levels.size() * outer.levels.size() > mostCells) return std::nullopt;
  Factor cells{.codes = outer.codes};
  for (const std::string& subgroup : outer.levels) {
    for (const std::string& level : inner.levels)
      cells.levels.push_back(level + " (" + subgroups.name + " " + subgroup + ")");
  }
  for (std::size_t row = 0; row < cells.codes.size(); ++row) {
    if (cells.codes[row] != noLevel)
      cells.codes[row] =
          static_cast<std::uint32_t>(cells.codes[row] * inner.levels.size() + inner.codes[row]);
  }
  return Variable{classes.name, nullptr, shared(std::move(cells))};
}

void addLevels(CandidateList& list, const Grouped& grouped) {
  for (std::uint32_t level = 0; level < grouped.factor.factor->levels.size(); ++level)
    list.candidates.push_back({FaultKind::level, grouped.columns, {}, {grouped.factor}, {}, level});
}

}  // namespace lackfit
