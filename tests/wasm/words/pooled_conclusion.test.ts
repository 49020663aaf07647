import { expect, test } from "vitest";
import { pool } from "../../../wasm/index.ts";
import { pooledConclusion } from "../../../wasm/words/pooled_conclusion.ts";
import { summaryWith } from "../saved/sites.ts";

/** Sites with these O:E ratios and slopes, whose intervals reach `margin` either way. */
async function conclusionOf(ratios: number[], margin: number, slopes = ratios.map(() => 1)) {
  const sites = ratios.map((ratio, index) => {
    const slope = slopes[index];
    return summaryWith(0, 1, index, {
      oeRatio: {
        estimate: ratio,
        lower: ratio / Math.exp(margin),
        upper: ratio * Math.exp(margin),
      },
      slope: { estimate: slope, lower: slope - margin, upper: slope + margin },
    });
  });
  return pooledConclusion((await pool(sites)).pooled, "site", 0.05);
}

test.each([
  [[0.6, 0.62, 0.58, 0.61], 0.1, "misfit", "Risks are too high on average across 4 sites"],
  [
    [1.5, 2, 1.7, 2.4, 1.9],
    0.1,
    "misfit",
    "too low on average across 5 sites, and calibration differs",
  ],
  [[0.6, 1, 1.6], 0.1, "misfit", "Calibration differs between the 3 sites"],
  // The pooled interval, on 2 df, holds 1 though no site's own does.
  [[0.7, 0.7, 0.7], 0.33, "misfit", "Risks are too high in 3 of 3 sites"],
  // Q = 2 × (0.094 / 0.051)² = 6.8 on 2 df, so p = 0.034.
  [[Math.exp(-0.094), 1, Math.exp(0.094)], 0.1, "mixed", "may differ"],
  [[0.75, 0.75, 0.75], 0.33, "none", "neither show a fault nor rule one out"],
  [[0.98, 1, 1.03, 1.01], 0.1, "no-evidence", "No evidence"],
])("O:E %j ± %d", async (ratios, margin, finding, headline) => {
  expect(await conclusionOf(ratios, margin)).toMatchObject({
    finding,
    headline: expect.stringContaining(headline),
  });
});

test("the range for a new site is put into words from four sites on", async () => {
  const wordsOf = async (ratios: number[]) => (await conclusionOf(ratios, 0.1)).details.join(" ");
  expect(await wordsOf([0.6, 1, 1.6])).not.toMatch(/expect [\d−]/i);
  expect(await wordsOf([0.6, 1, 1.6, 1.1])).toMatch(/Expect \d+ to \d+ at a new site/);
});

test("a site without the ratio, such as a bare score's, is not said to have one outcome", async () => {
  const oeRatio = { estimate: 1, lower: 0.9, upper: 1.1 };
  const sites = [0, 1, 2].map((index) => summaryWith(0, 1, index, { oeRatio }));
  const { pooled } = await pool([...sites, summaryWith(0, 1, 3)]);
  expect(pooledConclusion(pooled, "site", 0.05).details.join(" ")).toContain(
    "leaves out 1 site with no interval for this ratio",
  );
});

test("a slope below 1 is too extreme, and one above too cautious", async () => {
  const ideal = [1, 1, 1];
  expect((await conclusionOf(ideal, 0.1, [0.6, 0.62, 0.58])).headline).toContain("too extreme");
  expect((await conclusionOf(ideal, 0.1, [1.4, 1.42, 1.38])).headline).toContain("too cautious");
});
