// Brant's test under true models, with and without its caution.
import { analyze } from "../../dist/api/index.js";
import { load, table, whole } from "./figures.js";

const { normal, uniforms } = await load("tests/wasm/support/tables.ts");

function drawn(levels, run, uniform) {
  const [n, predictors] = [[150, 300, 800][run % 3], [2, 4, 7][Math.floor(run / 3) % 3]];
  const cuts = Array.from({ length: levels - 1 }, (_, k) =>
    run % 2 ? 1.2 * Math.log((k + 1) / (levels - k - 1)) : -2.5 + (5 * k) / (levels - 2),
  );
  return Array.from({ length: n }, () => {
    const xs = Array.from({ length: predictors }, (_, j) =>
      j % 2 ? Number(uniform() < 0.4) : normal(uniform),
    );
    const luck = uniform();
    const latent = xs.reduce((sum, x) => sum + 0.5 * x - 0.1, Math.log(luck / (1 - luck)));
    return {
      y: cuts.filter((cut) => latent > cut).length,
      ...Object.fromEntries(xs.map((x, j) => [`x${j}`, x])),
    };
  });
}

async function brant() {
  const uniform = uniforms(1);
  const rows = [];
  for (const levels of [3, 5, 7, 10]) {
    const tests = [];
    for (let run = 0; run < 900; run++) {
      const { models } = await analyze(drawn(levels, run, uniform), {
        formula: "y ~ .",
        family: "ordinal",
      });
      if (!models[0].tests.brant.unavailable) tests.push(models[0].tests.brant);
    }
    const rate = (some) =>
      `${((100 * some.filter(({ p }) => p < 0.01).length) / some.length).toFixed(1)} (${whole(some.length)})`;
    rows.push([
      levels,
      rate(tests.filter(({ caution }) => caution)),
      rate(tests.filter(({ caution }) => !caution)),
    ]);
  }
  return table(["Levels", "With the caution", "Without it"], rows);
}

export const brantParts = { brant };
