import { describe, expect, test } from "vitest";
import { analyze, type Options } from "../../../wasm/index.ts";
import { expectAlike } from "../support/agreement.ts";
import { refusalOn, withRemedy } from "../support/refusals.ts";
import { csvOf, logistic, normal, shuffled, uniforms } from "../support/tables.ts";

const external = { outcome: "y", prob: "p", sample: "external" } as const;
const dateAt = (day: number) => new Date(Date.UTC(2021, 0, 1 + day)).toISOString().slice(0, 10);

function people(seed: number, extra = (_row) => 0, size = 2000) {
  const uniform = uniforms(seed);
  return Array.from({ length: size }, (_, at) => {
    const a = Math.round(100 * normal(uniform)) / 100;
    const row = {
      a,
      "body mass": Math.round(270 + 40 * normal(uniform)) / 10,
      sex: uniform() < 0.5 ? 'F"' : "M",
      seen: dateAt(Math.floor(1095 * uniform())),
      p: logistic(a - 1),
      n: 1 + (at % 2),
    };
    return { y: Number(uniform() < logistic(a - 1 + extra(row))), ...row };
  });
}

const inPocket = (row) => (row.sex !== "M" && row["body mass"] > 29.7 ? 1.6 : -0.3);
const sinceJuly = (row) => (row.seen >= "2023-07" ? 1.2 : 0);
const modelOf = async (rows, options: Options) => (await analyze(rows, options)).models[0];
const across = ["body mass", "sex"];

describe("other columns", () => {
  const rows = people(3, inPocket);

  test("a pocket's remedy shows just the rows that it counted, and each column's sets add up", async () => {
    const options = { ...external, across };
    const { search, verdict } = await modelOf(rows, options);
    const [{ inside, columns }] = search.findings;
    expect(columns).toEqual(across);
    expect(verdict.details.join(" ")).toMatch(
      /counts only if body mass and sex were known.*no misfit shows/,
    );
    const { data } = await analyze(rows, withRemedy(options, verdict.remedies[0]));
    expect([data.n, data.events]).toEqual([inside.n, inside.observed]);
    for (const column of across) {
      const own = search.sets.filter((set) => set.column === column);
      expect(own.reduce((sum, { n }) => sum + n, 0)).toBe(rows.length);
    }
    const without = await modelOf(rows, withRemedy(options, verdict.remedies[1]));
    expect(without.search.columns).toEqual(["sex"]);
  });

  test.each<[string, Options]>([
    ["a fit", { formula: "y ~ a" }],
    ["an equation", { outcome: "y", equation: "a - 1" }],
    ["weights and clusters", { ...external, weight: "n", cluster: "seen" }],
    ["imputed copies", { ...external, imputation: "n" }],
  ])("it is found with %s", async (_, options) => {
    const { search, verdict } = await modelOf(rows, { ...options, across });
    expect([verdict.finding, search.findings[0].kind, search.findings[0].columns]).toEqual([
      "misfit",
      "pocket",
      across,
    ]);
  });

  test("counts are the rows written out, in any order", async () => {
    const options = { ...external, across, over: "seen" };
    const parts = ({ search, periods }) => ({ search, periods });
    const written = shuffled(
      rows.flatMap((row) => Array(row.n).fill(row)),
      2,
    );
    expectAlike(
      parts(await modelOf(rows, { ...options, freq: "n" })),
      parts(await modelOf(written, options)),
      1e-5,
    );
  });

  test("a set that is the only right one is not called wrong", async () => {
    const { search } = await modelOf(
      people(2, (row) => (row["body mass"] > 32 ? 0 : 1.3), 5000),
      { ...external, across: "body mass" },
    );
    const { title, inside } = search.findings.find(({ kind }) => kind === "pocket");
    expect(title).toMatch(inside.n < 1000 ? /differs from the rest/ : /too low/);
  });

  test("identifiers, dates, free text and copies of the outcome convict no sound model", async () => {
    const uniform = uniforms(9);
    const messy = people(3).map((row, at) => ({
      ...row,
      id: 7 * at,
      code: `P-${at}`,
      us: `${1 + (at % 12)}/${1 + (at % 28)}/2020`,
      died: row.y ? "yes" : "no",
      days: row.y ? Math.ceil(29 * uniform()) : 30,
      bill: row.y && uniform() < 0.15 ? Math.round(900 * uniform()) + 0.5 : "",
      decision: Number(row.p > 0.5),
      rival: logistic(row.a - 1 + 0.5 * normal(uniform)),
      constant: 1,
      empty: "",
    }));
    const { search, verdict } = await modelOf(csvOf(messy), { ...external, across: "all" });
    expect(search.skipped.map(({ column }) => column).sort()).toEqual([
      "bill",
      "code",
      "days",
      "died",
      "empty",
      "id",
      "seen",
      "us",
    ]);
    expect(verdict.finding).toBe("no-evidence");
    expect((await refusalOn(messy, { ...external, across: "y" })).message).toMatch(
      /part of the outcome/,
    );
  });

  test("a later outcome is skipped, and one that only goes with it puts the headline in doubt", async () => {
    const uniform = uniforms(8);
    const later = people(3).map(({ y, p }) => ({
      y,
      p,
      ever: Number(y === 1 || uniform() < 0.6),
      relapse: Number(uniform() < 0.3 + 0.3 * y),
    }));
    const { search, verdict } = await modelOf(later, { ...external, across: "all" });
    expect(search.skipped.map(({ column }) => column)).toEqual(["ever"]);
    expect(verdict.headline).toMatch(/^If relapse was known beforehand: /);
    expect(verdict.remedies[0].options).toEqual({ across: null });
  });

  test("pairs beyond the first 30 columns are counted as unchecked", async () => {
    const uniform = uniforms(4);
    const flags = () =>
      Object.fromEntries(Array.from({ length: 31 }, (_, k) => [`f${k}`, Number(uniform() < 0.5)]));
    const wide = people(4, undefined, 400).map(({ y, p }) => ({ y, p, ...flags() }));
    const { search } = await modelOf(wide, { ...external, across: "all" });
    expect([search.checked, search.unchecked]).toEqual([1 + 31 + 62 + 435 * 4, 30 * 4]);
  });
});

