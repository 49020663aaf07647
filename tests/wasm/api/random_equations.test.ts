// Seeded models, printed in every style that is known here. Each must be read rightly, or else be
// refused with a remedy that is.
import { expect, test } from "vitest";
import { createEngine } from "../../../wasm/engine/session.ts";
import { Refusal } from "../../../wasm/index.ts";
import { logistic, uniforms } from "../support/tables.ts";

const draw = uniforms(5);
const rows = Array.from({ length: 30 }, (_, at) => ({
  died: at % 2,
  age: 45 + ((at * 17) % 45),
  "heart rate": 60 + Math.round(50 * draw()),
  BMI: 19 + Math.round(15 * draw()),
  smoker: at % 3 === 0 ? 1 : 0,
  sex: at % 4 < 2 ? "M" : "F",
}));

/** [its value, the size of its coefficient, its prints with # for the coefficient]. */
const terms = [
  [
    (row) => row.age,
    0.02,
    [
      "# × age",
      "#age",
      "#(age)",
      "#*age",
      "# x age (years)",
      "# age [yrs]",
      "# · age in years",
      "(# × age)",
      "age × #",
    ],
  ],
  [(row) => row["heart rate"], 0.01, ["# × heart rate", "# * `heart rate`", "# Heart Rate (bpm)"]],
  [
    (row) => Number(row.age > 60),
    0.6,
    ["# × (age > 60)", "#(age>60)", "(# × age > 60)", "(age > 60 × #)", "# [age > 60]"],
  ],
  [
    (row) => Math.log(row.BMI),
    0.4,
    ["# ln(BMI)", "# × loge(BMI)", "# ln BMI", "# LN[BMI]", "# × lnBMI"],
  ],
  [
    (row) => Math.sqrt(row.BMI),
    0.2,
    ["#√BMI", "# × √(BMI)", "# sqrt(BMI)", "# BMI^0.5", "# × BMI⁰·⁵"],
  ],
  [(row) => (row.BMI / 10) ** -2, 2, ["# (BMI/10)⁻²", "# × (BMI/10)^-2", "# × (BMI/10)−2"]],
  [
    (row) => row.age ** 2 / 1000,
    0.2,
    [
      "# × 10⁻³ × age²",
      "# × 10−3 × age^2",
      "#·10^-3 age**2",
      "# × (age²/1000)",
      "# × 0.001 × age2",
    ],
  ],
  [
    (row) => Math.max(row.age - 70, 0) ** 3 / 1000,
    0.2,
    [
      "# × 0.001 × (age − 70)³₊",
      "# × 0.001 × (age−70)³+",
      "# × 0.001 × (age−70)+³",
      "# * 1e-3 * pmax(age - 70, 0)^3",
    ],
  ],
  [
    (row) => Number(row.sex === "M"),
    0.5,
    ['# (sex = "M")', "# × (sex == “M”)", "# × sex (M)", '(# × sex = "M")'],
  ],
] as const;

/** With @ for the log-odds. */
const frames = [
  "@",
  "logit(p) = @.",
  "Y' = @",
  "ln(p/(1−p)) = @",
  "ln((1−p)/p) = −(@)",
  "logit(1-p) = -(@)",
  "P = exp(z)/(1 + exp(z)), Where z = @",
  "P = exp(z)/1+exp(z), where z = @",
  "P = 1/1+exp(-z); z = @",
  "z = @, death rate = e^z/(1 + e^z)",
  "Risk (%) = 1/(1 + e^(−LP)) × 100%\nLP = @",
  "odds = exp(@)",
  "x = @. A = exp(x). p = A/(1 + A).",
  "1 − p = 1/(1 + exp(@))",
];

const engine = await createEngine();
await engine.setInput(rows);

/** The first predictions of every reading that its remedies lead to. */
async function readingsOf(equation: string, depth = 0): Promise<number[][]> {
  try {
    const { data } = await engine.analyze({ outcome: "died", equation, search: "off" });
    return [data.equations[0].firstRows.map(({ predicted }) => predicted)];
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const offered = error.detail.remedies
      .filter(({ label }) => label.startsWith("Read") && depth < 6)
      .flatMap(({ options }) => options.equation ?? []);
    const found = [];
    for (const text of offered) found.push(...(await readingsOf(text, depth + 1)));
    return found;
  }
}

const expectRead = async (equation: string, logitOf) => {
  const right = rows.slice(0, 5).map((row) => expect.closeTo(logistic(logitOf(row)), 9));
  expect(await readingsOf(equation), equation).toContainEqual(right);
};

