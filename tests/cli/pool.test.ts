import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { released } from "../wasm/saved/sites.ts";
import { jsonOf, lackfit, outputOf, refusalOf } from "../wasm/support/command.ts";
import { scratchFolder } from "../wasm/support/paths.ts";
import { markup } from "../web/kinds.ts";

const folder = scratchFolder();
const sites = [1, 2, 3, 4, 5].map((number) => `saved/site${number}.json`);
const words = (text: string) => text.replace(/\s+/g, " ");

test("the text and the page give metafor's figures in plain words", async () => {
  const html = join(folder, "pooled.html");
  const text = words(await outputOf(lackfit(["pool", ...sites, "--html", html])));
  const page = readFileSync(html, "utf8");
  for (const output of [text, page]) {
    expect(output).toContain("Calibration differs between the 5 sites");
    expect(output).toContain("For every 100 events predicted, 105 (73 to 152) occur on average.");
    expect(output).toContain("Expect 42 to 266 at a new site.");
  }
  expect(text).toContain("AUC 0.662 (0.592 to 0.727) 0.529 to 0.774 0.136");
  expect(page.match(/data-figure="pooled-[\w-]+"/g)).toHaveLength(4);
});

test("a summary pools as its report does", async () => {
  const [summary, report] = [join(folder, "pima.json"), join(folder, "whole.json")];
  const flags = ["pima-validation.csv", "--sample", "external", "--summary", summary];
  writeFileSync(report, JSON.stringify(await jsonOf(flags)));
  const estimateWith = async (file: string) =>
    (await jsonOf(["pool", sites[0], sites[1], file])).pooled.slope.estimate;
  expect(await estimateWith(summary)).toBe(await estimateWith(report));
  const [model] = JSON.parse(readFileSync(summary, "utf8")).models;
  expect(Object.keys(model)).toEqual(["name", "sample", "expected", "measures"]);
  expect(Object.values(model.measures).map(Object.keys)).toEqual(
    Array(4).fill(["estimate", "lower", "upper", "se"]),
  );
});

test("no summary is written of development data, and no site's file is overwritten", async () => {
  const path = join(folder, "none.json");
  expect(await refusalOf(["pima-validation.csv", "--summary", path])).toContain("external");
  expect(existsSync(path)).toBe(false);
  writeFileSync(path, JSON.stringify(released(3)));
  const refusal = await refusalOf(["pool", sites[0], sites[1], path, "--html", path]);
  expect(refusal).toContain("it is the report being read");
});

test("one saved report is shown, from a file or a pipe", async () => {
  expect(await outputOf(lackfit([sites[0]]))).toContain("N = 205");
  expect(await jsonOf(["-"], { input: JSON.stringify(released(1)) })).toMatchObject(released(1));
  const pooled = await outputOf(lackfit(["pool", ...sites, "--json"]));
  expect(await outputOf(lackfit(["-"], { input: pooled }))).toContain("5 sites");
});

test("a site's text stays text", async () => {
  const [path, html] = [join(folder, "odd\u001b[2J.json"), join(folder, "odd.html")];
  const report = released(3);
  report.models[0].name = `${markup}\u001b[2J`;
  writeFileSync(path, JSON.stringify(report));
  const text = await outputOf(lackfit(["pool", sites[0], sites[1], path, "--html", html]));
  expect(text).toContain("<img src=x");
  expect(text).not.toContain("\u001b");
  expect(readFileSync(html, "utf8")).not.toContain("<img");
});
