import { closeSync, mkdirSync, openSync, renameSync, writeFileSync } from "node:fs";
import { exists } from "../../scripts/files.js";
import { fromRoot, say } from "../../scripts/programs.js";

const predictorNames = Array.from({ length: 12 }, (_, at) => `x${at + 1}`);
export const logistic = (x) => 1 / (1 + Math.exp(-x));

/** Marsaglia's xorshift128, whose period outlasts the largest table. */
export function draws() {
  let [a, b, c, d] = [123456789, 362436069, 521288629, 88675123];
  const uniform = () => {
    const t = a ^ (a << 11);
    [a, b, c, d] = [b, c, d, d ^ (d >>> 19) ^ t ^ (t >>> 8)];
    return ((d >>> 0) + 0.5) / 2 ** 32;
  };
  const normal = () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  return { uniform, normal };
}

const regions = ["north", "south", "east", "west", "centre"];

const hospitals = (count) => ({
  headings: ["y", "age", "score", "hospital"],
  options: { formula: "y ~ age + score + hospital" },
  row({ uniform, normal }) {
    const [age, score, hospital] = [
      Math.round(60 + 12 * normal()),
      normal(),
      Math.floor(count * uniform()),
    ];
    const y = Number(
      uniform() < logistic(-3.3 + 0.03 * age + 0.5 * score + 0.3 * Math.sin(hospital)),
    );
    return `${y},${age},${score.toFixed(3)},H${hospital}`;
  },
});

/** Each table's headings, how a row is drawn, and the options that analyse it. */
export const tables = {
  predictions: {
    headings: ["y", "p"],
    options: { outcome: "y", prob: "p", sample: "external" },
    row({ uniform, normal }) {
      const logit = normal() - 1.5;
      return `${Number(uniform() < logistic(0.95 * logit))},${logistic(logit).toFixed(15)}`;
    },
  },
  // Five visits of each person, who come in any order of number.
  visits: {
    headings: ["y", "p", "person"],
    options: { outcome: "y", prob: "p", sample: "external", cluster: "person" },
    row: (random, at) =>
      `${tables.predictions.row(random)},${(Math.floor(at / 5) * 7919) % 10_000_019}`,
  },
  copies: {
    headings: ["y", "p", "copy"],
    options: { outcome: "y", prob: "p", sample: "external", imputation: "copy" },
    row: (random, at, rows) =>
      `${tables.predictions.row(random)},${1 + Math.floor((10 * at) / rows)}`,
  },
  followed: {
    headings: ["y", "p", "years"],
    options: { outcome: "y", prob: "p", time: "years", horizon: 5 },
    row({ uniform, normal }) {
      const hazard = Math.exp(0.8 * normal() - 3);
      const [time, end] = [-Math.log(uniform()) / hazard, 10 * uniform()];
      const risk = 1 - Math.exp(-5 * hazard);
      return `${Number(time < end)},${risk.toFixed(15)},${Math.min(time, end).toFixed(4)}`;
    },
  },
  // Fourteen measurements, four flags and two columns of text.
  wide: {
    headings: ["y", "p", ...Array.from({ length: 20 }, (_, at) => `c${at + 1}`)],
    options: { outcome: "y", prob: "p", sample: "external", across: "all" },
    row(random) {
      const { uniform, normal } = random;
      const some = (count, draw) => Array.from({ length: count }, draw);
      return [
        tables.predictions.row(random),
        ...some(14, () => (50 + 10 * normal()).toFixed(1)),
        ...some(4, () => Number(uniform() < 0.3)),
        ...some(2, () => regions[Math.floor(regions.length * uniform())]),
      ].join();
    },
  },
  dated: {
    headings: ["y", "p", "seen"],
    options: { outcome: "y", prob: "p", sample: "external", over: "seen" },
    row: (random) =>
      `${tables.predictions.row(random)},${new Date(Date.UTC(2021, 0, 1 + 1095 * random.uniform())).toISOString().slice(0, 10)}`,
  },
  fit: {
    headings: ["y", ...predictorNames],
    options: { formula: `y ~ ${predictorNames.join(" + ")}` },
    row({ uniform, normal }) {
      const x = predictorNames.map(normal);
      const logit = x.reduce((sum, value, at) => sum + (value * (at - 5)) / 12, -1.5);
      const y = Number(uniform() < logistic(logit + 0.03 * x[0] ** 2));
      return `${y},${x.map((value) => value.toFixed(4)).join(",")}`;
    },
  },
  // Whole numbers, full-precision values, text levels and gaps.
  registry: {
    headings: ["y", "age", "visits", "bmi", "creatinine", "index", "sex", "region"],
    options: { formula: "y ~ age + visits + bmi + creatinine + index + sex + region" },
    row({ uniform, normal }) {
      const [age, visits] = [Math.round(60 + 12 * normal()), Math.floor(-3 * Math.log(uniform()))];
      const [bmi, creatinine, index] = [27 + 4 * normal(), Math.exp(0.3 * normal()), normal()];
      const [male, region] = [uniform() < 0.5, Math.floor(regions.length * uniform())];
      const logit =
        -5.5 +
        0.03 * age +
        0.05 * visits +
        0.04 * bmi +
        0.6 * creatinine +
        0.5 * index +
        0.3 * male +
        0.1 * region;
      const gap = (value) => (uniform() < 0.02 ? "" : value);
      return [
        Number(uniform() < logistic(logit)),
        age,
        visits,
        gap(bmi.toFixed(1)),
        gap(creatinine),
        index,
        male ? "male" : "female",
        regions[region],
      ].join();
    },
  },
  "hospitals-3": hospitals(3),
  "hospitals-300": hospitals(300),
};

/** The path of the table with so many rows, which is written once and kept in build/bench. */
export function tableFile(name, rows) {
  const path = fromRoot(`build/bench/${name}-${rows}.csv`);
  if (exists(path)) return path;
  say(`writing ${rows} rows for "${name}"`);
  mkdirSync(fromRoot("build/bench"), { recursive: true });
  const { headings, row } = tables[name];
  const random = draws();
  const file = openSync(`${path}.part`, "w");
  writeFileSync(file, `${headings.join(",")}\n`);
  for (let left = rows; left > 0; left -= 10_000) {
    const lines = Array.from({ length: Math.min(left, 10_000) }, (_, at) =>
      row(random, rows - left + at, rows),
    );
    writeFileSync(file, `${lines.join("\n")}\n`);
  }
  closeSync(file);
  renameSync(`${path}.part`, path);
  return path;
}