test("printed equations", async () => {
  const uniform = uniforms(23);
  const pick = <T>(choices: readonly T[]) => choices[Math.floor(uniform() * choices.length)];
  for (let run = 0; run < 300; run++) {
    const minus = pick(["-", "−", "–", "—"]);
    const chosen = [0, 1, 2].map(() => {
      const [value, size, prints] = pick(terms);
      return {
        value,
        weight: Number((size * (0.2 + uniform())).toPrecision(2)) * pick([1, -1]),
        print: pick(prints),
      };
    });
    const sum = chosen
      .map(
        ({ weight, print }) =>
          ` ${weight < 0 ? minus : "+"} ${print.replace("#", String(Math.abs(weight)))}`,
      )
      .join("");
    await expectRead(pick(frames).replace("@", `${minus}1.25${sum}`), (row) =>
      chosen.reduce((all, { value, weight }) => all + weight * value(row), -1.25),
    );
  }
}, 60_000);

test.each([
  [
    "a paper",
    "Variable\tβ\tSE\tOR (95% CI)\nIntercept\t−4.1\t0.5\nAge (years)\t0.03\t0.01\t1.03 (1.01–1.05)\nSex\n  F\tRef\n  M\t0.5\t0.2\t1.65 (1.1–2.4)",
  ],
  [
    "a paper with odds ratios first",
    "Variable\tOR\tβ\nage\t1.03\t0.03\nsex: M\t1.65\t0.5\nConstant\t\t-4.1",
  ],
  [
    "R",
    "Coefficients:\n             Estimate Std. Error z value Pr(>|z|)\n(Intercept) -4.100000   0.500000  -8.200 2.4e-16 ***\nage          0.030000   0.010000   3.000  0.0027 **\nsexM         0.500000   0.200000   2.500  0.0124 *\n---\nSignif. codes:  0 ‘***’ 0.001 ‘**’ 0.01\n\n    Null deviance: 234.67  on 188  degrees of freedom",
  ],
  [
    "Stata",
    "Log likelihood = -110.2   Pseudo R2 = 0.05\n------------------------------\n   died | Coefficient  Std. err.      z    P>|z|\n--------+---------------------\n    age |   .03   .01   3.00   0.003\n        |\n    sex |\n     M  |   .5   .2   2.50   0.012\n  _cons |  -4.1   .5  -8.20   0.000\n------------------------------",
  ],
  [
    "Stata's odds ratios",
    `died | Odds ratio  Std. err.\nage | ${Math.exp(0.03)}  .01\nsex |\n M | ${Math.exp(0.5)}  .3\n_cons | ${Math.exp(-4.1)}  .01`,
  ],
  [
    "SAS",
    "Analysis of Maximum Likelihood Estimates\nParameter   DF Estimate Standard Error Wald Chi-Square Pr > ChiSq\nIntercept   1 -4.1000 0.5000 67.2400 <.0001\nage   1 0.0300 0.0100 9.0000 0.0027\nsex M 1 0.5000 0.2000 6.2500 0.0124",
  ],
  [
    "SPSS",
    "Variables in the Equation\n\t\tB\tS.E.\tWald\tdf\tSig.\tExp(B)\nStep 1a\tage\t,030\t,010\t9,000\t1\t,003\t1,030\n\tsex=M\t,500\t,200\t6,250\t1\t,012\t1,649\n\tConstant\t-4,100\t,500\t67,240\t1\t,000\t,017\na. Variable(s) entered on step 1: age, sex.",
  ],
])("a table of coefficients from %s", (_, table) =>
  expectRead(table, (row) => -4.1 + 0.03 * row.age + 0.5 * Number(row.sex === "M")),
);

test.each([
  ["\tB\tS.E.\nStep 1a\tsex(1)\t.5\t.2\n\tConstant\t-4.1\t.5", /numbers a contrast/],
  ["Variable\tβ\nage\t0.03\nBMI\t0.1", /no intercept/],
  ["Intercept\t0.02\nage\t1.03", /coefficients or odds ratios/],
  ["-4 + 0.3 × age (per 10 years)", /single units, or in those steps/],
  ["p = 1 − 0.95exp(0.01 age)", /lost its height/],
])("%j is refused", async (equation, words) => {
  await expect(engine.analyze({ outcome: "died", equation })).rejects.toThrow(words);
});

test("a report shows the equation as it was read, and the units that it took for granted", async () => {
  const { data, notes } = await engine.analyze({
    outcome: "died",
    equation: "Y' = −4 + 0·06 age (years) + 0.2√BMI.",
  });
  expect(data.equations[0].reading).toBe("logit(p) = -4 + 0.06 * age + 0.2 * sqrt(BMI)");
  expect(notes.find(({ code }) => code === "equation-units").message).toContain('"age" in years');
});
