// Each kind of study, analysed with its design and without.
import { analyze } from "../../dist/api/index.js";
import { load, table } from "./figures.js";

const { logistic, normal, uniforms } = await load("tests/wasm/support/tables.ts");

const runs = 400;
const external = { outcome: "y", prob: "p", sample: "external" };
const many = (count, draw) => Array.from({ length: count }, (_, at) => draw(at));

/** Abramowitz and Stegun's 7.1.26, good to seven places. */
function below(z) {
  const t = 1 / (1 + (0.3275911 * Math.abs(z)) / Math.SQRT2);
  const terms = [1.061405429, -1.453152027, 1.421413741, -0.284496736, 0.254829592];
  const tail = (terms.reduce((sum, term) => (sum + term) * t, 0) * Math.exp((-z * z) / 2)) / 2;
  return z > 0 ? 1 - tail : tail;
}

/** `off` is what the truth adds to the predicted log-odds, and `luck` is uniform. */
const row = (logit, off, luck) => ({ y: Number(luck < logistic(logit + off)), p: logistic(logit) });

/** Each draws rows from a source of uniforms, with its fault if `wrong` is 1. */
const studies = {
  "Censored: 1,200 rows, followed for 0 to 9 years; log-odds 0.4 too low": {
    design: { time: "years", horizon: 5 },
    draw: (uniform, wrong) =>
      many(1200, () => {
        const logit = normal(uniform) - 1;
        const time = (5 * Math.log(uniform())) / Math.log(1 - logistic(logit + 0.4 * wrong));
        const end = 9 * uniform();
        return {
          y: Number(time <= Math.min(5, end)),
          p: logistic(logit),
          years: Math.min(time, end),
        };
      }),
  },
  "Clustered: 300 people, five visits each; slope 0.5": {
    design: { cluster: "unit" },
    draw: (uniform, wrong) =>
      many(300, (unit) => {
        const [x, own] = [normal(uniform), normal(uniform)];
        const luck = () => below(Math.sqrt(0.6) * own + Math.sqrt(0.4) * normal(uniform));
        return many(5, () => ({
          ...row(x - 1 + 0.2 * normal(uniform), -0.5 * x * wrong, luck()),
          unit,
        }));
      }).flat(),
  },
  "Sampled: all cases of 8,000 and one control in eight; log-odds 0.3 too low": {
    design: { weight: "load" },
    draw: (uniform, wrong) =>
      many(8000, () => row(normal(uniform) - 3, 0.3 * wrong, uniform()))
        .filter(({ y }) => y || uniform() < 1 / 8)
        .map((one) => ({ ...one, load: one.y ? 1 : 8 })),
  },
  "Imputed: five copies of 600 rows, 30 % drawn again; log-odds 0.45 too low": {
    design: { imputation: "copy" },
    draw: (uniform, wrong) =>
      many(600, () => {
        const fresh = () => row(normal(uniform) - 1, 0.45 * wrong, uniform());
        const [own, isLost] = [fresh(), uniform() < 0.3];
        const imputed = () => {
          const other = fresh();
          return other.y === own.y ? other : imputed();
        };
        return many(5, (copy) => ({ ...(isLost ? imputed() : own), copy: copy + 1 }));
      }).flat(),
  },
  "Four other columns: 2,000 rows; one person in nine 1.1 too low, the rest 0.14 too high": {
    design: { across: "all" },
    draw: (uniform, wrong) =>
      many(2000, () => {
        const [a, b, c, d] = [
          normal(uniform),
          normal(uniform),
          normal(uniform),
          Number(uniform() < 0.5),
        ];
        return {
          ...row(0.7 * a + 0.7 * b - 1, wrong * (d && c > 0.75 ? 1.1 : -0.14), uniform()),
          a,
          b,
          c,
          d,
        };
      }),
  },
  "In use: 3,000 rows in 36 months; the last six 0.6 too low": {
    design: { over: "month" },
    draw: (uniform, wrong) =>
      many(3000, (at) => ({
        ...row(normal(uniform) - 1, wrong * (at % 36 >= 30 ? 0.6 : 0), uniform()),
        month: at % 36,
      })),
  },
  "Defaults: four grades of 800 in eight years, correlation 0.08; risks 2.2 times too low": {
    options: { trials: "size", groupBy: "grade" },
    design: { correlation: 0.08, over: "year" },
    draw: (uniform, wrong) =>
      many(8, (year) => {
        const economy = Math.sqrt(0.08) * normal(uniform);
        return [-2.6, -2.3, -2, -1.6].map((probit, grade) => {
          const risk = below((probit + economy) / Math.sqrt(0.92));
          const y = many(800, () => uniform() < risk).filter(Boolean).length;
          return { y, size: 800, p: below(probit) / (wrong ? 2.2 : 1), grade, year };
        });
      }).flat(),
  },
};

async function ratesOf({ draw, design, options }, wrong) {
  const uniform = uniforms(1 + wrong);
  const convicted = [0, 0];
  for (let run = 0; run < runs; run++) {
    const rows = draw(uniform, wrong);
    for (const [at, given] of [design, {}].entries()) {
      const { models } = await analyze(rows, { ...external, ...options, ...given });
      convicted[at] += Number(models[0].verdict.finding === "misfit");
    }
  }
  return convicted.map((count) => ((100 * count) / runs).toFixed(0));
}

async function eachStudy() {
  const rows = [];
  for (const [name, study] of Object.entries(studies)) {
    const [sound, wrong] = [await ratesOf(study, 0), await ratesOf(study, 1)];
    rows.push([name, `**${sound[0]}**`, `**${wrong[0]}**`, sound[1], wrong[1]]);
  }
  return table(
    [
      "Study, and the wrong model's fault",
      "True model",
      "Wrong model",
      "True, design ignored",
      "Wrong, design ignored",
    ],
    rows,
  );
}

export const studyParts = { studies: eachStudy };
