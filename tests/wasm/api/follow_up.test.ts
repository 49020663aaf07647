import { describe, expect, test } from "vitest";
import { analyze, type Options, pool, summarize } from "../../../wasm/index.ts";
import { expectAlike } from "../support/agreement.ts";
import { refusalOf, refusalOn, withRemedy } from "../support/refusals.ts";
import { csvOf, normal, shuffled, uniforms } from "../support/tables.ts";

const timed = { outcome: "status", prob: "risk", time: "years", horizon: 5 };
const dayOf = (days: number) => new Date(864e5 * (18_000 + days)).toISOString().slice(0, 10);

function cohort(seed: number, size = 500, longest = 10) {
  const uniform = uniforms(seed);
  return Array.from({ length: size }, (_, at) => {
    const hazard = Math.exp(-2.5 + 0.7 * normal(uniform));
    const [time, end] = [-Math.log(1 - uniform()) / hazard, longest * uniform()];
    const days = Math.ceil(365 * Math.min(time, end));
    const risk = 1 - Math.exp(-5 * hazard);
    return {
      years: days / 365,
      status: Number(time < end),
      risk,
      start: dayOf(at),
      end: dayOf(at + days),
    };
  });
}

const modelOf = async (rows, options: Options) => (await analyze(rows, options)).models[0];

test("five rows give Kaplan and Meier's risk, with Greenwood's variance", async () => {
  const rows = { years: [1, 2, 3, 5, 6], status: [1, 0, 1, 0, 1], risk: [0.5, 0.4, 0.6, 0.3, 0.2] };
  const { data, models } = await analyze(rows, { ...timed, groups: 2, grouping: "width" });
  const free = (4 / 5) * (2 / 3);
  expect(data).toMatchObject({ events: 2, censored: 1, competing: 0, timeUnit: "years" });
  expect(models[0].measures.observedRisk).toMatchObject({
    estimate: expect.closeTo(1 - free, 12),
    se: expect.closeTo((free * Math.sqrt(1 / 20 + 1 / 6)) / (1 - free), 12),
  });
  expect(models[0].measures.oeRatio.estimate).toBeCloseTo((1 - free) / 0.4, 12);
});

test("with nobody censored, the figures are those of plain rows", async () => {
  const rows = cohort(1, 400, 1e9).map((row) => ({ ...row, y: Number(row.years <= 5) }));
  const plain = await modelOf(rows, {
    outcome: "y",
    prob: "risk",
    sample: "external",
    threshold: 0.3,
  });
  const own = await modelOf(rows, { ...timed, threshold: 0.3 });
  for (const key of ["oeRatio", "intercept", "slope", "auc", "brier", "logLoss", "ici"])
    expect(own.measures[key].estimate, key).toBeCloseTo(plain.measures[key].estimate, 8);
  expect(own.tests.hosmerLemeshow.statistic).toBeCloseTo(plain.tests.hosmerLemeshow.statistic, 8);
  expectAlike(own.curves.decision, plain.curves.decision);
  expect(own.thresholds[0].sensitivity.se).toBeCloseTo(plain.thresholds[0].sensitivity.se, 8);
});

test("the decision curve is the thresholds' net benefit", async () => {
  const rows = cohort(2);
  const points = (await modelOf(rows, timed)).curves.decision
    .filter((_, at) => at % 20 === 9)
    .slice(0, 4);
  const { thresholds } = await modelOf(rows, {
    ...timed,
    threshold: points.map((one) => one.threshold),
  });
  expect(points).toHaveLength(4);
  expectAlike(
    thresholds.map((one) => one.netBenefit),
    points.map((one) => one.model),
  );
});

test("counts are the rows written out, in any order, and weights have no unit", async () => {
  const rows = cohort(3).map((row, at) => ({
    ...row,
    years: Math.ceil(row.years),
    n: 1 + (at % 3),
  }));
  const parts = ({ measures, tests, incidence }) => ({ measures, tests, incidence });
  const written = shuffled(
    rows.flatMap((row) => Array(row.n).fill(row)),
    1,
  );
  expectAlike(
    parts(await modelOf(rows, { ...timed, freq: "n" })),
    parts(await modelOf(written, timed)),
    1e-5,
  );
  const heavier = rows.map((row) => ({ ...row, n: 1000 * row.n }));
  const weighted = { ...timed, weight: "n" };
  expectAlike(parts(await modelOf(rows, weighted)), parts(await modelOf(heavier, weighted)), 1e-6);
});

