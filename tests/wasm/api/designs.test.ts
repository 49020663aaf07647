import { describe, expect, test } from "vitest";
import { analyze, type Options, pool, summarize } from "../../../wasm/index.ts";
import { expectAlike } from "../support/agreement.ts";
import { logistic, normal, shuffled, uniforms } from "../support/tables.ts";

const external = { outcome: "y", prob: "p", sample: "external" } as const;
const refusalOf = (running: Promise<unknown>) => running.catch((error) => error);

function people(seed: number, size = 600, shift = 0) {
  const uniform = uniforms(seed);
  return Array.from({ length: size }, (_, at) => {
    const [a, b] = [normal(uniform), normal(uniform)];
    return {
      y: Number(uniform() < logistic(shift - 1 + a + 0.5 * b)),
      ...{ a, b, p: logistic(-1 + a + 0.5 * b), q: logistic(-1 + a) },
      ...{ unit: at % 120, site: `s${at % 12}`, region: at % 4, w: 1 + (at % 5), points: at % 7 },
    };
  });
}

describe("under a design", () => {
  const design = { weight: "w", cluster: "unit", strata: "region" };

  test.each<Options>([
    { ...external, prob: ["p", "q"], by: "region", threshold: 0.3, ...design },
    { formula: "y ~ a", validate: 8, ...design },
    { formula: "y ~ a", validate: 8, weight: "w" },
  ])("the order of the rows changes nothing: %j", async (options) => {
    const rows = people(1, 600, 0.5);
    const under = async (some) => {
      const { models, comparisons } = await analyze(some, options);
      return { comparisons, models: models.map(({ equation: _, ...rest }) => rest) };
    };
    expectAlike(await under(shuffled(rows, 2)), await under(rows), 1e-6);
  });

  test.each<Options>([{ weight: "w" }, design])(
    "counts are rows written out: %j",
    async (roles) => {
      const rows = people(2, 300, 0.6).map((row, at) => ({ ...row, repeats: 1 + (at % 3) }));
      const written = rows.flatMap((row) => Array(row.repeats).fill(row));
      const options = { ...external, prob: ["p", "q"], by: "region", ...roles };
      const [counted, plain] = [
        await analyze(rows, { ...options, freq: "repeats" }),
        await analyze(written, options),
      ];
      expect(plain.models[0].search.findings.length).toBeGreaterThan(0);
      expectAlike([counted.models, counted.comparisons], [plain.models, plain.comparisons], 1e-6);
    },
  );

  test("repeating each person's row adds nothing to what is known", async () => {
    const once = people(3, 400, 0.5).map((row, unit) => ({ ...row, unit }));
    const under = async (rows) => {
      const [{ measures, search }] = (await analyze(rows, { ...external, cluster: "unit" })).models;
      return {
        se: [measures.oeRatio.se, measures.slope.se, measures.auc.se],
        p: search.findings[0].p,
      };
    };
    const [twice, often] = [2, 6].map((times) =>
      under(once.flatMap((row) => Array(times).fill(row))),
    );
    expectAlike(await often, await twice, 1e-6);
  });

  test("the bootstrap of whole clusters sees the overfitting that repeated rows hide", async () => {
    const rows = people(4, 80).flatMap((row, unit) => Array(8).fill({ ...row, unit }));
    const slopeUnder = async (roles: Options) =>
      (await analyze(rows, { formula: "y ~ a + b + factor(points)", validate: 60, ...roles }))
        .models[0].validation.slope.corrected;
    expect(await slopeUnder({})).toBeGreaterThan(0.85);
    expect(await slopeUnder({ cluster: "unit" })).toBeLessThan(0.75);
  });

  test("a few heavy clusters stand for the rest", async () => {
    const rows = people(5).map((row) => ({ ...row, w: row.unit < 6 ? 100 : 1 }));
    const { data, notes } = await analyze(rows, { ...external, weight: "w", cluster: "unit" });
    // (6 × 100 + 114)² / (6 × 100² + 114) = 8.48 clusters, and ⌊119 × 8.48 / 120⌋ = 8.
    expect(data.survey.df).toBe(8);
    expect(notes.find(({ code }) => code === "few-clusters").message).toContain("about 8");
  });

  test("subgroups that are the clusters are pooled, and said to be untested", async () => {
    const [model] = (await analyze(people(6, 2400), { ...external, cluster: "site", by: "site" }))
      .models;
    expect(model.pooled.oeRatio.parts).toHaveLength(12);
    expect(model.verdict.details.join(" ")).toMatch(/No subgroup was tested.*pooled/);
  });

  test.each([
    ["numbered throughout", (row) => row.unit, 2],
    ["numbered afresh", (row) => Math.floor(row.unit / 4), 1],
  ])("every remedy for a lone cluster works, with clusters %s", async (_, numberOf, count) => {
    const rows = people(7).map((row) => ({
      ...row,
      unit: numberOf(row),
      "the region": row.unit === 9 ? 'the "far" one' : row.region,
    }));
    const options = { ...external, cluster: "unit", strata: "the region" };
    const { detail } = await refusalOf(analyze(rows, options));
    expect(detail.remedies).toHaveLength(count);
    for (const remedy of detail.remedies)
      expect(
        (await analyze(rows, { ...options, ...remedy.options })).data.clusters,
      ).toBeGreaterThan(118);
  });

  test.each([-1, "heavy"])("a weight of %s is refused with its line", async (w) => {
    const lines = people(8, 20).map((row, at) => `${row.y},${row.p},${at === 6 ? w : row.w}`);
    const { detail } = await refusalOf(
      analyze(["y,p,w", ...lines].join("\n"), { ...external, weight: "w" }),
    );
    expect(detail).toMatchObject({ line: 8, column: "w" });
  });

  test("a bare score gets its weighted rates", async () => {
    const rows = people(9);
    const { data } = await analyze(rows, { outcome: "y", prob: "points", weight: "w" });
    const total = (some) => some.reduce((sum, { w }) => sum + w, 0);
    const own = rows.filter(({ points }) => points === 2);
    expect(data.scores[2].rate).toBeCloseTo(total(own.filter(({ y }) => y)) / total(own), 12);
  });

  test("summaries are pooled with the design's own standard errors", async () => {
    const reports = await Promise.all(
      [10, 11, 12].map((seed) => analyze(people(seed, 200), { ...external, weight: "w" })),
    );
    const { oeRatio } = (await pool(reports.map(summarize))).pooled;
    const precisions = reports.map(
      ({ models }) => 1 / (models[0].measures.oeRatio.se ** 2 + oeRatio.tau ** 2),
    );
    expect(oeRatio.parts[0].weight / oeRatio.parts[1].weight).toBeCloseTo(
      precisions[0] / precisions[1],
      8,
    );
  });
});

