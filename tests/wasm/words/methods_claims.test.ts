import { describe, expect, test } from "vitest";
import { analyze, type Options } from "../../../wasm/index.ts";
import { methodsParagraph } from "../../../wasm/words/methods_paragraph.ts";
import { dataText } from "../support/paths.ts";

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

  const textOn = async (file: string, options: Options) =>
    methodsParagraph(await analyze(dataText(file), options)).text;

  test("says that the search ran, and which model was chosen by it", async () => {
    const [straight, bent] = ["lwg", "rcs(lwg, 4)"].map(
      (term) => `lfp ~ k5 + age + wc + ${term} + inc`,
    );
    const mended = await textOn("mroz.csv", { formula: [straight, bent] });
    expect(mended).toContain("directed tests of bends");
    expect(mended).toContain(`. "${bent}" was chosen on these data`);
    expect(await textOn("mroz.csv", { formula: [bent, straight] })).not.toContain("chosen");
    expect(await textOn("mroz.csv", { formula: straight, search: "off" })).not.toContain(
      "searched",
    );
  });

  test("says whether the figures were corrected, and how the model was fitted", async () => {
    const formula = "low ~ age + lwt";
    expect(await textOn("birthwt.csv", { formula })).toMatch(/maximum likelihood.*not corrected/);
    const validated = await textOn("birthwt.csv", { formula, validate: 20, seed: 7 });
    expect(validated).toMatch(/corrected for optimism by the bootstrap .* 20 runs \(seed 7\)/);
    expect(validated).not.toContain("not corrected");
    expect(await textOn("birthwt.csv", { formula, firth: true })).toMatch(
      /Firth's penalised likelihood.*profile/,
    );
  });

  test("claims a correction only for the models that had one", async () => {
    const text = await textOn("clinic.csv", {
      outcome: "y",
      prob: "p",
      sample: "development",
      formula: "y ~ age",
      validate: 20,
    });
    expect(text).toContain('For "p", these measures are apparent');
    expect(text).toMatch(/For "y ~ age", the AUC, [^.]* were corrected for optimism/);
  });

  test("gives an equation as it was typed, and the rows left out by reason", async () => {
    const rows = [
      "y,x,set",
      "1,,a",
      "0,1,b",
      "1,2,b",
      "0,3,",
      ...Array.from({ length: 40 }, (_, x) => `${x % 2},${x},a`),
    ];
    const options = { outcome: "y", equation: "-1 + 0.05*x", where: 'set == "a"' };
    const { text } = methodsParagraph(await analyze(rows.join("\n"), options));
    expect(text).toContain('from the equation "-1 + 0.05*x", with no refitting');
    expect(text).toMatch(
      /2 rows that did not meet the condition set == "a", 1 row for which .* and 1 row with missing/,
    );
  });

  test("tells a column of predictions from an equation beside it", async () => {
    const options = { outcome: "died", prob: "points", equation: "-3 + 0.03*age" };
    const text = await textOn("cohort.csv", { ...options, risks: "0-2=10%, 3+=50%" });
    expect(text).toContain("Each score was given its published risk");
    expect(text).toContain('The predictions "Equation" were worked out from the equation');
    expect(await textOn("cohort.csv", { ...options, risks: "none" })).toContain(
      'The predictions "points" are a points score without risks',
    );
  });

  test("claims an AUC for each period only where the periods have one", async () => {
    const rows = [2021, 2022, 2023].flatMap((year) => [
      `${year},500,11,10,0.02`,
      `${year},500,48,50,0.1`,
      `${year},500,103,100,0.2`,
    ]);
    const table = ["year,n,y,e,p", ...rows].join("\n");
    const shared = { outcome: "y", trials: "n", over: "year", sample: "external" } as const;
    const finished = await analyze(table, { ...shared, expected: "e" });
    expect(finished.models[0].periods[0].measures.auc).toHaveProperty("unavailable");
    expect(methodsParagraph(finished).text).toContain(
      "expected events was also given for 3 periods",
    );
    const predicted = await analyze(table, { ...shared, prob: "p" });
    expect(methodsParagraph(predicted).text).toContain("and the AUC were also given for 3 periods");
  });

  test("does not claim a slope that holds by construction", async () => {
    const report = await analyze(dataText("birthwt.csv"), { formula: "low ~ age + lwt" });
    const { text } = methodsParagraph(report);
    expect(text).toContain('We fitted "low ~ age + lwt" by logistic regression');
    expect(text).not.toContain("calibration slope");
  });
});
