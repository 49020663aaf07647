import { readFileSync } from "node:fs";
import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { analyze } from "../../wasm/index.ts";
import { headlessHtmlReport } from "../../web/export/headless.ts";
import { kinds, leak, markup, tableOfMarkup } from "./kinds.ts";

const dataFile = (name: string) => readFileSync(new URL(`../data/${name}`, import.meta.url));

async function saved(kind: string, how = {}) {
  const [file, options] = kinds[kind];
  const report = await analyze(file && dataFile(file), options);
  const text = headlessHtmlReport(report, how);
  const { document } = parseHTML(text);
  const all = (selector: string) => [...document.querySelectorAll(selector)];
  const words = (selector: string) =>
    all(selector).map((each) => each.textContent.replace(/\s+/g, " ").trim());
  return { report, text, all, words };
}

test.each(Object.keys(kinds))(
  "%s: nothing is blank, and nothing is missing without its reason",
  async (kind) => {
    const { report, text, all, words } = await saved(kind, { rows: true });
    expect(text.match(leak)?.[0]).toBeUndefined();
    expect(all(".verdict")).toHaveLength(report.models.length);
    // A note that is the verdict's own reason is not said again.
    const quoted = report.models.flatMap(({ verdict }) => verdict.details);
    expect(
      all("[data-note]")
        .map(({ dataset }) => dataset.note)
        .sort(),
    ).toEqual(
      report.notes
        .filter(({ message }) => !quoted.includes(message))
        .map(({ code }) => code)
        .sort(),
    );
    for (const table of all("table"))
      expect(table.querySelectorAll("tbody tr").length).toBeGreaterThan(0);
    for (const figure of all("[data-figure]")) {
      const marks = ["groups", "curve", "points", "estimates", "within", "beyond", "rows"].map(
        (mark) => `[data-mark=${mark}] > *`,
      );
      expect(figure.querySelector(marks.join()), figure.dataset.figure).not.toBeNull();
      expect(figure.querySelector("table"), figure.dataset.figure).not.toBeNull();
    }
    const [shown] = words("main");
    for (const { message } of report.notes) expect(shown).toContain(message);
    for (const { tests, measures } of report.models) {
      for (const { unavailable = "" } of Object.values({ ...tests, ...measures }))
        expect(shown).toContain(unavailable);
    }
  },
);

test("the sections come most useful first", async () => {
  const { all } = await saved("fitted");
  expect(
    all("section")
      .map((section) => section.dataset.section)
      .join(" "),
  ).toBe(
    "verdict calibration key-measures advised-test notes coefficients paper " +
      "discrimination measures hosmer-lemeshow large-sample tests search residuals inapplicable",
  );
});

test("it shows R's result for the Pima patients", async () => {
  const { words } = await saved("predictions");
  expect(words(".statistic")[0]).toBe("C = 6.299 on 8 df, p = 0.614");
  expect(words("[data-table=groups] tbody tr")).toHaveLength(10);
  expect(words("[data-table=rules] tbody tr")[0]).toMatch(
    /^R \(quantiles\) used\s*10\s*6\.299\s*8\s*0\.614$/,
  );
});

test("a fit's own intercept and slope are not passed off as evidence", async () => {
  const { words } = await saved("fitted");
  expect(
    words("[data-table=measures] td").filter((cell) => cell === "by construction").length,
  ).toBeGreaterThanOrEqual(2);
});

test("residuals that the fit forces to zero are named, not drawn", async () => {
  const { words } = await saved("fitted");
  expect(words("[data-section=residuals] figcaption b")).toEqual([
    "Predicted risk",
    "age",
    "lwt",
    "ptl",
  ]);
  expect(words("[data-section=residuals]")[0]).toContain("race, smoke, ht and ui");
});

test("subgroups of a fit's own rows are said to be descriptive, once for each model", async () => {
  const { words } = await saved("nested");
  const said = words("[data-table$=subgroups]").map(
    (table) => table.match(/conservative/g)?.length,
  );
  expect(said).toEqual([1, 1]);
});

test("a curve is said to have a band only if it has one", async () => {
  const legend = "[data-figure=calibration] [data-mark=legend] text";
  expect((await saved("predictions")).words(legend)[0]).toBe("Spline, 95 % band");
  expect((await saved("lowess")).words(legend)[0]).toBe("Lowess curve");
  expect((await saved("survey")).words(legend)[0]).toBe("Spline, 95 % band");
});

test("a cell that misfits is marked, with its direction", async () => {
  // Of each 300 rows 100 are expected at each level. The last group has 160, 100 and 40.
  const lines = ["y,a,b,c,n"];
  for (const [shift, counts] of [
    [0.002, [100, 100, 100]],
    [0.001, [100, 100, 100]],
    [0, [160, 100, 40]],
  ]) {
    lines.push(
      ...counts.map(
        (n, level) => `${"abc"[level]},${1 / 3 + shift},${1 / 3},${1 / 3 - shift},${n}`,
      ),
    );
  }
  const levels = ["a", "b", "c"];
  const options = {
    outcome: "y",
    prob: levels,
    level: levels,
    freq: "n",
    family: "ordinal",
    sample: "external",
    grouping: "stata",
    groups: 3,
  };
  const { document } = parseHTML(headlessHtmlReport(await analyze(lines.join("\n"), options)));
  expect([...document.querySelectorAll("mark")].map((mark) => mark.textContent)).toEqual([
    "▲ 160 / 100.0",
    "▼ 40 / 100.0",
  ]);
  // Above a, and above b.
  expect(document.querySelectorAll("[data-figure^=calibration-level]").length).toBe(2);
});

test("single rows are left out unless they are asked for", async () => {
  const rows = "[data-table=influence], [data-figure=leverage]";
  expect((await saved("fitted")).all(rows)).toHaveLength(0);
  expect((await saved("fitted", { rows: true })).all(rows)).toHaveLength(2);
});

const { text, outcome, prob, by } = tableOfMarkup();

test.each([
  ["predictions", { outcome, prob: [prob, "q"], by, groupBy: by }],
  ["a fit", { formula: `\`${outcome}\` ~ \`${prob}\` + \`${by}\`` }],
  ["levels", { formula: `\`${by}\` ~ q`, family: "nominal" }],
])("markup in the names and cells of %s stays text", async (_, options) => {
  const { document } = parseHTML(
    headlessHtmlReport(await analyze(text, options), { fileName: markup, rows: true }),
  );
  expect(document.querySelectorAll("img, script, [onerror], [src], [href]")).toHaveLength(0);
  expect(document.querySelector(".facts").textContent).toContain(markup);
  expect(
    [...document.querySelectorAll("th")].some((cell) => cell.textContent.includes(`=1${markup}`)),
  ).toBe(true);
});