test("one date less another gives days, in any form of date", async () => {
  const rows = cohort(4);
  const turned = (date: string) => date.split("-").reverse().join("/");
  const text = csvOf(
    rows.map((row) => ({ ...row, start: turned(row.start), end: turned(row.end) })),
  );
  const report = await analyze(text, { ...timed, time: "end - start", horizon: 1825 });
  expectAlike(report.models[0].measures, (await modelOf(rows, timed)).measures);
  expect(report.models[0].verdict.headline).toContain("by 1,825 days");
  expect(report.paragraphs.methods).toMatch(/were censored.*Kaplan–Meier/);
});

test("an equation and a score are risks by the horizon too", async () => {
  const rows = cohort(5).map((row) => ({
    ...row,
    index: Math.log(Math.log(1 - row.risk) / Math.log(0.7)),
    points: Math.min(2, Math.floor(4 * row.risk)),
  }));
  const { prob, ...rest } = timed;
  const wanted = (await modelOf(rows, timed)).measures;
  expectAlike((await modelOf(rows, { ...rest, equation: "1 - 0.7^exp(index)" })).measures, wanted);
  expectAlike(
    (await modelOf(rows, { ...rest, equation: "0.7^exp(index)", scale: "survival" })).measures,
    wanted,
  );
  expect((await refusalOn(rows, { ...rest, equation: "0.9 * index" })).message).toMatch(
    /baseline survival/,
  );
  const scored = await modelOf(rows, { ...timed, prob: "points", risks: "0=17%, 1=36%, 2=65%" });
  const bare = await analyze(rows, { ...timed, prob: "points", risks: "none" });
  expectAlike(
    bare.data.scores.map(({ rate }) => rate),
    scored.tests.hosmerLemeshow.groups.map(({ risk }) => risk),
  );
});

test("a second model shares the first one's censoring, and copies are pooled", async () => {
  const rows = cohort(6).map((row) => ({ ...row, half: row.risk / 2 }));
  const { models, comparisons } = await analyze(rows, { ...timed, prob: ["risk", "half"] });
  expect(models[1].measures.oeRatio.estimate).toBeCloseTo(
    2 * models[0].measures.oeRatio.estimate,
    10,
  );
  expect(comparisons[0].brier.difference).toBeCloseTo(
    models[1].measures.brier.estimate - models[0].measures.brier.estimate,
    10,
  );
  const copies = rows.flatMap((row) =>
    [1, 2].map((copy) => ({ ...row, copy, risk: row.risk / copy })),
  );
  expect(
    (await modelOf(copies, { ...timed, imputation: "copy" })).measures.oeRatio.estimate,
  ).toBeCloseTo(Math.SQRT2 * models[0].measures.oeRatio.estimate, 10);
});

describe("slips", () => {
  const rows = cohort(7);
  const inDays = rows.map((row) => ({ ...row, years: Math.round(365 * row.years) }));

  test("a horizon in another unit is refused or noted, with the times' range and a way out", async () => {
    const long = await refusalOn(rows, { ...timed, horizon: 1826 });
    expect(long.message).toMatch(/run from 0\.\d+ to 9\.\d+/);
    expect(long.remedies[0].options).toEqual({ horizon: 5 });
    const { verdict } = await modelOf(inDays, { ...timed, horizon: 10 });
    expect(verdict.details[0]).toMatch(
      /^Only \d of the \d+ events came by the horizon of 10\. .* run from/,
    );
    const { notes } = await analyze(inDays, timed);
    expect(notes.find(({ code }) => code === "early-horizon").remedies[0].options).toEqual({
      horizon: 1826,
    });
  });

  test.each([
    ["status", (status) => status + 1, "2"],
    ["CNSR", (status) => 1 - status, "0"],
  ])("a %s that reads two ways is asked about", async (outcome, coded, event) => {
    const own = rows.map(({ status, ...row }) => ({ ...row, [outcome]: coded(status) }));
    const { code, remedies } = await refusalOn(own, { ...timed, outcome });
    expect([code, remedies.length]).toEqual(["event-needed", 2]);
    expectAlike(
      (await modelOf(own, { ...timed, outcome, event })).measures,
      (await modelOf(rows, timed)).measures,
    );
  });

  test("each remedy of a third status gives a report that counts it", async () => {
    const own = rows.map((row, at) => ({ ...row, status: at % 7 ? row.status : 2 }));
    const { remedies } = await refusalOn(own, timed);
    expect(remedies).toHaveLength(2);
    for (const remedy of remedies)
      expect((await analyze(own, withRemedy(timed, remedy))).data.competing).toBeGreaterThan(20);
  });

  test("a missing time drops its row, and chances of survival are noticed", async () => {
    const text = csvOf(
      rows.map((row, at) => ({ ...row, years: at ? row.years : "", risk: 1 - row.risk })),
    );
    const { data, models } = await analyze(text, timed);
    expect(data.missing).toEqual([{ column: "years", rows: 1 }]);
    expect(models[0].verdict.remedies[0].options).toEqual({ scale: "survival" });
  });

  test("the note on possible censoring has a remedy, with the horizon that a heading names", async () => {
    const own = rows.map(({ years, status, risk }) => ({ years, status, risk_5y: risk }));
    const { verdict } = await modelOf(own, { outcome: "status", prob: "risk_5y" });
    expect(verdict.remedies[0].options).toEqual({ time: "years", horizon: 5 });
  });
});

