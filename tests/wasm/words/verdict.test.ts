import { describe, expect, test } from "vitest";
import { analyze, type Input, type Options } from "../../../wasm/index.ts";
import { dataText } from "../support/paths.ts";
import { logistic } from "../support/tables.ts";

async function wordsOn(input: Input | null, options: Options) {
  const report = await analyze(input, options);
  const { finding, headline, details, remedies } = report.models[0].verdict;
  const text = [`${headline}.`, ...details].join(" ").replaceAll("\u00a0", " ");
  expect(text).not.toMatch(/NaN|undefined|null|model fits|good fit|clustered/i);
  expect(text).not.toMatch(/\b(J|d) =|epsilon/);
  expect([headline, ...details].join(" ").split(" ").length).toBeLessThanOrEqual(60);
  return { finding, text, remedies };
}

/** Events as the true risks would have them, without chance; `predict` maps a true logit to ours. */
function wordsOnModel(predict: (logit: number) => number, each = 100) {
  const logits = Array.from({ length: 41 }, (_, at) => (at - 20) / 8);
  const columns = {
    events: logits.map((logit) => Math.round(each * logistic(logit))),
    trials: logits.map(() => each),
    p: logits.map((logit) => logistic(predict(logit))),
  };
  return wordsOn(columns, { outcome: "events", trials: "trials", prob: "p", sample: "external" });
}

const external = { outcome: "y", prob: "p", sample: "external" } as const;
const clinical = { formula: "y ~ age + bmi + lab + sex + ward" };
const housing = { family: "ordinal", level: ["Low", "Medium", "High"], freq: "Freq" } as Options;

