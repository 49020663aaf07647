#include "fit/model_matrix.hpp"

#include "base/limits.hpp"
#include "base/wording.hpp"

namespace lackfit {
namespace {

// R codes a factor by contrasts where the term without it is empty or lies within an earlier term.
bool marginIsPresent(const Formula& formula, std::size_t position, std::size_t variable) {
  Term margin = formula.terms[position];
  std::erase(margin, variable);
  const auto holdsMargin = [&](const Term& term) {
    return std::includes(term.begin(), term.end(), margin.begin(), margin.end());
  };
  return margin.empty() ||
         std::any_of(formula.terms.begin(),
                     formula.terms.begin() + static_cast<std::ptrdiff_t>(position), holdsMargin);
}

class MatrixBuilder {
 public:
  MatrixBuilder(const Formula& formula, const Dataset& dataset)
      : formula_(formula),
        dataset_(dataset),
        evaluator_(formula.text, dataset),
        constantSpanned_(formula.intercept) {}

  ModelMatrix build() {
    matrix_ =
        formula_.intercept ? interceptMatrix(dataset_.rows) : ModelMatrix{.rows = dataset_.rows};
    matrix_.bases.resize(formula_.variables.size());
    for (std::size_t term = 0; term < formula_.terms.size(); ++term) addTerm(term);
    for (const Expression& offset : formula_.offsets) {
      addOffset(*evaluator_.numbers(offset));
      matrix_.writtenOffset.push_back({1, evaluator_.written(offset)});
    }
    if (matrix_.columns.empty()) {
      refuseFormula(formula_.text, 0,
                    "it leaves nothing to fit. Keep the intercept, or add a predictor.");
    }
    return std::move(matrix_);
  }

 private:
  const Basis& basis(std::size_t variable) {
    Basis& known = matrix_.bases[variable];
    if (!known.names.empty()) return known;
    const Expression& expression = formula_.variables[variable];
    if (expression.kind != Expression::Kind::name) {
      computedBytes_ += 8.0 * static_cast<double>(dataset_.rows);
      limits::checkMemory(2 * computedBytes_, "The formula's computed terms");
    }
    known = basisOf(expression, evaluator_);
    return known;
  }

  void addTerm(std::size_t term) {
    std::vector<ModelColumn> products(1);
    for (const std::size_t variable : formula_.terms[term]) {
      const std::vector<std::string>& names = basis(variable).names;
      std::size_t first = 0;
      if (basis(variable).factor) {
        // A factor of one level keeps its column, so that it is named as aliased.
        if (constantSpanned_ && names.size() > 1 && marginIsPresent(formula_, term, variable))
          first = 1;
        constantSpanned_ = true;
      }
      if (matrix_.columns.size() + products.size() * (names.size() - first) > limits::parameters)
        refuseAt(variable);
      std::vector<ModelColumn> extended;
      for (std::size_t column = first; column < names.size(); ++column) {
        for (ModelColumn product : products) {
          product.name += (product.parts.empty() ? "" : ":") + names[column];
          product.parts.push_back({variable, column});
          extended.push_back(std::move(product));
        }
      }
      products = std::move(extended);
    }
    matrix_.columns.insert(matrix_.columns.end(), products.begin(), products.end());
  }

  [[noreturn]] void refuseAt(std::size_t variable) {
    std::string cause = "The model has too many parameters once it takes in " +
                        inQuotes(labelOf(formula_.variables[variable]));
    if (basis(variable).factor)
      cause += ", a category with " + counted(basis(variable).names.size(), "level");
    refuseParameters(cause);
  }

  void addOffset(std::vector<double> values) {
    if (matrix_.offset)
      for (std::size_t row = 0; row < values.size(); ++row) values[row] += (*matrix_.offset)[row];
    matrix_.offset = shared(std::move(values));
  }

  const Formula& formula_;
  const Dataset& dataset_;
  Evaluator evaluator_;
  // Without an intercept, the first factor stands in for it with a column for every level.
  bool constantSpanned_;
  double computedBytes_ = 0;
  ModelMatrix matrix_;
};

}  // namespace

ModelMatrix modelMatrixOf(const Formula& formula, const Dataset& dataset) {
  return MatrixBuilder(formula, dataset).build();
}

ModelMatrix interceptMatrix(std::size_t rows) {
  return {.rows = rows, .columns = {{.name = "(Intercept)"}}};
}

ModelMatrix withBasis(ModelMatrix matrix, Basis basis, std::size_t first) {
  for (std::size_t column = first; column < basis.names.size(); ++column)
    matrix.columns.push_back({basis.names[column], {{matrix.bases.size(), column}}});
  matrix.bases.push_back(std::move(basis));
  return matrix;
}

ModelMatrix pick(ModelMatrix matrix, const Rows& rows) {
  matrix.rows = rows.size();
  matrix.offset = pick(matrix.offset, rows);
  for (Basis& basis : matrix.bases) {
    basis.numbers = pick(basis.numbers, rows);
    basis.factor = pick(basis.factor, rows);
  }
  return matrix;
}

const double* plainColumn(const ModelMatrix& matrix, std::size_t column) {
  const std::vector<ModelColumn::Part>& parts = matrix.columns[column].parts;
  if (parts.size() != 1) return nullptr;
  const Basis& basis = matrix.bases[parts[0].basis];
  return basis.numbers && isPlain(basis, parts[0].column) ? basis.numbers->data() : nullptr;
}

StripView columnAt(const ModelMatrix& matrix, std::size_t column, RowRange range, Strip& room) {
  const std::vector<ModelColumn::Part>& parts = matrix.columns[column].parts;
  if (parts.empty()) return viewStrip({}, {0, tileRows}, room);
  StripView values = columnAt(matrix.bases[parts[0].basis], parts[0].column, range, room);
  for (std::size_t i = 1; i < parts.size(); ++i) {
    Strip factor;
    multiply(values, columnAt(matrix.bases[parts[i].basis], parts[i].column, range, factor), room);
    values = room;
  }
  return values;
}

}  // namespace lackfit
