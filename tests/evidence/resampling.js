// The bootstrap: how near its corrected figures come to those on fresh data, and its p-values' level.
import { analyze } from "../../dist/api/index.js";
import { say } from "../../scripts/programs.js";
import { draws, logistic } from "../bench/data.js";
import { table, whole } from "./figures.js";

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const dot = (slopes, columns, row) => columns.reduce((sum, x, k) => sum + slopes[k] * x[row], 0);

/** Independent normal predictors, of which the first three matter; about 30 % events. */
function drawTable(random, n, width, strength = 1) {
  const columns = Array.from({ length: width }, () =>
    Float64Array.from({ length: n }, random.normal),
  );
  const slopes = columns.map((_, k) => strength * ([0.7, 0.5, 0.3][k] ?? 0));
  const p = Float64Array.from({ length: n }, (_, row) => logistic(-1 + dot(slopes, columns, row)));
  const y = p.map((risk) => Number(random.uniform() < risk));
  return {
    y,
    p,
    columns,
    named: { y, ...Object.fromEntries(columns.map((x, k) => [`x${k}`, x])) },
  };
}

async function optimismRow([n, width, strength]) {
  say(`validating ${width} predictors in ${n} rows`);
  const random = draws();
  const fresh = drawTable(random, 10_000, width, strength);
  const runs = [];
  for (let seed = 1; seed <= 100; seed++) {
    const options = { formula: "y ~ .", validate: 50, search: "off", seed };
    const [{ fit, validation }] = (
      await analyze(drawTable(random, n, width, strength).named, options)
    ).models;
    if (!validation.auc) continue;
    const [intercept, ...slopes] = fit.coefficients.map(({ estimate }) => estimate);
    const logits = fresh.y.map((_, row) => intercept + dot(slopes, fresh.columns, row));
    const onFresh = {
      outcome: "y",
      prob: "logits",
      scale: "logit",
      sample: "external",
      search: "off",
    };
    runs.push({
      validation,
      ...(await analyze({ y: fresh.y, logits }, onFresh)).models[0].measures,
    });
  }
  const shown = (figure) => mean(runs.map(figure)).toFixed(3);
  return [
    `${whole(n)} rows, ${width} predictors${strength ? "" : ", all noise"}`,
    shown(({ validation }) => validation.auc.apparent),
    shown(({ validation }) => validation.auc.corrected),
    shown(({ auc }) => auc.estimate),
    shown(({ validation }) => validation.slope.corrected),
    shown(({ slope }) => slope.estimate),
    (100 * mean(runs.map(({ validation }) => Number("caution" in validation)))).toFixed(0),
  ];
}

async function optimism() {
  const rows = [];
  for (const design of [
    [1000, 10, 1],
    [400, 10, 1],
    [200, 10, 1],
    [200, 20, 1],
    [150, 25, 0],
  ])
    rows.push(await optimismRow(design));
  return table(
    [
      "Design",
      "Apparent AUC",
      "Corrected",
      "On fresh data",
      "Corrected slope",
      "On fresh data",
      "Warned, %",
    ],
    rows,
  );
}

async function bootstrapLevels() {
  const keys = ["hosmerLemeshow", "generalized", "pearson", "deviance"];
  const rows = [];
  for (const [label, n, external] of [
    ["Fitted", 100, false],
    ["Fitted", 300, false],
    ["External", 100, true],
  ]) {
    say(`bootstrapping ${n} rows`);
    const random = draws();
    const runs = [];
    for (let seed = 1; seed <= 1000; seed++) {
      const { y, p, named } = drawTable(random, n, 3);
      const [input, options] = external
        ? [
            { y, p },
            { outcome: "y", prob: "p", sample: "external" },
          ]
        : [named, { formula: "y ~ ." }];
      runs.push(
        (await analyze(input, { ...options, bootstrap: 59, search: "off", seed })).models[0].tests,
      );
    }
    const level = (key) => {
      const values = runs.flatMap((tests) => tests[key].bootstrapP ?? []);
      return values.length === 0
        ? "–"
        : (100 * mean(values.map((p) => Number(p <= 0.05)))).toFixed(1);
    };
    rows.push([`${label}, ${n} rows`, ...keys.map(level)]);
  }
  return table(["True model", ...keys.map((key) => `\`${key}\``)], rows);
}

export const resamplingParts = { optimism, "bootstrap-levels": bootstrapLevels };
