import { expect, test } from "vitest";
import { columnsIn, columnsRead, replacing } from "../../web/setup/expression_text.ts";
import { FormulaText } from "../../web/setup/formula_text.ts";

test("an awkward heading is backquoted, and found again", () => {
  for (const heading of ["blood pressure", "a + b", "2nd", "it`s", "x\\y", "f(x)", "a ~ b"]) {
    const text = new FormulaText("y ~ age").with(heading, "spline");
    expect(columnsIn(text)).toEqual(["y", "age", heading]);
    expect(new FormulaText(text).formOf(heading)).toBe("spline");
    expect(new FormulaText(text).without(heading)).toBe("y ~ age");
  }
});

test("a tick leaves the rest of a typed formula as it was", () => {
  const formula = new FormulaText("y ~ I(a + b) + c * d + offset(log(t)) - 1");
  expect(formula.with("e", "category")).toBe(
    "y ~ I(a + b) + c * d + offset(log(t)) - 1 + factor(e)",
  );
  expect(formula.without("c")).toBe("y ~ I(a + b) + d + offset(log(t)) - 1");
  expect([formula.uses("b"), formula.uses("log"), formula.formOf("b")]).toEqual([
    true,
    false,
    undefined,
  ]);
});

test("a dot is written out when one of its columns changes", () => {
  const formula = new FormulaText("y ~ . - c", ["y", "a", "b", "c"]);
  expect(formula.uses("c")).toBe(false);
  expect(formula.with("a", "spline")).toBe("y ~ rcs(a, 4) + b");
});

test("a predictor that becomes the outcome leaves the right side", () => {
  expect(new FormulaText("y ~ a + b").withOutcome("a")).toBe("a ~ b");
});

test("a reference level is set in every term, read back, and taken away", () => {
  const text = new FormulaText("y ~ race * age + race:sex").withReference("race", 'a "b"', "plain");
  const race = 'relevel(factor(race), ref = "a \\"b\\"")';
  expect(text).toBe(`y ~ ${race} * age + ${race}:sex`);
  expect(new FormulaText(text).referenceOf("race")).toBe('a "b"');
  expect(new FormulaText(text).withReference("race", "", "plain")).toBe(
    "y ~ race * age + race:sex",
  );
  expect(new FormulaText("y ~ relevel(g, 'b')").formOf("g")).toBe("category");
});

test("arguments, packages and operators are not taken for columns", () => {
  const formula =
    'y ~ splines::ns(age, df = 3) + poly(x, 2, raw = T) + I(g %in% c("a")) + I(T == 1)';
  expect(columnsIn(formula)).toEqual(["y", "age", "x", "g", "T"]);
});

test("an equation's name is replaced wherever it is a column, and nowhere else", () => {
  const equation = 'logit(p) = −2 + 0.1 × age + log(age) + ages + (g == "age")';
  expect(columnsRead(equation)).toEqual(["age", "ages", "g"]);
  expect(replacing(equation, "age", "`Age, y`")).toBe(
    'logit(p) = −2 + 0.1 × `Age, y` + log(`Age, y`) + ages + (g == "age")',
  );
});