test("summaries are pooled only at one horizon", async () => {
  const siteOf = async (seed: number, options = {}) =>
    summarize(await analyze(cohort(seed), { ...timed, ...options }));
  const sites = [
    await siteOf(1),
    await siteOf(2),
    await siteOf(3, { time: "end - start", horizon: 1826 }),
  ];
  expect((await pool(sites)).pooled.oeRatio.parts).toHaveLength(3);
  expect((await refusalOf(pool([...sites, await siteOf(4, { horizon: 3 })]))).code).toBe(
    "different-horizons",
  );
});

test("small sites are pooled alike with follow-up that censors nobody, and with equal weights", async () => {
  const uniform = uniforms(9);
  const rows = Array.from({ length: 4000 }, (_, at) => {
    const risk = 0.02 + 0.13 * uniform();
    const status = Number(uniform() < risk);
    return { status, risk, years: status ? 2 : 6, site: at % 50, w: 3 };
  });
  const total = (key: "status" | "risk") => rows.reduce((sum, row) => sum + row[key], 0);
  const plain = { outcome: "status", prob: "risk", sample: "external", by: "site" } as const;
  for (const options of [{}, timed, { weight: "w" }]) {
    const { oeRatio } = (await modelOf(rows, { ...plain, ...options })).pooled;
    expect(oeRatio.estimate).toBeCloseTo(total("status") / total("risk"), 2);
    expect(oeRatio.caution).toBeUndefined();
  }
});

test("those who are lost are offered as censored, and never as competing", async () => {
  const rows = cohort(5);
  const worded = rows.map((row, at) => ({
    ...row,
    status: row.status ? "dead" : at % 3 ? "alive" : "lost",
  }));
  const { remedies } = await refusalOn(worded, timed);
  expect(remedies).toHaveLength(1);
  expectAlike(
    (await modelOf(worded, withRemedy(timed, remedies[0]))).measures,
    (await modelOf(rows, timed)).measures,
  );
});

test("the end of follow-up is neither searched nor checked over", async () => {
  const dated = { ...timed, time: "(end - start) / 365.25" };
  for (const options of [
    { ...dated, over: "end" },
    { ...dated, across: "end" },
    { ...timed, over: "years" },
  ])
    expect((await refusalOn(cohort(6), options)).message).toContain("part of the outcome");
  expect((await modelOf(cohort(6), { ...dated, over: "start" })).periods.length).toBeGreaterThan(1);
});

test("an equation for survival is read as one", async () => {
  const { prob, ...rest } = timed;
  expectAlike(
    (await modelOf(cohort(7), { ...rest, equation: "S(t) = 1 - risk" })).measures,
    (await modelOf(cohort(7), timed)).measures,
  );
});

test("each of two models says which rows it lacks", async () => {
  const rows = cohort(8, 600).map((row, at) =>
    at < 60
      ? { ...row, risk: 0.999, other: row.risk, status: 0, years: 1 }
      : { ...row, other: row.risk },
  );
  const said = async (prob: string[]) =>
    (await analyze(rows, { ...timed, prob })).models.map(({ verdict }) =>
      verdict.details.join(" "),
    );
  const [first, second] = await said(["risk", "other"]);
  expect(first).toMatch(/risks near 100 %: none of those 60 rows .* left out\./);
  expect(second).toContain("The 60 rows left out of the first model's report");
  expect((await said(["other", "risk"]))[1]).toContain("though not of the measures");
});
