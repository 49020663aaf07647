import { describe, expect, test } from "vitest";
import { analyze, type Options } from "../../../wasm/index.ts";
import { dataText } from "../support/paths.ts";
import { refusalOn, withRemedy } from "../support/refusals.ts";

/** From R's glm, by tests/reference/formulas.R. */
interface Form {
  formula: string;
  where?: string;
  n: number;
  logLik: number;
  terms?: string[];
  estimates?: number[];
}

const visits = dataText("visits.csv");
const reportOn = (options: Options, table = visits) =>
  analyze(table, { search: "off", ...options });
const codesOf = ({ notes }) => notes.map(({ code }) => code);

describe("as R's glm", () => {
  for (const { formula, where, ...wanted } of JSON.parse(dataText("forms.json")) as Form[]) {
    test(where ?? formula, async () => {
      const { data, models } = await reportOn({ formula, where });
      const { logLik, coefficients } = models[0].fit;
      expect(data.n).toBe(wanted.n);
      expect(logLik).toBeCloseTo(wanted.logLik, 6);
      if (wanted.terms) expect(coefficients.map(({ term }) => term)).toEqual(wanted.terms);
      wanted.estimates?.forEach((estimate, k) => {
        expect(coefficients[k].estimate).toBeCloseTo(estimate, 5);
      });
    });
  }
});

test.each([
  ["y ~ ns(age, knots = c(10, 60))", /knots must lie between/],
  ["y ~ ns(age, df = 0)", /df must be a whole number from 1/],
  ["y ~ ns(age, df = x)", /same for every row/],
  ["y ~ rcs(age, c(50, 60))", /three knots/],
  ["y ~ log(ns(age, 3))", /cannot stand inside a calculation/],
  ["y ~ cut(age)", /needs its argument "breaks"/],
  ["y ~ cut(k, c(0, 2, 2, 4))", /2 comes twice/],
  ['y ~ cut(age, c(0, 60, 120), labels = "old")', /each of the 2 levels/],
  ['y ~ relevel(factor(g), ref = "Mid")', /no row has the value "Mid"/],
  ['y ~ factor(g, levels = c("Low", "mid", "high"))', /no row has the value "Low"/],
  ["y ~ I(k == c(1, 2))", /use %in%/],
  ["y ~ I(bmi == NA)", /is\.na/],
  ['y ~ I(g > "low")', /holds text/],
  ["y ~ I(sex == 1)", /no row has the value "1"/],
  ["y ~ as.numeric(g)", /holds text/],
  ['y ~ ifelse(sex = "M", 1, 0)', /To compare, write ==/],
  ["y ~ ifelse(x < 0, log(x), 0)", /log\(x\) is undefined on line/],
  ["y ~ I(sqrt(x) > 1)", /sqrt\(x\) is undefined on line/],
  ["y ~ I(1:1e9)", /within 1,000 steps/],
  ["cbind(hits, hits - total) ~ x", /negative|between 0 and/],
  ["cbind(hits) ~ x", /cbind takes/],
  ["1 ~ x", /must come from a column/],
  ["log(x) ~ age", /log\(x\) is undefined on line/],
])("%s is refused", async (formula, cause) => {
  expect((await refusalOn(visits, { formula })).message).toMatch(cause);
});

test("rows outside a cut are counted under it", async () => {
  const outside = visits
    .trim()
    .split("\n")
    .slice(1)
    .filter((row) => Number.parseFloat(row) <= 50).length;
  const { data } = await reportOn({ formula: "y ~ cut(age, c(50, 60, Inf))" });
  expect(data.missing).toEqual([{ column: "cut(age, c(50, 60, Inf))", rows: outside }]);
});

test("rows that are kept though they lack a value are noted", async () => {
  expect(codesOf(await reportOn({ formula: 'y ~ I(ward %in% "east")' }))).toContain("missing-kept");
  const { data } = await reportOn({ formula: "y ~ is.na(ward) + I(bmi > 30 & bmi < 40)" });
  expect(data.missing).toEqual([{ column: "bmi", rows: 60 }]);
});

test("a dot leaves out the columns on the left", async () => {
  const table = "x,k,n\n1,2,9\n2,3,8\n3,6,9\n4,6,7\n";
  const { models } = await reportOn({ formula: "cbind(k, n - k) ~ ." }, table);
  expect(models[0].fit.coefficients.map(({ term }) => term)).toEqual(["(Intercept)", "x"]);
});