describe("periods", () => {
  const rows = people(5, sinceJuly);
  const options = { ...external, over: "seen" };
  const names = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

  test.each<(year: string, month: string, day: string) => string | number>([
    (y, m, d) => `${y}/${m}/${d}`,
    (y, m, d) => `${d}/${m}/${y} 9:05`,
    (y, m, d) => `${Number(m)}/${Number(d)}/${y} 11:59:59 PM`,
    (y, m, d) => `${d}.${m}.${y}`,
    (y, m, d) => `${d}-${names[Number(m) - 1]}-${y.slice(2)}`,
    (y, m, d) => `${d}${names[Number(m) - 1].toUpperCase()}${y}:23:10:00`,
    (y, m, d) => `${names[Number(m) - 1]} ${Number(d)}, ${y}`,
    (y, m, d) => `${y}-${m}-${d}T23:30:00.123+02:00`,
    (y, m) => `${y}-${m}`,
    (y, m) => `${names[Number(m) - 1]} ${y}`,
    (y, m, d) => Number(y + m + d),
    (y, m) => Number(y + m),
  ])(
    "form %# of dates gives the same months, and its remedy the rows since the break",
    async (written) => {
      const own = rows.map((row) => ({
        ...row,
        seen: written(...(row.seen.split("-") as [string, string, string])),
      }));
      const { periods, verdict } = await modelOf(own, options);
      expect(periods.map(({ label, n }) => [label, n])).toEqual(
        [...new Set(rows.map(({ seen }) => seen.slice(0, 7)))]
          .sort()
          .map((month) => [month, rows.filter(({ seen }) => seen.startsWith(month)).length]),
      );
      expect(verdict.headline).toMatch(/^Since July 2023 risks have been too low/);
      const mended = await analyze(own, withRemedy(options, verdict.remedies[0]));
      expect([mended.data.n, mended.models.length]).toEqual([rows.filter(sinceJuly).length, 2]);
    },
  );

  test.each([
    [(at) => dateAt(at % 40), 40, "2021-01-01"],
    [(at) => dateAt(at), 22, "2021-Q1"],
    [(at) => dateAt(3 * at), 17, "2021"],
    [(at) => dateAt(400 * (at % 3)), 3, "2021"],
    [(at) => `${2020 + (at % 2)}Q${1 + (at % 3)}`, 6, "2020-Q1"],
    [(at) => at % 7, 7, "0"],
    [(at) => at, 20, "up to 99"],
  ])("case %# takes the right unit", async (seenAt, count, first) => {
    const { periods } = await modelOf(
      rows.map((row, at) => ({ ...row, seen: seenAt(at) })),
      options,
    );
    expect([periods.length, periods[0].label]).toEqual([count, first]);
  });

  test.each<Options>([
    { formula: "y ~ a" },
    { ...external, weight: "n" },
    { ...external, imputation: "n" },
  ])("the break is found with %o, and rows without a date stay in", async (given) => {
    const text = csvOf(rows.map((row, at) => ({ ...row, seen: at % 21 ? row.seen : "" })));
    const { models, data, notes } = await analyze(text, { ...given, over: "seen" });
    expect(models[0].search.findings[0]).toMatchObject({ kind: "drift", shape: "step" });
    expect(data.rowsDropped).toBe(0);
    expect(notes.map(({ code }) => code)).toContain("no-period");
  });

  test("one impossible day among dates in figures is refused with its line", async () => {
    const rows = people(2).map(({ y, p, seen }, at) => ({
      y,
      p,
      seen: at === 6 ? 20210230 : Number(seen.replaceAll("-", "")),
    }));
    expect(await refusalOn(csvOf(rows), { ...external, over: "seen" })).toMatchObject({
      code: "not-a-date",
      line: 8,
    });
  });

  test("with follow-up times, late recruits are not blamed, and the last period checked is named", async () => {
    const recruits = people(3).map((row) => {
      const left = (Date.UTC(2024, 0, 1) - Date.parse(row.seen)) / 864e5;
      const time = row.y ? 1 + ((row["body mass"] * 1000) % 364) : 365;
      return { ...row, days: Math.min(time, left), y: Number(row.y === 1 && time <= left) };
    });
    const { verdict, periods } = await modelOf(recruits, {
      ...options,
      time: "days",
      horizon: 365,
    });
    expect(verdict.finding).toBe("no-evidence");
    expect(verdict.details[0]).toMatch(/last period that could be checked is 2022-12/);
    expect(periods.at(-1).events).toBeNull();
  });

  test("a calm verdict offers both searches, and subgroups of dates offer periods", async () => {
    const sound = people(3);
    const { verdict } = await modelOf(sound, external);
    expect(verdict.remedies.map((remedy) => remedy.options)).toEqual([
      { across: ["all"] },
      { over: "seen" },
    ]);
    const { remedies } = await refusalOn(sound, { ...external, by: "seen" });
    expect(
      (await modelOf(sound, withRemedy({ ...external, by: "seen" }, remedies[0]))).periods,
    ).toHaveLength(36);
    const monthly = sound.map((row, at) => ({ ...row, seen: `${names[at % 4]} 2021` }));
    const { subgroups } = await modelOf(monthly, { ...external, by: "seen" });
    expect(subgroups.map(({ level }) => level)).toEqual(
      names.slice(0, 4).map((name) => `${name} 2021`),
    );
  });
});