describe("imputed copies", () => {
  const stacked = (...copies) =>
    copies.flatMap((rows, at) => rows.map((row) => ({ ".imp": at + 1, ...row })));
  const imputation = ".imp";

  test.each<Options>([
    { ...external, by: "region" },
    { ...external, weight: "w", cluster: "unit" },
    { outcome: "y", equation: "-1 + a", where: "b > -1", sample: "external" },
    { formula: ["y ~ a", "y ~ a + b"], validate: 5 },
  ])("that are all alike give one copy's figures: %j", async (options) => {
    const rows = people(20, 500, 0.5);
    const figuresOf = ({ data, models, comparisons }) => [
      data.n,
      comparisons,
      models.map(({ tests, search, validation, fit, verdict, measures: { auc, ...measures } }) => [
        { tests, validation, measures, auc: [auc.estimate, auc.se], finding: verdict.finding },
        [search.findings.map(({ p }) => p), fit?.coefficients],
      ]),
    ];
    const pooled = await analyze(stacked(rows, rows, rows), { ...options, imputation });
    expectAlike(figuresOf(pooled), figuresOf(await analyze(rows, options)), 1e-6);
  });

  test("the equation has the pooled coefficients", async () => {
    const [{ equation, fit }] = (
      await analyze(stacked(people(21), people(22)), { formula: "y ~ a", imputation })
    ).models;
    const numbers = equation.match(/-?\d+\.\d+/g).map(Number);
    expectAlike(
      numbers,
      fit.coefficients.map(({ estimate }) => estimate),
    );
  });

  test("a fault that most copies lack is no finding", async () => {
    const [sound, off] = [people(23), people(23, 600, 1)];
    const findingOf = async (...copies) =>
      (await analyze(stacked(...copies), { ...external, imputation })).models[0].verdict;
    expect((await findingOf(sound, off, sound)).finding).toBe("no-evidence");
    expect(await findingOf(off, sound, off)).toMatchObject({
      finding: "misfit",
      notes: ["imputation-model"],
    });
  });

  test("stacked copies are offered the remedy, which notes their sizes", async () => {
    const rows = stacked(people(24), people(24).slice(10));
    const [remedy] = (await analyze(rows, external)).models[0].verdict.remedies;
    const { data, notes } = await analyze(rows, { ...external, ...remedy.options });
    expect(data).toMatchObject({ n: 600, imputations: 2 });
    expect(notes.find(({ code }) => code === "unequal-copies").message).toContain("590 to 600");
  });

  test("a copy at fault is named", async () => {
    const rows = people(25, 200);
    const under = (copy, options: Options = external) =>
      analyze(stacked(rows, copy), { ...options, imputation });
    expect((await refusalOf(under([]))).message).toContain("only copy 1");
    expect((await refusalOf(under(rows.map((row) => ({ ...row, p: null }))))).message).toContain(
      "copy 2",
    );
    const parted = rows.map((row) => ({ ...row, a: row.y }));
    const [{ verdict }] = (await under(parted, { formula: "y ~ a" })).models;
    expect(verdict.finding).toBe("none");
    expect(verdict.details[0]).toContain("copy 2");
    const [eventless] = (await under(rows.map((row) => ({ ...row, y: 0 })))).models;
    expect(eventless.verdict.finding).toBe("none");
    expect(eventless.verdict.details[0]).toContain("copy 2");
  });
});
