import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createEngine } from "../../../wasm/engine/session.ts";
import { analyze, type Options } from "../../../wasm/index.ts";
import { dataText } from "../support/paths.ts";
import { refusalOn, withRemedy } from "../support/refusals.ts";
import { logistic } from "../support/tables.ts";

const cohort = dataText("cohort.csv");
const people = cohort
  .trim()
  .split("\n")
  .slice(1)
  .map((line) => line.split(","))
  .map(([age, creat, sex, , points, died]) => ({
    age: +age,
    creat: +creat,
    male: +(sex === "M"),
    points: +points,
    died: +died,
  }));
type Person = (typeof people)[number];

const published = '-4.9 + 0.06*age + 0.8*log(creat) + 0.35*(sex == "M")';
const logitOf = ({ age, creat, male }: Person) =>
  -4.9 + 0.06 * age + 0.8 * Math.log(creat) + 0.35 * male;
const reportOn = (options: Options, table = cohort) =>
  analyze(table, { outcome: "died", search: "off", ...options });
const codesOf = ({ notes }) => notes.map(({ code }) => code);

async function rowsOf(table: string, options: Options): Promise<Record<string, number[]>> {
  const engine = await createEngine();
  await engine.setInput(table);
  await engine.analyze({ search: "off", ...options });
  const [headings, ...rows] = (await engine.rowsCsv(options, 0, 1000))
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  return Object.fromEntries(
    headings.map((heading, k) => [heading, rows.map((row) => Number(row[k]))]),
  );
}

function expectClose(actual: number[], wanted: number[], room = 1e-9) {
  expect(actual).toHaveLength(wanted.length);
  expect(Math.max(...actual.map((value, row) => Math.abs(value - wanted[row])))).toBeLessThan(room);
}

