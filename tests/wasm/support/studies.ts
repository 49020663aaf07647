import type { Options } from "../../../wasm/index.ts";
import { logistic, normal, type Row, uniforms } from "./tables.ts";

const external = { outcome: "y", prob: "p", sample: "external" } as const;
const fitted = { formula: "y ~ a + b" };
const graded = { ...external, prob: "pd", groupBy: "grade" };

const analyses: Options[] = [
  external,
  { outcome: "y", prob: "p" },
  { ...external, by: "site", threshold: 0.2 },
  { ...external, search: "off" },
  { ...external, freq: "copies" },
  { ...external, prob: ["p", "pd"] },
  graded,
  { ...graded, by: "site" },
  { ...graded, search: "off" },
  { outcome: "y", prob: "grade", risks: "0-1=10%, 2=27%, 3+=55%" },
  { outcome: "y", equation: "-1 + 0.9*a + 0.5*b" },
  fitted,
  { ...fitted, firth: true },
  { ...fitted, validate: 10 },
  { ...fitted, weight: "load", strata: "site", cluster: "ward" },
  { ...external, cluster: "ward", by: "site" },
  { ...external, weight: "load", by: "site", threshold: 0.2 },
  { formula: "y ~ factor(load) * site" },
  { formula: "grade ~ b", family: "ordinal" },
];

/** What the truth adds to the predictions' log-odds. */
const faults = [
  () => 0,
  () => 0,
  () => 0.45,
  () => -0.2,
  (logit) => -0.7 * (logit + 1),
  (logit) => 0.4 * (logit + 1),
  (_, row) => 0.4 * (row.b ** 2 - 1),
  (_, row) => (row.site === "s1" ? 0.7 : 0),
  (_, row) => (row.grade === 1 || row.grade === 3 ? 0.7 : 0),
];

/** A seeded table and its options. Successive seeds go through every analysis with every fault. */
export function study(seed: number): [Row[], Options] {
  const uniform = uniforms(seed + 1000);
  const fault = faults[Math.floor(seed / analyses.length) % faults.length];
  const rows = Array.from({ length: [150, 500, 1200][Math.floor(3 * uniform())] }, (_, at) => {
    const [a, b] = [normal(uniform), normal(uniform)];
    const logit = -1 + 0.9 * a + 0.5 * b;
    const grade = Math.max(0, Math.min(4, Math.round(logit + 3)));
    const row = {
      a,
      b,
      grade,
      p: logistic(logit),
      pd: logistic(grade - 3),
      site: `s${at % 3}`,
      ward: at % 60,
      load: 1 + (at % 4),
      copies: 60,
    };
    return { y: Number(uniform() < logistic(logit + fault(logit, row))), ...row };
  });
  return [rows, analyses[seed % analyses.length]];
}

export const kindsOfStudy = analyses.length * faults.length;