describe("the verdict", () => {
  test("on a calibrated model says what the data rule out", async () => {
    const { finding, text } = await wordsOnModel((logit) => logit);
    expect(finding).toBe("no-evidence");
    expect(text).toMatch(
      /^No evidence of misfit: the average gap .* and at most [\d.]+\. Subgroups can be further off/,
    );
  });

  test("on few rows says that they cannot tell", async () => {
    const { text } = await wordsOn(dataText("pima-validation.csv"), { sample: "external" });
    expect(text).toMatch(/^No evidence of misfit, but these data cannot rule out a large one/);
  });

  test("on a small finished table says so too, though it has no curve", async () => {
    const table = { events: [3, 5, 8], size: [30, 30, 30], expected: [2, 5, 9] };
    const options = {
      outcome: "events",
      trials: "size",
      expected: "expected",
      sample: "external",
    } as const;
    expect((await wordsOn(table, options)).text).toMatch(
      /cannot rule out a large one\. In all, the true risk is between/,
    );
  });

  test("on an overconfident model says how to mend it", async () => {
    const { finding, text, remedies } = await wordsOnModel((logit) => 2 * logit);
    expect(finding).toBe("misfit");
    expect(text).toMatch(/^Risks are too extreme \(slope 0\.50\)/);
    expect(remedies[0].label).toMatch(/^Recalibrate/);
  });

  test("on a shifted model leads with the totals", async () => {
    const { text } = await wordsOnModel((logit) => logit + 0.5);
    // The mean of logistic(x + 0.5) over these logits is 0.584, against 0.5, in 4,100 rows.
    expect(text).toMatch(/^Risks are too high: 2,39\d events predicted, 2,050 observed/);
    expect(text).not.toMatch(/extreme|cautious/);
  });

  test("on a subgroup that is off gives the whole too, if that is off", async () => {
    const columns = {
      ward: ["A", "A", "B", "B"],
      events: [50, 100, 100, 200],
      trials: [1000, 1000, 1000, 1000],
      p: [0.1, 0.2, 0.1, 0.2],
    };
    const { text } = await wordsOn(columns, {
      outcome: "events",
      trials: "trials",
      prob: "p",
      sample: "external",
      by: "ward",
    });
    expect(text).toMatch(
      /^Risks are too high where ward is A.* Over all rows, risks are too high: 600 events predicted, 450 observed/,
    );
  });

  test("on an equation that was refitted by mistake does not lead with a clean result", async () => {
    const formula = "died ~ I(-4.9 + 0.06*age + 0.8*log(creat))";
    const { text, remedies } = await wordsOn(dataText("cohort.csv"), { formula });
    expect(text).toMatch(/^The equation itself has not been tested\. .* refitted/);
    expect(remedies[0].options.equation).toBeDefined();
  });

  test.each([
    ["bend.csv", clinical, /^The effect of bmi is not a straight line\. Where bmi is/],
    [
      "interaction.csv",
      clinical,
      /^The effect of age depends on sex\. Where sex is \w+ and age is/,
    ],
    ["wards.csv", { ...external, by: "ward" }, /^Risks are too (low|high) where ward is b\./],
    ["noise.csv", { formula: "y ~ ." }, /^Overfitted: its AUC of 0\.7\d will not hold/],
    [
      "noise.csv",
      { formula: "y ~ .", validate: 50 },
      /^Overfitted: expect an AUC .* on new data, not 0\.7\d/,
    ],
    [
      "bend.csv",
      { ...clinical, search: "off", groups: 4, alpha: 1e-6 },
      /^No evidence.* were not searched for/,
    ],
  ])("on %s leads with what it found", async (file, options, words) => {
    expect((await wordsOn(dataText(file), options)).text).toMatch(words);
  });

  test("names a bad grade, and does not advise shifting them all", async () => {
    const options = { outcome: "defaults", trials: "obligors", prob: "pd", groupBy: "grade" };
    const { text, remedies } = await wordsOn(dataText("grades.csv"), {
      ...options,
      sample: "external",
    });
    expect(text).toMatch(
      /^If defaults are independent: grade BBB has more events than predicted: \d+ against \d+/,
    );
    expect(text).not.toMatch(/recalibrate/i);
    expect(remedies.map((remedy) => remedy.options)).toEqual([{ correlation: 0.12 }]);
  });

  test("names a score by its column, also for a model beside it", async () => {
    // The equation has the total right, 900, and misses the middle score by 100.
    const columns = {
      points: [0, 1, 2],
      x: [0.15, 0.3, 0.45],
      y: [100, 400, 400],
      n: [1000, 1000, 1000],
    };
    const { models } = await analyze(columns, {
      outcome: "y",
      trials: "n",
      prob: "points",
      risks: "0=10%, 1=40%, 2=40%",
      equation: "log(x / (1 - x))",
      search: "off",
    });
    expect(models[1].verdict.headline).toBe(
      "Points 1 has more events than predicted: 400 against 300",
    );
  });

  test("on an ordered model does not pass over a Lipsitz test that rejects", async () => {
    const { finding, text } = await wordsOn(dataText("housing.csv"), {
      formula: "Sat ~ Infl + Type",
      ...housing,
    });
    expect(finding).toBe("misfit");
    expect(text).toContain("The Lipsitz test finds");
  });

  test("names the predictor whose slope differs between an ordinal outcome's cuts", async () => {
    // Being `spread` moves 150 of 400 from the middle to each end; `shift` moves both cuts alike.
    const counts = [100, 400, 100, 250, 100, 250, 60, 380, 160, 170, 95, 335];
    const columns = {
      y: counts.map((_, at) => at % 3),
      spread: counts.map((_, at) => Math.floor(at / 3) % 2),
      shift: counts.map((_, at) => Math.floor(at / 6)),
      counts,
    };
    const { finding, text } = await wordsOn(columns, {
      formula: "y ~ shift + spread",
      family: "ordinal",
      freq: "counts",
    });
    expect([finding, text]).toEqual([
      "misfit",
      expect.stringMatching(/^The effect of spread differs/),
    ]);
  });

  test("in a huge sample rests on the tolerance", async () => {
    const slight = await wordsOnModel((logit) => logit + 0.004, 1e6);
    expect(slight.text).toMatch(/^No evidence of misfit beyond the tolerance/);
    const gross = await wordsOnModel((logit) => logit + 0.2, 1e6);
    expect(gross.text).toMatch(/^Risks are too high/);
  });

  test("gives both p-values where the sample decides", async () => {
    // 17 lies between the 5 % points of χ² on 8 and on 10 df, 15.51 and 18.31.
    const open = await wordsOn(null, { statistic: 17, n: 332 });
    expect(open.finding).toBe("mixed");
    expect(open.text).toMatch(/If it was, p = 0\.030; if not, p = 0\.074/);
    expect((await wordsOn(null, { statistic: 17, n: 332, sample: "development" })).finding).toBe(
      "misfit",
    );
    expect((await wordsOn(null, { statistic: 17, n: 332, sample: "external" })).finding).toBe(
      "no-evidence",
    );
  });

  test("does not convict on a lone event in a group that expects next to none", async () => {
    const columns = {
      p: [0.0005, 0.1, 0.3, 0.5],
      trials: [50, 200, 200, 200],
      y: [1, 20, 60, 100],
      grade: ["A", "B", "C", "D"],
    };
    // Grade A alone adds 0.975² / 0.025 = 38 to C, but only 5.4 to the deviance.
    const { finding } = await wordsOn(columns, { ...external, trials: "trials", groupBy: "grade" });
    expect(finding).toBe("mixed");
  });

  test("says when the advised tests disagree", async () => {
    const options = { formula: "k ~ x", trials: "n", search: "off" } as const;
    const counts = { x: [1, 2, 3, 4, 5], n: [100, 100, 100, 100, 100], k: [10, 32, 45, 70, 80] };
    const { pearson, deviance } = (await analyze(counts, options)).models[0].tests;
    const { finding, text } = await wordsOn(counts, {
      ...options,
      alpha: (pearson.p + deviance.p) / 2,
    });
    expect(finding).toBe("mixed");
    expect(text).toMatch(/the advised tests disagree\. Pearson's test .* and the deviance test/);
  });

  test.each([
    ["no-events", "none", "the outcome takes only one value"],
    ["predicted-classes", "none", "these are classes, not probabilities"],
    ["constant-risk", "none", "no test can be relied on"],
    ["ten-rows", "none", "too few events or non-events to tell"],
    ["wrong-class", "misfit", "run the wrong way"],
  ])("is not fooled by %s", async (name, expected, words) => {
    const options = { outcome: "died", prob: "risk" };
    const { finding, text } = await wordsOn(dataText(`inputs/${name}.csv`), options);
    expect([finding, text]).toEqual([expected, expect.stringContaining(words)]);
  });

  test("is not built on a separated fit", async () => {
    const { text } = await wordsOn(dataText("inputs/separated.csv"), { formula: "y ~ dose + age" });
    expect(text).toMatch(/^No verdict.*predict the outcome perfectly/);
  });
});