describe("an equation", () => {
  test.each([
    published,
    'logit(p) = −4.9 + 0.06 × age + 0.8 × ln(creat) + 0.35 × (sex = "M")',
    "Logit P(death=1) = ln[p/(1–p)] = –4·9 + 0·06·age + 0·8·Ln(creat) + 0·35·(sex == “M”).",
    "LP = -4.9 + 0.06 age + 0.8 log(creat) + 0.35(sex == 'M')",
    "z = -4.9 + 0.06age + (0.8 x log(creat)) + 0.35 x [sex ≠ 'F']",
    'died ~ −4.9\u00a0+ 6e−2*AGE + 8 × 10^−1 × log(creat) + ifelse(sex == "M", 0.35, 0)',
    `p = 1 / (1 + exp(-(${published})))`,
    `exp(${published}) / {1 + exp(${published})}`,
    `Risk = 100 / (1 + e^−z), where z = ${published}`,
    `lp = ${published}; p = plogis(lp)`,
    `Logistic EuroSCORE = 1 / (1 + exp(-(${published})))`,
    `P(critical illness) = plogis(${published})`,
    `LN metastasis (%) = 100 * plogis(${published})`,
  ])("is read as it is printed: %s", async (equation) => {
    const { predicted } = await rowsOf(cohort, { outcome: "died", equation });
    expectClose(predicted, people.map(logitOf).map(logistic));
  });

  test("takes min and max row by row, and powers as they are printed", async () => {
    const equation = "-1 + 0.5 max(creat/0.9, 1)² − 0.2 min(age − 60, 0) + (age ≥ 65)";
    const logit = ({ age, creat }: Person) =>
      -1 + 0.5 * Math.max(creat / 0.9, 1) ** 2 - 0.2 * Math.min(age - 60, 0) + +(age >= 65);
    expectClose(
      (await rowsOf(cohort, { outcome: "died", equation })).predicted,
      people.map(logit).map(logistic),
    );
  });

  test("is external unless said otherwise, and shows what it read", async () => {
    const { data, models, settings } = await reportOn({ equation: published });
    const ages = people.map(({ age }) => age);
    const men = people.filter(({ male }) => male).length;
    expect([models[0].sample, settings.scale]).toEqual(["external", "logit"]);
    const [{ columns, firstRows }] = data.equations;
    expect(columns.map(({ column }) => column)).toEqual(["age", "creat", "sex"]);
    expect(columns[0]).toMatchObject({ min: Math.min(...ages), max: Math.max(...ages) });
    expect(columns[2].levels).toEqual([
      { level: "F", n: 900 - men },
      { level: "M", n: men },
    ]);
    expect(firstRows[1]).toEqual({
      line: 3,
      predicted: expect.closeTo(logistic(logitOf(people[1])), 12),
    });
    expect((await reportOn({ equation: published, sample: "development" })).models[0].sample).toBe(
      "development",
    );
  });

  test.each([
    ['-4.9 + 0.35*sex == "M"', /parentheses of its own/],
    ["-4.9 + 0.35*points = 1 + 0.06*age", /parentheses of its own/],
    ["-4.9 + 0.35*sex", /write \(sex == "M"\)/],
    ['-4.9 + 0.35*(sex == "Male")', /no row has the value "Male"/],
    ["-4.9 + 0.35*(sex == 1)", /no row has the value "1"/],
    ['0.1*(site == "site1") + 0.2*(site == "Site2")', /no row has the value "Site2"/],
    ["-4,9 + 0,06*age", /decimals with a point/],
    ["1/2 age", /operator such as \+ is missing/],
    ["0.8*LOG(creat)", /no function "LOG"/],
    ["log(points)", /log\(points\) is infinite on line/],
    ["-1 + 2*died", /cannot also be a predictor/],
    ["exp(-2 + 0.06*age)", /gives odds/],
    ["p = plogis(z), where w = age", /one part must define/],
  ])("is refused: %s", async (equation, cause) => {
    expect((await refusalOn(cohort, { outcome: "died", equation })).message).toMatch(cause);
  });

  test.each([
    ['0.1*(site == "site1") + 0.2*(site == "site9")', "absent-level"],
    ['0.1*(site == "site1") + 0.2*(site == "site2")', "unnamed-levels"],
    ["-1 + 0.06*(age - mean(age))", "own-summary"],
    ["-1 + 0.06*(age - mean(age, na.rm = TRUE))", "own-summary"],
    ["-1 + 0.8*(age > quantile(age, 0.75))", "own-summary"],
    ["-4.9 + 6*age", "extreme-equation"],
    ["0.004*age", "looks-like-probabilities"],
    ["plogis(0.01*age)", "scale-named"],
  ])("%s is noted", async (equation, code) => {
    expect(codesOf(await reportOn({ equation }))).toContain(code);
  });

  test.each(["logit(p)", "ln(p / (1 - p))", "Log-odds", "Linear predictor", "LP"])(
    "that is named %s gives log-odds, whatever its values",
    async (name) => {
      const report = await reportOn({ equation: `${name} = 0.5 * exp(-age / 50)` });
      expect(report.settings.scale).toBe("logit");
      expect(codesOf(report)).not.toContain("looks-like-probabilities");
    },
  );

  test("may name a level that the condition leaves out", async () => {
    const report = await reportOn({ equation: published, where: 'sex == "F"' });
    expect(codesOf(report)).not.toContain("absent-level");
    expect(report.data.n).toBe(people.filter(({ male }) => !male).length);
  });

  test("offers the other columns for an unknown name, and keeps the other equations", async () => {
    const options = {
      outcome: "died",
      equation: [published, "−3 + 0.04 × years + 0.001 × years²"],
    };
    const refusal = await refusalOn(cohort, options);
    expect(refusal).toMatchObject({ column: "years", position: 12, formula: options.equation[1] });
    expect(refusal.remedies.map(({ label }) => label)).toEqual(
      ["age", "creat", "sex", "site", "points"].map((name) => `Use column "${name}"`),
    );
    const { settings, models } = await reportOn(withRemedy(options, refusal.remedies[0]));
    expect(settings.equation).toEqual([published, "−3 + 0.04 × age + 0.001 × age²"]);
    expect(models.map(({ name }) => name)).toEqual(["Equation 1", "Equation 2"]);
  });

  test("that is no probability is refused on that scale, with the right one", async () => {
    const { remedies } = await refusalOn(cohort, {
      equation: published,
      outcome: "died",
      scale: "probability",
    });
    expect(remedies[0].options).toEqual({ scale: "logit" });
  });
});