describe("defaults that move together", () => {
  const counts = {
    outcome: "defaults",
    trials: "obligors",
    prob: "pd",
    groupBy: "grade",
    sample: "external",
  } as const;
  const book = {
    grade: ["A", "B", "C"],
    obligors: [2000, 1000, 300],
    pd: [0.005, 0.02, 0.1],
    defaults: [22, 41, 52],
  };

  test("a bad year convicts only while defaults are taken as independent, which the verdict says", async () => {
    const { verdict } = await modelOf(book, counts);
    expect(verdict.headline).toMatch(/^If defaults are independent: risks are too low/);
    expect((await modelOf(book, withRemedy(counts, verdict.remedies[0]))).verdict.finding).toBe(
      "no-evidence",
    );
    const { defaults: deaths, obligors: patients, pd: risk, grade } = book;
    const clinical = await analyze(
      { deaths, patients, risk, grade },
      { ...counts, outcome: "deaths", trials: "patients", prob: "risk" },
    );
    expect(clinical.notes.map(({ code }) => code)).not.toContain("independent-defaults");
    const { groupBy, ...ungraded } = counts;
    expect((await modelOf(book, ungraded)).verdict.notes).toContain("independent-defaults");
  });

  test("with next to no correlation, a grade's test is the binomial one", async () => {
    const { tests, periods } = await modelOf(book, { ...counts, correlation: 1e-6 });
    for (const { vasicekP, binomialP } of tests.hosmerLemeshow.groups)
      expect(vasicekP / binomialP).toBeCloseTo(1, 1);
    // The 2.5 % and 97.5 % points of R's qbinom for 3,300 trials at 60/3,300.
    expect(periods[0].allowed).toEqual([45, 75]);
  });

  test("a portfolio with no default has a verdict", async () => {
    const { verdict, tests } = await modelOf(
      { ...book, defaults: [0, 0, 0] },
      { ...counts, correlation: 0.03 },
    );
    expect(verdict.headline).toMatch(/^Risks are too high/);
    expect(tests.defaultShape.unavailable).toMatch(/two groups/);
  });

  test.each<Options>([
    { weight: "pd" },
    { across: "all" },
    { sample: "development" },
    { bootstrap: 9 },
  ])("%o is refused beside it", async (other) => {
    expect((await refusalOn(book, { ...counts, correlation: 0.1, ...other })).message).toMatch(
      /correlation/,
    );
  });
});
