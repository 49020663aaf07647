import { copyFileSync, existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { python } from "../../scripts/needs.js";
import { analyze } from "../../wasm/index.ts";
import { commandPath, outputOf, run } from "../wasm/support/command.ts";
import { fromRoot, scratchFolder } from "../wasm/support/paths.ts";
import { patients } from "../wasm/support/tables.ts";

const scratch = scratchFolder();
const awkward = "a \"b\", 'é' $(touch x) `touch x` <i>";
const rows = patients(3, 300);
const column = (name: string) => rows.map((row) => row[name]);
// A third of each needs all 17 digits.
const p = column("p").map((value, at) => (at === 5 ? null : Number(value) / 3));
const ward = column("ward").map((name, at) =>
  at === 7 ? null : ({ east: awkward, west: "NA" }[name] ?? name),
);
const table = { y: column("y"), p, ward, age: column("age"), grade: column("grade") };
writeFileSync(join(scratch, "table.json"), JSON.stringify(table));

/** Each script has the table as `frame`, and prints with `show`. */
const clients = {
  Python: {
    file: "lackfit.py",
    start: (folder: string, script: string) => [
      python,
      "-B",
      "-c",
      `import json, sys\nsys.path.insert(0, ${JSON.stringify(folder)})\nfrom lackfit import *
frame = json.load(open("../table.json", encoding="utf-8"))\nshow = lambda value: print(json.dumps(value))\n${script}`,
    ],
    plain:
      'show(analyze(frame, outcome="y", prob="p", by="ward", df_reduce=1, threshold=[0.1, 1/7], binEps=None))',
    typed: `import pandas as pd
frame = pd.DataFrame(frame).astype({"y": "Int64"})
frame["grade"] = pd.Categorical(frame.grade, ["low", "mid", "none", "high"])
frame["old"] = pd.Categorical((frame.age > 60).astype(int))
frame["day"] = pd.to_datetime("2024-03-01") + pd.to_timedelta(frame.index % 2, "D")
frame.loc[0, "y"], frame.loc[1, "day"] = pd.NA, pd.NaT
show([analyze(frame, formula="grade ~ age", family="ordinal"), analyze(frame, outcome="y", equation="-1 + 0.5 * old", by="day")])`,
    refused: `def detail(**options):
    try: analyze(frame, **options)
    except Refusal as error: return [error.detail["code"], str(error)]
show([detail(outcome="y", prob="agee"), detail(grups=5)])`,
    shown: `report = analyze(frame, formula="y ~ age", by="ward", svg="figure.svg")
show([report._repr_html_(), repr(report)])`,
  },
  R: {
    file: "lackfit.R",
    start: (folder: string, script: string) => {
      const path = join(scratch, "script.R");
      writeFileSync(
        path,
        `source(${JSON.stringify(join(folder, "lackfit.R"))})
frame <- jsonlite::read_json("../table.json")
frame <- as.data.frame(lapply(frame, function(x) sapply(x, function(one) if (is.null(one)) NA else one)))
exact <- function(x) if (is.list(x)) lapply(unclass(x), exact) else if (!is.double(x)) x else structure(sprintf(if (length(x) == 1) "%s" else "[%s]", toString(sprintf("%.17g", x))), class = "json")
show <- function(x) writeLines(jsonlite::toJSON(exact(x), auto_unbox = TRUE, json_verbatim = TRUE, null = "null"), useBytes = TRUE)
${script}`,
      );
      return ["Rscript", path];
    },
    plain:
      'show(analyze(frame, outcome = "y", prob = "p", by = "ward", df_reduce = 1, threshold = c(0.1, 1/7), binEps = NULL))',
    typed: `frame$grade <- factor(frame$grade, c("low", "mid", "none", "high"))
frame$old <- factor(as.integer(frame$age > 60))
frame$day <- as.Date("2024-03-01") + 0:1
frame$y[1] <- frame$day[2] <- NA
show(list(analyze(frame, formula = grade ~ age, family = "ordinal"), analyze(frame, outcome = "y", equation = "-1 + 0.5 * old", by = "day")))`,
    refused: `detail <- function(...) tryCatch(analyze(frame, ...), lackfit_refusal = function(error) c(error$detail$code, conditionMessage(error)))
show(list(detail(outcome = "y", prob = "agee"), detail(grups = 5)))`,
    shown: `report <- analyze(frame, formula = y ~ age, by = "ward", svg = "figure.svg")
knitr::opts_knit$set(rmarkdown.pandoc.to = "html")
show(list(knitr::knit(text = "\`\`\`{r, echo = FALSE}\\nreport\\n\`\`\`", quiet = TRUE), paste(capture.output(report), collapse = "\\n")))`,
  },
};

describe.each(Object.entries(clients))("the client for %s", (language, client) => {
  const cwd = join(scratch, language);
  mkdirSync(cwd);
  function start(script: string, folder = fromRoot("dist/clients"), more = {}) {
    const [program, ...args] = client.start(folder, script);
    return run(program, args, { cwd, env: { ...process.env, TMPDIR: cwd, ...more } });
  }
  const shownBy = async (script: string) => JSON.parse(await outputOf(start(script)));

  test("gives the API's figures to the last digit, and leaves no file", async () => {
    const options = { outcome: "y", prob: "p", by: "ward", dfReduce: 1, threshold: [0.1, 1 / 7] };
    const [report, expected] = [await shownBy(client.plain), await analyze(table, options)];
    expect(report.data.rowsDropped).toBe(1);
    expect(report.settings.threshold).toEqual(options.threshold);
    expect(report.models[0].subgroups.map(({ level }) => level).sort()).toEqual([
      "NA",
      awkward,
      "north",
    ]);
    for (const part of ["measures", "curves"]) {
      expect(report.models[0][part]).toEqual(JSON.parse(JSON.stringify(expected.models[0][part])));
    }
    expect(readdirSync(cwd)).toEqual([]);
  });

  test("keeps a factor's order, numerals' values, dates and missing values", async () => {
    const [ordinal, equation] = await shownBy(client.typed);
    expect(ordinal.data.levels.map(({ level }) => level)).toEqual(["low", "mid", "high"]);
    expect(equation.data.rowsDropped).toBe(1);
    const { subgroups, curves } = equation.models[0];
    expect(subgroups.map(({ level }) => level)).toEqual(["2024-03-01", "2024-03-02"]);
    expect(curves.range.lowest).toBeCloseTo(1 / (1 + Math.E), 12);
  });

  test("raises a refusal, with its way out", async () => {
    expect(await shownBy(client.refused)).toEqual([
      ["unknown-column", expect.stringMatching(/"agee".*\n {2}.*prob.*age/)],
      ["bad-option", expect.stringContaining('"groups"')],
    ]);
  });

  test("is displayed as the report, with names as text and no single rows", async () => {
    const [html, text] = await shownBy(client.shown);
    expect(html).toMatch(/^\s*(```\{=html\}\n)?<div class="lackfit-report.*<svg/s);
    expect(html).toContain("&#96;touch x&#96; &lt;i&gt;");
    expect(html + text).not.toMatch(/influential/i);
    expect(text).toMatch(/^lackfit \d.*Hosmer/s);
    expect(existsSync(join(cwd, "figure.svg"))).toBe(true);
  });

  test("a copy finds the command through LACKFIT, or says that it cannot", async () => {
    copyFileSync(fromRoot(`dist/clients/${client.file}`), join(cwd, client.file));
    const script = "show(analyze(statistic=25.35, n=315828))";
    const found = await outputOf(start(script, cwd, { LACKFIT: commandPath }));
    expect(JSON.parse(found).data.n).toBe(315828);
    expect((await start(script, cwd, { LACKFIT: "nowhere" })).err).toContain("Set LACKFIT");
  });
});