describe("an equation typed as a formula", () => {
  const expectMended = async (options: Options, remedy) =>
    expectClose(
      (await rowsOf(cohort, withRemedy(options, remedy))).predicted,
      people.map(logitOf).map(logistic),
    );

  test.each([
    `died ~ ${published}`,
    `died ~ ${published.replaceAll("*", " × ").replace("-", "−")}`,
    `died ~ 1/(1 + exp(-(${published})))`,
  ])("is sent to its own option: %s", async (formula) => {
    const options = { formula, firth: true };
    await expectMended(options, (await refusalOn(cohort, options)).remedies[0]);
  });

  test.each([`died ~ I(${published})`, `died ~ plogis(${published})`])(
    "is noted where it was refitted: %s",
    async (formula) => {
      const { notes } = await reportOn({ formula });
      await expectMended(
        { formula },
        notes.find(({ code }) => code === "refitted-equation").remedies[0],
      );
    },
  );

  test.each<Options>([
    { formula: "died ~ I(age/10) + I(age + creat) + I(1.8*creat + 32)" },
    { formula: `died ~ sex + offset(${published})` },
    { formula: `died ~ I(${published})`, equation: published, sample: "external" },
  ])("is not seen in %j", async (options) => {
    expect(codesOf(await reportOn(options))).not.toContain("refitted-equation");
  });
});

describe("a points score", () => {
  test.each([
    "0=10%, 1=20%, 2-3=35%, 4+=60%",
    "≤0: 0.1, 1: 0.2, 2–3: 0.35, ≥4: 0.6",
    "<1 = 10,0 %; 1 = 20 %; 2 to 3 = 35 %; >3 = 60 %",
    "-2--1=1%\n0=10%\n1=20%\n2..3=35%\n>=4=60%\n",
  ])("takes its risks as %j", async (risks) => {
    const { predicted } = await rowsOf(cohort, { outcome: "died", prob: "points", risks });
    expectClose(
      predicted,
      people.map(({ points }) => [0.1, 0.2, 0.35, 0.35][points] ?? 0.6),
    );
  });

  test("may be grades", async () => {
    const { models } = await reportOn({ prob: "sex", risks: "F=20%, M=40%" });
    const men = people.filter(({ male }) => male).length;
    expect(models[0].sample).toBe("external");
    expect(models[0].tests.hosmerLemeshow.groups.map(({ expected }) => expected)).toEqual(
      [0.2 * (900 - men), 0.4 * men].map((total) => expect.closeTo(total, 8)),
    );
  });

  test.each([
    ["0=10%, 1=20%, 4+=60%", /no risk was given for the scores "2" and "3"/],
    ["0-2=10%, 2+=20%", /"2" falls under both "0-2" and "2\+"/],
    ["0=10, 1+=20", /needs its % sign/],
    ["0=0.5, 1+=20%", /has no percent sign/],
    ["0=<1%, 1+=20%", /one risk/],
    ["10%, 20%", /one risk/],
  ])("refuses %s", async (risks, cause) => {
    expect((await refusalOn(cohort, { outcome: "died", prob: "points", risks })).message).toMatch(
      cause,
    );
  });

  test.each([undefined, "none"])(
    "with risks %s has observed risks and an AUC, and no verdict",
    async (risks) => {
      const options = { outcome: "died", prob: "points", risks };
      const { data, models } = await reportOn(options);
      const [dead, alive] = [1, 0].map((outcome) => people.filter(({ died }) => died === outcome));
      const wins = dead.flatMap((a) => alive.map((b) => (Math.sign(a.points - b.points) + 1) / 2));
      expect(models[0].measures.auc).toMatchObject({
        estimate: expect.closeTo(wins.reduce((sum, win) => sum + win) / wins.length, 10),
      });
      const withTwo = (some: Person[]) => some.filter(({ points }) => points === 2).length;
      expect(data.scores[2]).toMatchObject({
        score: "2",
        n: withTwo(people),
        events: withTwo(dead),
      });
      expect(models[0].verdict.finding).toBe("none");
      expect(models[0].tests.hosmerLemeshow).toHaveProperty("unavailable");
      expect(models[0].measures.oeRatio).toHaveProperty("unavailable");
      expect(await rowsOf(cohort, options)).not.toHaveProperty("predicted");
    },
  );
});

