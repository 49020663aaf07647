import { expect, test } from "vitest";
import { analyze, type Options, Refusal } from "../../../wasm/index.ts";
import { readSaved } from "../../../wasm/saved/read_saved.ts";
import { headlessHtmlReport } from "../../../web/export/headless.ts";
import { leak } from "../../web/kinds.ts";
import { logistic, normal, uniforms } from "../support/tables.ts";

const external = { outcome: "y", prob: "p", sample: "external" } as const;
const models: Options[] = [
  external,
  { outcome: "y", prob: ["p", "q"] },
  { ...external, prob: ["p", "q"], by: "site", threshold: [0.3, 0.999] },
  { ...external, groupBy: "grade", by: "unit" },
  { ...external, smooth: "lowess", bootstrap: 5 },
  { outcome: "y", prob: "grade", risks: "none" },
  { outcome: "y", prob: "grade", risks: "0=10%, 1=30%, 2+=50%" },
  { outcome: "y", equation: "-1 + a", sample: "external", where: "a > -1" },
  { formula: ["y ~ a", "y ~ rcs(a, 3) + site"], validate: 3, by: "site" },
  { formula: "y ~ 1", freq: "copies" },
];
const designs: Options[] = [
  { weight: "w" },
  { cluster: "unit" },
  { weight: "w", cluster: "unit", strata: "site" },
  { strata: "site" },
  { imputation: "copy" },
  { imputation: "copy", weight: "w", cluster: "unit" },
];
const timed = { time: "time", horizon: 5, sample: "external" } as const;
const studies: Options[] = [
  timed,
  { ...timed, across: "all", over: "day" },
  { ...timed, outcome: "grade", event: "1", competing: "2", censoring: "groups", across: "a" },
  { ...timed, weight: "w", strata: "site", over: "unit" },
  { ...timed, imputation: "copy", over: "day", freq: "copies" },
  { across: "all", over: "day" },
  { across: ["a", "site", "day"], over: "a", weight: "w", cluster: "unit" },
  { across: "all", over: "day", imputation: "copy" },
  { correlation: 0.1, sample: "external" },
  { correlation: 0.9, sample: "external", over: "day", freq: "copies" },
];
const levels: Options[] = [
  { formula: "grade ~ a", family: "ordinal", imputation: "copy" },
  { formula: "grade ~ a", family: "nominal" },
];

function awkward(seed: number) {
  const uniform = uniforms(seed);
  const oneOf = (...all) => all[Math.floor(all.length * uniform())];
  const [size, units, shift, spread] = [
    oneOf(6, 15, 60, 300),
    oneOf(2, 5, 40),
    oneOf(0, 0, -3, 1.5, 9),
    oneOf(0, 1, 6),
  ];
  const shape = oneOf(
    (p) => p,
    (p) => p,
    (p) => Math.round(4 * p) / 4,
    () => 0.3,
    (p) => Math.round(p),
  );
  const rows = Array.from({ length: size }, (_, at) => {
    const a = normal(uniform);
    return {
      ...{
        y: Number(uniform() < logistic(shift - 1 + a)),
        a,
        p: shape(logistic(a - 1)),
        q: logistic(a / 2),
      },
      ...{
        w: Math.exp(spread * normal(uniform)),
        unit: Math.floor(units * uniform()),
        site: oneOf("n", "s", "e"),
      },
      ...{ grade: oneOf(0, 1, 2), copy: 1 + (at % 3), copies: oneOf(1, 2, 5000) },
      ...(seed > 120 && {
        time: oneOf(0, 2, 5, 5, 6 * uniform(), 12 * uniform()),
        day: `${oneOf(2020, 2021, 2023)}-0${oneOf(1, 2, 7)}-1${at % 2}`,
      }),
    };
  });
  return [
    rows,
    seed % 12 === 0
      ? oneOf(...levels)
      : { ...oneOf(...models), ...oneOf(...(seed > 120 ? studies : designs)) },
  ] as const;
}

test("awkward designs, copies, times and searches give a refusal, or a report that is drawn and read back", async () => {
  const faults = [];
  let reports = 0;
  for (let seed = 1; seed <= 260; seed++) {
    const [rows, options] = awkward(seed);
    try {
      const report = await analyze(rows, options).catch((error) => {
        if (!(error instanceof Refusal)) throw error;
      });
      if (!report) continue;
      reports++;
      const text = JSON.stringify(report);
      expect(readSaved("a.json", text)).toEqual(JSON.parse(text));
      expect(headlessHtmlReport(report).match(leak)?.[0]).toBeUndefined();
    } catch (error) {
      faults.push(`${seed} ${JSON.stringify(options)}: ${String(error.message).slice(0, 200)}`);
    }
  }
  expect(faults).toEqual([]);
  expect(reports).toBeGreaterThan(160);
}, 120_000);