test("summaries and knots are those of the rows written out", async () => {
  const [head, ...rows] = visits.trim().split("\n");
  const writtenOut = [head, ...rows.flatMap((row) => Array(Number(row.split(",")[3])).fill(row))];
  const formula = "y ~ ns(age, 3) + scale(x) + I(crp > median(crp)) + cut(p, 3)";
  const counted = (await reportOn({ formula, freq: "k" })).models[0].fit;
  const plain = (await reportOn({ formula }, writtenOut.join("\n"))).models[0].fit;
  plain.coefficients.forEach(({ estimate }, k) => {
    expect(counted.coefficients[k].estimate).toBeCloseTo(estimate, 8);
  });
});

test.each(["I(stage > 0) ~ x", "cbind(hits, misses) ~ x", 'factor(status, c("well", "ill")) ~ x'])(
  "the settings of %s repeat its fit",
  async (formula) => {
    const first = await reportOn({ formula });
    const { version: _, defaulted: __, ...settings } = first.settings;
    expect((await reportOn(settings)).models[0].fit).toEqual(first.models[0].fit);
  },
);

test("models with different outcomes share their rows", async () => {
  const { data, models } = await reportOn({ formula: ["y ~ x", "bmi > 30 ~ x"] });
  expect([data.n, models.length]).toEqual([440, 2]);
});

test("a doubled heading is named by its number", async () => {
  const table = visits.replace("age,x,", "x,x,");
  const options = { formula: "y ~ x + k" };
  const { remedies } = await refusalOn(table, options);
  const second = await reportOn(withRemedy(options, remedies[1]), table);
  expect(second.settings.formula).toEqual(["y ~ `2` + k"]);
  expect(second.models[0].fit.logLik).toBe((await reportOn(options)).models[0].fit.logLik);
});

test("a column called T is still a column", async () => {
  const table = visits.replace("age,", "T,");
  const { models } = await reportOn({ formula: "y ~ poly(T, 2, raw = T)" }, table);
  const plain = await reportOn({ formula: "y ~ age + I(age^2)" });
  expect(models[0].fit.logLik).toBeCloseTo(plain.models[0].fit.logLik, 8);
});

describe("where", () => {
  const table =
    "y,p,age,n\n0,0.2,40,1\n1,0.7,,1\n1,0.6,55,1\n0,,60,1\n0,0.3,70,0\n0,0.4,80,2\n1,,30,1\n";

  test("counts the rows left out by reason", async () => {
    const report = await reportOn(
      { outcome: "y", prob: "p", freq: "n", where: "age >= 50" },
      table,
    );
    expect(report.data).toMatchObject({
      rowsRead: 7,
      where: { excluded: 2, undecided: 1 },
      rowsDropped: 1,
      missing: [{ column: "p", rows: 1 }],
      rowsEmpty: 1,
      n: 3,
    });
    expect(codesOf(report)).toContain("rows-excluded");
  });

  test("spares the other rows every check", async () => {
    expect((await reportOn({ formula: "y ~ log(x)", where: "x > 0" })).data.n).toBeLessThan(500);
    const coded = await reportOn({ where: "y != 9" }, "y,p\n0,0.2\n1,0.7\n9,-1\n1,0.4\n0,0.5\n");
    expect(coded.data.n).toBe(4);
  });

  test.each([
    ["age", /true or false/],
    ["age > 200", /holds in none of the 500 rows/],
    ['sex == "f"', /no row has the value "f"/],
    ["40 < age < 60", /cannot be chained/],
    ["seen > 2020-01-01", /date goes in quotation marks/],
    ['age > "2020-01-01"', /numbers, not dates/],
    ["agee > 50", /In the condition.*Did you mean "age"/],
    ["", /ends where/],
  ])("refuses %j", async (where, cause) => {
    expect((await refusalOn(visits, { formula: "y ~ x", where })).message).toMatch(cause);
  });

  test("offers quotation marks for a bare value", async () => {
    const { remedies } = await refusalOn(visits, { formula: "y ~ x", where: "g == mid" });
    expect(remedies[0].options).toEqual({ where: 'g == "mid"' });
  });
});

test.each<[Options, string]>([
  [{ outcome: "y", prob: "p", firth: true }, "firth"],
  [{ formula: "stage ~ x", family: "ordinal", firth: true }, "firth"],
  [{ formula: "y ~ x", weight: "k", firth: true }, "firth"],
  [{ outcome: "y", prob: "p", validate: 20 }, "validate"],
  [{ formula: "y ~ x", risks: "1=2%" }, "risks"],
  [{ formula: "cbind(hits, misses) ~ x", trials: "k" }, "trials"],
  [{ outcome: "y", equation: "x", family: "nominal" }, "family"],
])("options at odds have a remedy that works: %j", async (options, removed) => {
  const { code, remedies } = await refusalOn(visits, options);
  expect([code, remedies[0].options]).toEqual(["conflicting-options", { [removed]: null }]);
  expect((await reportOn(withRemedy(options, remedies[0]))).models).toHaveLength(1);
});