describe("a model that is taken away", () => {
  const visits = dataText("visits.csv");

  async function expectReadBack(formula: string, table = visits) {
    const [{ equation }] = (await analyze(visits, { formula, search: "off" })).models;
    const fitted = await rowsOf(visits, { formula });
    const again = await rowsOf(table, { outcome: "y", equation: equation as string });
    const lines = new Map(again.line.map((line, row) => [line, again.predicted[row]]));
    const shared = fitted.line.filter((line) => line <= table.trim().split("\n").length);
    expectClose(
      shared.map((line) => lines.get(line)),
      fitted.predicted.slice(0, shared.length),
    );
  }

  const numbers = [
    "age",
    "log(crp)",
    "rcs(age, 4)",
    "rcs(crp, c(0.5, 1, 2))",
    "ns(crp, 3)",
    "ns(x, knots = 0, Boundary.knots = c(-1, 1))",
    "bs(age, df = 5)",
    "bs(x, degree = 1, knots = 0)",
    "poly(age, 3)",
    "poly(x, 2, raw = TRUE)",
    "scale(bmi)",
    "I((age - mean(age))^2)",
    "ns(scale(age), 2)",
    "as.numeric(factor(g))",
    "ifelse(is.na(bmi), median(bmi), bmi)",
    "I(-x)",
  ];
  const factors = [
    "g",
    "factor(k)",
    "ward",
    'relevel(factor(g), "mid")',
    "cut(p, 3)",
    "cut(age, quantile(age, 0:3/3))",
    "I(x > median(x))",
    "interaction(sex, smoker)",
    'factor(k > 2, labels = c("a", "b"))',
    "factor(round(p, 1) > 0.4)",
    "I(month %in% 3:8)",
    'ifelse(p > 0.5, "a \\"b\\"", "c")',
  ];

  test("gives the same predictions as an equation, on these rows or some of them", async () => {
    const formulas = fc
      .tuple(
        fc.constantFrom(...numbers),
        fc.constantFrom("+", "*", ":"),
        fc.constantFrom(...factors),
        fc.constantFrom("", "- 1", "+ offset(p - mean(p))", "+ total + I(2 * total)"),
      )
      .map((parts) => `y ~ ${parts.join(" ")}`);
    const firstRows = visits.split("\n").slice(0, 150).join("\n");
    const property = fc.asyncProperty(formulas, (formula) => expectReadBack(formula, firstRows));
    await fc.assert(property, { seed: 1, numRuns: 60, endOnFailure: true });
  });

  test.each([...numbers, ...factors, "1", "rcs(age, 3) * ns(x, 2)", "poly(age, 8)"])(
    "keeps %s",
    (term) => expectReadBack(`y ~ ${term}`),
  );

  test("gives each row its recalibrated prediction", async () => {
    const { recalibrated } = await rowsOf(cohort, { outcome: "died", equation: published });
    const { predicted } = await rowsOf(cohort, { formula: `died ~ I(${published})` });
    expectClose(recalibrated, predicted, 1e-7);
  });
});
