import { gunzipSync } from "node:zlib";
import { parseHTML } from "linkedom";
import { describe, expect, test } from "vitest";
import { readBytes } from "../../scripts/files.js";
import { analyze } from "../../wasm/index.ts";
import { readSaved } from "../../wasm/saved/read_saved.ts";
import { emptyDocument, headlessHtmlReport } from "../../web/export/headless.ts";
import { htmlFile } from "../../web/export/html_report.ts";
import { reportDocument } from "../../web/report/report_document.ts";
import { kinds, leak } from "./kinds.ts";

function reportOf(kind: string, more = {}) {
  const [file, options] = kinds[kind];
  return analyze(readBytes(`tests/data/${file}`), { ...options, ...more });
}

/** Only these sections, as a saved file has them. */
function shown(report, chosen: string[], edits = {}) {
  const content = reportDocument(report, { chosen, edits });
  const { document } = parseHTML(htmlFile(content, emptyDocument(), "", ""));
  const all = (selector: string) => [...document.querySelectorAll(selector)];
  const words = (selector: string) =>
    all(selector).map((each) => each.textContent.replace(/\s+/g, " ").trim());
  return { all, words, text: words("main")[0] };
}

describe("the advised test", () => {
  test("is reconciled with the search only where it passes and the search does not", async () => {
    const said = async (kind: string) =>
      shown(await reportOf(kind), ["advised-test"]).text.includes("Both can be right");
    expect(await Promise.all(["interaction", "bend", "predictions"].map(said))).toEqual([
      true,
      false,
      false,
    ]);
  });

  test("comes with the verdict where a host names that alone, and only once", async () => {
    const report = await reportOf("predictions");
    for (const chosen of [["verdict"], ["verdict", "advised-test"]]) {
      expect(shown(report, chosen).words(".test-result")).toEqual([
        "Hosmer–Lemeshow: C = 6.299 on 8 df, p = 0.614",
      ]);
    }
  });
});

describe("a finding's plot", () => {
  test("has a line and points for each level of an interaction", async () => {
    const { all, words } = shown(await reportOf("interaction"), ["search"]);
    expect(all("[data-figure=finding-1] [data-mark=curve] path")).toHaveLength(2);
    expect(words("[data-figure=finding-1] [data-mark=legend] text").slice(2)).toEqual([
      "sex: F",
      "sex: M",
    ]);
  });

  test("what the search left unchecked is said", async () => {
    const report = await reportOf("interaction");
    expect(shown(report, ["search"]).text).not.toContain("unchecked");
    report.models[0].search.unchecked = 7;
    expect(shown(report, ["search"]).text).toContain("It left 7 more unchecked");
  });
});

test("classes get named points and no curve, on axes that hold every interval", async () => {
  const { all, words } = shown(await reportOf("gradeOff"), ["calibration"]);
  expect(all("[data-mark=curve] path, [data-mark=band] path, [data-mark=cuts] path")).toHaveLength(
    0,
  );
  expect(words("[data-mark=classes] text")).toContain("BB");
  expect(words("svg")[0]).toContain("log scale");
});

test("only a fitted model's figures are called apparent", async () => {
  const names = async (kind: string, more = {}) =>
    shown(await reportOf(kind, more), ["key-measures"]).words("tbody th");
  expect(await names("noise")).toEqual(
    expect.arrayContaining(["AUC, apparent", "Brier score, apparent"]),
  );
  expect(await names("wardOff")).toContain("AUC");
  expect(await names("wardOff", { formula: "y ~ ward" })).toEqual(["p", "y ~ ward, apparent"]);
});

test("validation shows both figures and the corrected curve, and says what it cannot know", async () => {
  const report = await reportOf("bend");
  const { all, words, text } = shown(report, ["calibration", "validation"]);
  const { apparent, corrected } = report.models[0].validation.auc;
  expect(words("[data-table=validation] tbody tr:first-child td")).toEqual([
    apparent.toFixed(3),
    corrected.toFixed(3),
  ]);
  expect(all("[data-figure=calibration] [data-mark=corrected] path")).toHaveLength(1);
  expect(text).toContain("tried and dropped");
});

describe("the figure for a paper", () => {
  const figure = async (edits = {}) =>
    shown(await reportOf("twoModels", { by: "site" }), ["figure"], edits);

  test("has a panel for each model and subgroup, each with its bars, intervals and statistics", async () => {
    const { all, words } = await figure();
    expect(words("[data-mark=title]")).toEqual([
      "A. p, site: A",
      "B. p, site: B",
      "C. p2, site: A",
      "D. p2, site: B",
    ]);
    for (const panel of all("[data-mark=panel]")) {
      expect(panel.querySelectorAll("[data-mark=intervals] line")).toHaveLength(10);
      expect(panel.querySelector("[data-mark=events] rect")).not.toBeNull();
      expect(panel.querySelector("[data-mark=measures]").textContent).toMatch(
        /Events.*O : E.*Slope.*AUC/,
      );
    }
  });

  test("takes the reader's titles and range, and says what that range leaves out", async () => {
    const { words, text } = await figure({
      panels: "All rows",
      "title p": "Old score",
      x: "Risk at admission",
      to: "50",
    });
    expect(words("[data-mark=title]")).toEqual(["A. Old score", "B. p2"]);
    expect(words("[data-mark='x-axis label']")).toEqual(["Risk at admission", "Risk at admission"]);
    expect(words("[data-mark='x-axis tick label'] text").at(-1)).toBe("50");
    expect(text).toMatch(/The range leaves out \d groups/);
  });

  test.each([
    { from: "60", to: "40" },
    { to: "a lot" },
    { to: "140" },
    { scale: "Logarithmic", from: "0" },
  ])("says why it cannot use %j", async (edits) => {
    const { text, words } = await figure(edits);
    expect(text).toContain("The full range is shown instead.");
    expect(words("[data-mark='x-axis tick label'] text").at(-1)).toBe("100");
  });
});

const released = JSON.parse(gunzipSync(readBytes("tests/released/reports.json.gz")).toString());

test.each(released.filter(([, report]) => report.models))(
  "the released report of %s is still drawn",
  (_, report) => {
    const text = headlessHtmlReport(readSaved("saved.json", report));
    expect(text.match(leak)?.[0]).toBeUndefined();
    expect(parseHTML(text).document.querySelectorAll(".verdict")).toHaveLength(
      report.models.length,
    );
  },
);

test("a saved report's colours need no light-dark()", async () => {
  const text = headlessHtmlReport(await reportOf("separated"));
  expect(text).not.toContain("light-dark(");
  expect(text).toContain("prefers-color-scheme: dark");
});

test("the figure for a paper claims intervals only where it draws them", async () => {
  for (const [kind, isDrawn] of [
    ["predictions", true],
    ["lowess", false],
  ] as const) {
    const { document } = parseHTML(headlessHtmlReport(await reportOf(kind)));
    const figure = document.querySelector("[data-figure=figure]");
    expect(figure.querySelectorAll("[data-mark=intervals] *").length > 0).toBe(isDrawn);
    expect(figure.textContent.includes("groups of rows, with 95")).toBe(isDrawn);
  }
});
