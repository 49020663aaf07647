import { expect, test } from "vitest";
import { analyze, simulate } from "../../../wasm/index.ts";
import { dataText } from "../support/paths.ts";

function columnsOf(file: string) {
  const [names, ...rows] = dataText(file)
    .trim()
    .split(/\r?\n/)
    .map((line) => line.replaceAll('"', "").split(","));
  return Object.fromEntries(names.map((name, at) => [name, rows.map((row) => row[at])]));
}
const changed = (columns, change) =>
  Object.fromEntries(Object.entries(columns).map(([name, values]) => [name, change(values, name)]));
const figuresOf = ({ models: [{ search }] }) =>
  search.findings.map(({ kind, columns, df, statistic }) => [
    kind,
    columns,
    df,
    statistic.toPrecision(7),
  ]);

const formula = "y ~ age + bmi + lab + sex + ward";

test.each([
  [
    "mroz.csv",
    { formula: "lfp ~ k5 + age + wc + lwg + inc" },
    "lfp ~ k5 + age + wc + rcs(lwg, 4) + inc",
  ],
  ["interaction.csv", { formula }, `${formula} + age:sex`],
  [
    "bend.csv",
    { formula: "y ~ age + log(bmi) + offset(0 * lab)" },
    "y ~ age + rcs(log(bmi), 4) + offset(0 * lab)",
  ],
  ["shifted.csv", { outcome: "y", prob: "p", sample: "external" }, "y ~ qlogis(p)"],
])("the remedy for %s adds a second model without that fault", async (file, options, mended) => {
  const [finding] = (await analyze(dataText(file), options)).models[0].search.findings;
  const { models } = await analyze(dataText(file), { ...options, ...finding.remedies[0].options });
  expect(models.map(({ name }) => name)).toEqual([options.formula ?? "p", mended]);
  const same = ({ kind, columns }) =>
    kind === finding.kind && `${columns}` === `${finding.columns}`;
  expect(models[1].search.findings.filter(same)).toEqual([]);
  expect(models[0].search.findings[0]).toMatchObject({ remedies: [], mended });
});

test("findings depend neither on the rows' order, nor on units, nor on how counts are written", async () => {
  const columns = columnsOf("interaction.csv");
  const twice = await analyze(
    changed(columns, (values) => [...values, ...values]),
    { formula },
  );
  expect(figuresOf(twice).length).toBeGreaterThan(0);
  const rescaled = changed(columns, (values, name) =>
    values.toReversed().map((value) => (name === "age" ? 1e6 + 1e3 * Number(value) : value)),
  );
  const counted = await analyze(
    { ...rescaled, times: columns.y.map(() => 2) },
    { formula, freq: "times" },
  );
  expect(figuresOf(counted)).toEqual(figuresOf(twice));
});

test("each finding's plot holds every row once", async () => {
  const { data, models } = await analyze(dataText("interaction.csv"), { formula });
  for (const { plot } of models[0].search.findings) {
    const points = plot.series.flatMap((series) => series.points);
    expect(points.reduce((sum, { n }) => sum + n, 0)).toBe(data.n);
    expect(points.reduce((sum, { events }) => sum + events, 0)).toBe(data.events);
  }
});

test("rows predicted with certainty stay out of the search", async () => {
  const { y, p, ward } = columnsOf("wards.csv");
  const options = { outcome: "y", prob: "p", sample: "external", by: "ward" } as const;
  const more = { y: [...y, "0", "1"], p: [...p, "0", "1"], ward: [...ward, "b", "b"] };
  expect(figuresOf(await analyze(more, options))).toEqual(
    figuresOf(await analyze({ y, p, ward }, options)),
  );
});

test("an interaction that is too large is counted as unchecked", async () => {
  const columns = columnsOf("sound.csv");
  const site = columns.y.map((_, row) => `site ${row % 14}`);
  const { search } = (await analyze({ ...columns, site }, { formula: "y ~ age + site" })).models[0];
  // The bend of age and the link; age by site has 13 df.
  expect(search).toMatchObject({ checked: 2, unchecked: 1 });
});

// Over 200 runs a rate of 6 % has an error of 1.7 points, and one of 85 % an error of 2.5.
test.each([
  { predictors: "normal" },
  { predictors: "skewed", prevalence: "rare" },
  { predictors: "factors", n: 300 },
  { sample: "external" },
])("the verdict seldom convicts a true model: %o", async (design) => {
  const { verdict } = await simulate({ fault: "none", n: 1000, runs: 200, ...design });
  expect(verdict.misfit.rate).toBeLessThan(0.11);
});

test.each(["bend", "interaction", "slope", "subgroup"])(
  "the verdict catches and names a %s",
  async (fault) => {
    const { verdict, tests } = await simulate({ fault, n: 1500, runs: 200 });
    expect(verdict.named.rate).toBeGreaterThan(0.75);
    expect(verdict.misfit.rate).toBeGreaterThan(tests.hosmerLemeshow.rejectionRate);
  },
);
