import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { lackfit, outputOf } from "../wasm/support/command.ts";
import { fromRoot } from "../wasm/support/paths.ts";

const birthwt = "low ~ age + lwt + race + smoke + ptl + ht + ui";

/** With each run of spaces and line breaks as one space. */
async function textOf(line: string, ...more: string[]) {
  const text = await outputOf(lackfit([...line.split(" "), ...more]));
  expect(text).not.toMatch(/NaN|undefined|null|Infinity|\[object/);
  return text.replace(/\s+/g, " ");
}

// The figures are those of tests/data/cases, rounded by hand.
describe("the text report", () => {
  const expectInOrder = (text: string, parts: string[]) => {
    let rest = text;
    for (const part of parts) {
      expect(rest).toContain(part);
      rest = rest.slice(rest.indexOf(part));
    }
  };
  const pima = "pima-validation.csv --outcome y --prob p";

  test("gives the verdict, the key measures and the advised test, and no long table", async () => {
    const text = await textOf(pima);
    expectInOrder(text, [
      "N = 332",
      "No evidence of misfit",
      "Calibration slope 0.953 0.738 to 1.169",
      "AUC 0.866 0.826 to 0.905",
      "Hosmer–Lemeshow: C = 6.299 on 8 df, p = 0.614",
      "If the model was not fitted on these rows, p = 0.790 on 10 df",
      "Notes",
      "--full",
      `lackfit ${pima}`,
      "--sample external",
    ]);
    expect(text).not.toMatch(/Share of C|All tests|We assessed/);
  });

  test("with --full it goes on to the paragraphs for a paper, and every table", async () => {
    expectInOrder(await textOf(`${pima} --full`), [
      "No evidence of misfit",
      "The analysis included 332 observations",
      'We assessed the predictions "p"',
      "Share of C",
      "R (quantiles) (used) 10 6.299 8 0.614",
      "Hosmer–Lemeshow (advised) 6.299 8 0.614",
    ]);
  });

  test("offers a finding's remedy as flags, once, and marks the model that they add", async () => {
    const [straight, bent] = ["lwg", "rcs(lwg, 4)"].map(
      (term) => `lfp ~ k5 + age + wc + ${term} + inc`,
    );
    const flags = `--formula '${straight}' --formula '${bent}'`;
    const text = await textOf("mroz.csv --formula", straight);
    expectInOrder(text, [
      "The effect of lwg is not a straight line",
      flags,
      "chosen on these data",
      "14 checks",
    ]);
    expect(text.split(flags)).toHaveLength(2);
    const both = await textOf("mroz.csv --formula", straight, "--formula", bent);
    expect(both).toContain(`Model 2, ${bent} (chosen on these data)`);
    expect(both).not.toContain(`${straight} (chosen`);
  });

  test("says which columns were guessed and how the file was read", async () => {
    expect(await textOf("pima-validation.csv")).toMatch(
      /guessed: "y" as the outcome and "p" as the pred/,
    );
    expect(await textOf("inputs/french-excel.csv --outcome décès --prob probabilité")).toContain(
      "separated by semicolons, with decimal commas",
    );
  });

  test("gives a fit's coefficients and influential rows", async () => {
    const text = await textOf("birthwt.csv --full --formula", birthwt);
    expect(text).toContain("age −0.0271 0.0365");
    expect(text).toContain("Log likelihood −100.71");
    expect(text).toContain("Omnibus test: χ² = 33.245 on 8 df");
    expect(text).toContain("AUC, apparent");
    expect(text).toContain("by construction");
    expect(text).toContain("Cook's distance");
  });

  test("compares models and subgroups", async () => {
    const line = "pima-two-models.csv --outcome y --prob p --prob p2 --by site --sample external";
    expect(await textOf(line)).toMatch(/ p: .* p2: .*DeLong's p.*Each subgroup of site/);
    expect(await textOf("birthwt.csv --formula low~lwt+smoke --formula", birthwt)).toMatch(
      /AIC Likelihood ratio df p .* ui 219\.43 [\d.]+ 6 /,
    );
  });

  test.each([
    ["--statistic 25.35 --n 315828", /N = 315,828.*against a tolerance of/],
    [
      "menarche.csv --formula Menarche~Age --trials Total",
      /N = 3,918, from 25 rows.*8\.891 on 6 df/,
    ],
    ["ratings.csv --outcome defaults --trials obligors --prob pd --group-by grade", /AAA .*1,216/],
    ["ratings.csv --outcome defaults --trials obligors --expected expected", /finished table/],
    [
      "survey.csv --formula y~age+bmi --weight weight --strata stratum --cluster psu",
      /15 strata of "stratum" and 45 clusters.*Rao–Scott.*: F = .*pseudo-likelihood/,
    ],
    [
      "housing.csv --full --formula Sat~Infl+Type+Cont --freq Freq --family ordinal --level Low --level Medium --level High",
      /"Low" \(567\).*Lipsitz.*All together 8\.534 6 .*InflLow.*Observed \/ expected/,
    ],
    [
      "women.csv --formula partic~hincome+children --family nominal",
      /Term Estimate.* hincome \[parttime\]/,
    ],
    [
      "inputs/separated.csv --formula y~dose+age",
      /No verdict: the model could not be fitted.*--firth/,
    ],
    ["pima-validation.csv --bootstrap 20 --sample external", /Bootstrap p/],
    ["simulate --scenario 4 --n 2000 --runs 5", /5 runs.*Large-sample.*Mean epsilon/],
    [
      "simulate --true-model external --n 200 --runs 5",
      /95 % interval held the truth.*Calibration slope/,
    ],
  ])("reads well for %s", async (line, pattern) => {
    expect(await textOf(line)).toMatch(pattern);
  });

  const awkward = /zero-risk|ties\.|constant|classes|wrong-class|no-events|ten-rows|missing/;
  test.each(readdirSync(fromRoot("tests/data/inputs")).filter((name) => awkward.test(name)))(
    "has a note and no NaN for %s",
    async (name) => {
      expect(await textOf(`inputs/${name} --outcome died --prob risk`)).toContain("Notes - ");
    },
  );
});
