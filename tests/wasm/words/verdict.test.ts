import { describe, expect, test } from "vitest";
import { analyze, type Input, type Options } from "../../../wasm/index.ts";
import { methodsParagraph } from "../../../wasm/words/methods_paragraph.ts";
import { dataText } from "../support/paths.ts";
import { logistic } from "../support/tables.ts";

async function wordsOn(input: Input | null, options: Options) {
  const report = await analyze(input, options);
  const { finding, headline, details } = report.models[0].verdict;
  const text = [`${headline}.`, ...details].join(" ").replaceAll("\u00a0", " ");
  expect(text).not.toMatch(/NaN|undefined|null|model fits|good fit|clustered/i);
  return { finding, text };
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

describe("the verdict", () => {
  test("on a calibrated model claims only a lack of evidence", async () => {
    const { finding, text } = await wordsOnModel((logit) => logit);
    expect(finding).toBe("no-evidence");
    expect(text).toMatch(/^No evidence of misfit\. The Hosmer–Lemeshow test finds no evidence/);
    expect(text).not.toMatch(/too high|too low|recalibrate|imprecise/);
  });

  test("on an overconfident model says where, and how to mend it", async () => {
    const { finding, text } = await wordsOnModel((logit) => 2 * logit);
    expect(finding).toBe("misfit");
    expect(text).toMatch(/Below \d+ %, predicted risks are about \d+ points too low/);
    expect(text).toMatch(/Above \d+ %, predicted risks are about \d+ points too high/);
    expect(text).toContain("too extreme (calibration slope 0.50)");
    expect(text).toMatch(/new logit = 0\.000 \+ 0\.(49|50)\d × logit\(p\)/);
    expect(text).toMatch(/The good AUC \(0\.8\d\) is no sign of good calibration/);
  });

  test("on an ordered model does not pass over a Lipsitz test that rejects", async () => {
    const { finding, text } = await wordsOn(dataText("housing.csv"), {
      formula: "Sat ~ Infl + Type",
      family: "ordinal",
      level: ["Low", "Medium", "High"],
      freq: "Freq",
    });
    expect(finding).toBe("mixed");
    expect(text).toMatch(/no evidence of misfit.* But the Lipsitz test finds evidence of misfit/);
  });

  test("on a shifted model changes only the intercept", async () => {
    const { text } = await wordsOnModel((logit) => logit + 0.5);
    // The mean of logistic(x + 0.5) over these logits is 0.584, against 0.5.
    expect(text).toContain("Throughout, predicted risks are about 8 points too high");
    expect(text).toMatch(/new logit = −0\.(49|50)\d \+ logit\(p\)/);
  });

  test("in a huge sample rests on the tolerance", async () => {
    const slight = await wordsOnModel((logit) => logit + 0.004, 1e6);
    expect(slight.text).toMatch(/^No evidence of misfit beyond the tolerance\. The large-sample/);
    const gross = await wordsOnModel((logit) => logit + 0.2, 1e6);
    expect(gross.text).toMatch(/^Evidence of misfit beyond the tolerance/);
  });

  test("gives both p-values until the sample is named", async () => {
    const pima = dataText("pima-validation.csv");
    // The upper tails of 6.299 on 8 and on 10 df.
    const both = /fitted on these rows\? If so, .* p = 0\.614; if not, p = 0\.790/;
    expect((await wordsOn(pima, {})).text).toMatch(both);
    for (const sample of ["development", "external"] as const) {
      expect((await wordsOn(pima, { sample })).text).not.toContain("Was the model fitted");
    }
  });

  test("gives both p-values of a published statistic", async () => {
    // The upper tails of 6.299 on 8 and on 10 df.
    expect((await wordsOn(null, { statistic: 6.299, n: 332 })).text).toMatch(
      /0\.614; if not, p = 0\.790/,
    );
  });

  test("warns that few events give an imprecise curve", async () => {
    const { text } = await wordsOn(dataText("pima-validation.csv"), {});
    expect(text).toContain("fewer than 200 events or non-events");
  });

  test("on replicated rows leads with the generalized test, and gives N, J and d", async () => {
    const { text } = await wordsOn(dataText("replicates.csv"), { formula: "y ~ ." });
    expect(text).toMatch(/^[^.]+\. The generalized Hosmer–Lemeshow test finds/);
    expect(text).toMatch(/N = 500 rows, J = 50 distinct, d = 15/);
  });

  test("says when the advised tests disagree", async () => {
    const report = await analyze(dataText("replicates.csv"), { formula: "y ~ ." });
    const { generalized, adjusted } = report.models[0].tests;
    const alpha = (generalized.p + adjusted.p) / 2;
    const { finding, text } = await wordsOn(dataText("replicates.csv"), {
      formula: "y ~ .",
      alpha,
    });
    expect(finding).toBe("mixed");
    expect(text).toContain("The advised tests disagree: the adjusted");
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

describe("the methods paragraph", () => {
  test("names the data, the settings and the version, and lists what it cites", async () => {
    const options = { sample: "external", grouping: "stata", alpha: 0.1 } as const;
    const report = await analyze(dataText("pima-validation.csv"), options);
    const { text, references } = methodsParagraph(report);
    expect(text).toMatch(/332 observations with 109 events\. These data were external/);
    expect(text).toMatch(/10 groups formed .*Stata, and 10 degrees of freedom/);
    expect(text).toMatch(/intervals are at 90\s%/);
    expect(text).toContain(`lackfit ${report.settings.version}`);
    expect(references).toHaveLength(text.match(/ \d{4}\)/g).length);
  });

  test("claims only what each model's report holds", async () => {
    const textOn = async (options: Options) =>
      methodsParagraph(
        await analyze(dataText("clinic.csv"), { outcome: "y", prob: "p", ...options }),
      ).text;
    const unanswered = await textOn({ bootstrap: 10 });
    expect(unanswered).toContain("It was not stated whether the model was developed on these data");
    expect(unanswered).not.toContain("bootstrap");
    const both = await textOn({ formula: "y ~ age", sample: "external" });
    expect(both).toMatch(/predictions "p" in .* external .* We fitted "y ~ age"/);
  });

  test("does not claim a slope that holds by construction", async () => {
    const report = await analyze(dataText("birthwt.csv"), { formula: "low ~ age + lwt" });
    const { text } = methodsParagraph(report);
    expect(text).toContain('We fitted "low ~ age + lwt" by logistic regression');
    expect(text).not.toContain("calibration slope");
  });
});
