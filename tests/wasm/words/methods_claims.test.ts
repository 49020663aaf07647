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

  test("does not claim a slope that holds by construction", async () => {
    const report = await analyze(dataText("birthwt.csv"), { formula: "low ~ age + lwt" });
    const { text } = methodsParagraph(report);
    expect(text).toContain('We fitted "low ~ age + lwt" by logistic regression');
    expect(text).not.toContain("calibration slope");
  });
});
