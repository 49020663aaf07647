import { describe, expect, test } from "vitest";
import { analyze, type Options, size } from "../../../wasm/index.ts";
import { expectAlike } from "../support/agreement.ts";
import { refusalOn } from "../support/refusals.ts";
import { logistic, normal, uniforms } from "../support/tables.ts";

/** The predictions' logits are the truth's times `sharpness`. */
function classes(seed: number, sharpness = 1, bend = 0) {
  const uniform = uniforms(seed);
  return Array.from({ length: 900 }, () => {
    const [u, v] = [normal(uniform), normal(uniform)];
    const shares = (scale: number, more = 0) => {
      const odds = [1, Math.exp(scale * u + more), Math.exp(scale * v)];
      return odds.map((one) => one / (odds[0] + odds[1] + odds[2]));
    };
    const [[a, b], [pa, pb, pc], luck] = [
      shares(1, bend * (u * u - 1)),
      shares(sharpness),
      uniform(),
    ];
    const y = luck < a ? "low" : luck < a + b ? "mid" : "high";
    return { y, u, v, ".pred_mid": pb, ".pred_low": pa, ".pred_high": pc };
  });
}
const level = ["low", "mid", "high"];
const nominal = { outcome: "y", family: "nominal", sample: "external" } as const;

describe("more than two outcomes", () => {
  test.each<[Options, string, (row) => [boolean, number]]>([
    [nominal, "mid", (row) => [row.y === "mid", row[".pred_mid"]]],
    [
      { ...nominal, family: "ordinal", level },
      "low",
      (row) => [row.y !== "low", 1 - row[".pred_low"]],
    ],
  ])("each is measured as the binary question that it is: %j", async (options, name, question) => {
    const rows = classes(1);
    const [{ outcomes }] = (await analyze(rows, options)).models;
    const binary = rows.map(question).map(([y, p]) => ({ y: Number(y), p }));
    const [alone] = (await analyze(binary, { outcome: "y", prob: "p", sample: "external" })).models;
    const { intercept, slope, oeRatio, auc, brier } = alone.measures;
    const { measures } = outcomes.find((one) => one.level === name);
    expectAlike(
      [measures.intercept, measures.slope, measures.oeRatio, measures.auc, measures.brier],
      [intercept, slope, oeRatio, auc, brier],
    );
  });

  test("columns that are named after the levels need no list of levels", async () => {
    const { settings } = await analyze(classes(2), {
      ...nominal,
      prob: [".pred_mid", ".pred_high", ".pred_low"],
    });
    expect(settings.level).toEqual(["mid", "high", "low"]);
  });

  test("an order of levels is never guessed", () =>
    expect(analyze(classes(2), { ...nominal, family: "ordinal" })).rejects.toThrow(
      /more than two levels/,
    ));

  test("an order is offered from the columns, and one against their names is questioned", async () => {
    const rows = classes(1);
    const { remedies } = await refusalOn(rows, { ...nominal, family: "ordinal" });
    expect(remedies[0].label).toContain('in the order "mid", "low" and "high"');
    const crossed = { ...nominal, level, prob: [".pred_mid", ".pred_low", ".pred_high"] };
    const [{ verdict }] = (await analyze(rows, crossed)).models;
    expect(verdict.headline).toMatch(/^If the columns are in the order of the levels: /);
    expect(verdict.remedies[0].options.prob).toEqual([".pred_low", ".pred_mid", ".pred_high"]);
  });

  test("the verdict names the class and the direction", async () => {
    const [{ verdict, search, outcomes }] = (await analyze(classes(3, 0.4), nominal)).models;
    const { measures } = outcomes.find((one) => one.level === search.findings[0].level);
    expect(verdict.headline).toBe(
      `For the outcome "${search.findings[0].level}", risks are too cautious (slope ${measures.slope.estimate.toFixed(2)})`,
    );
  });

  test("a fitted model's misfit is placed in the groups' table", async () => {
    const [{ verdict, tests }] = (
      await analyze(classes(4, 1, 1.2), { formula: "y ~ u + v", family: "nominal", level })
    ).models;
    const said = [verdict.headline, ...verdict.details].join(" ");
    const [, name, side, group, observed] =
      /"(\w+)" is (commoner|rarer) than predicted in group (\d+) of 10: (\d+)/.exec(said);
    const cell = tests.hosmerLemeshow.groups[Number(group) - 1];
    const at = level.indexOf(name);
    expect([cell.observed[at], cell.observed[at] > cell.expected[at]]).toEqual([
      Number(observed),
      side === "commoner",
    ]);
  });
});

describe("how many rows", () => {
  test("a study of the planned size has the planned widths", async () => {
    // A normal log-odds with mean 0 and spread 1 has an AUC of 0.7395, by R's integrate.
    const plan = await size({ prevalence: 0.5, auc: 0.7395 });
    const uniform = uniforms(5);
    const rows = Array.from({ length: plan.n }, () => logistic(normal(uniform))).map((p) => ({
      y: Number(uniform() < p),
      p,
    }));
    const [{ measures }] = (await analyze(rows, { outcome: "y", prob: "p", sample: "external" }))
      .models;
    for (const [key, width] of Object.entries(plan.widths))
      expect((measures[key].upper - measures[key].lower) / width, key).toBeCloseTo(1, 1);
  });

  test.each([
    [{ prevalence: 0, auc: 0.7 }, /prevalence/],
    [{ prevalence: 0.1, auc: 0.4 }, /auc/],
    [{ prevalence: 0.1 }, /auc/],
    [{ prevalence: 0.1, auc: 0.7, slopeWidth: 0 }, /slopeWidth/],
  ])("%j is refused by name", (options, name) => expect(size(options)).rejects.toThrow(name));

  test("a verdict that cannot rule out a large misfit says what would", async () => {
    const rows = classes(7)
      .slice(0, 200)
      .map((row) => ({ y: Number(row.y === "mid"), p: row[".pred_mid"] }));
    const [{ verdict, needed }] = (
      await analyze(rows, { outcome: "y", prob: "p", sample: "external" })
    ).models;
    expect(verdict.details.join(" ")).toContain(
      `about ${Math.max(...Object.values(needed)).toLocaleString("en")} rows`,
    );
  });
});
