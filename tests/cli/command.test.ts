import { existsSync, linkSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { version } from "../../package.json";
import { flagOf, optionTable, simulationOptionTable } from "../../wasm/api/option_table.ts";
import { repeatCommand } from "../../wasm/words/repeat_command.ts";
import { commandPath, jsonOf, lackfit, outputOf, refusalOf, run } from "../wasm/support/command.ts";
import { dataText, fromRoot, scratchFolder } from "../wasm/support/paths.ts";
import { csvOf, patients } from "../wasm/support/tables.ts";

const cwd = scratchFolder();
const pima = dataText("pima-validation.csv");
const inShell = (line: string) =>
  run("bash", ["-c", `lackfit() { "$0" "$cli" "$@"; }; ${line}`, process.execPath], {
    cwd,
    env: { ...process.env, cli: commandPath },
  });

describe("arguments", () => {
  test("help names every option, and the version is the package's", async () => {
    const help = await outputOf(lackfit(["--help"]));
    for (const name of Object.keys(optionTable)) expect(help).toContain(`  --${flagOf(name)} `);
    expect(await outputOf(lackfit([]))).toBe(help);
    expect(await outputOf(lackfit(["simulate", "-h"]))).toContain("--extra-predictors");
    expect(await outputOf(lackfit(["--version"]))).toBe(`${version}\n`);
  });

  test.each([
    ["pima.csv --outcom y", "There is no option --outcom. Did you mean --outcome?"],
    ["pima.csv --dfReduce 1", "There is no option --dfReduce. Did you mean --df-reduce?"],
    ["pima.csv --jsno", "Did you mean --json?"],
    ["pima.csv -outcome y", "Options start with two dashes"],
    ["pima.csv --outcome --prob p", "--outcome needs a value"],
    ["pima.csv --groups", "--groups needs a value"],
    ["pima.csv --groups ten", 'takes a whole number or auto, not "ten"'],
    ["pima.csv --groups 5 --groups 6", "takes one value"],
    ["pima.csv --grouping stat", "Did you mean stata?"],
    ["pima.csv --json=no", "takes no value"],
    ["pima.csv --formula type ~ glu", 'The word "~" belongs to no option'],
    ["pima.csv --threads 0", "from 1 to 256"],
    ["pima-validation.csv --alpha -1", "alpha"],
    ["pima-validation.csv --statistic 5 --n 100", "statistic"],
    ["pima-validation.csv --bootstrap -5", "bootstrap"],
    ["pima.csv", "Fit a model to the other columns: --formula 'type ~ npreg + glu"],
    ["housing.csv --formula Sat~Infl --family ordinal", "--level"],
    ["--outcome y", "No table was named"],
    ["--statistic 5", "--n"],
    ["--statistic 5 --n 100 --rows out.csv", "needs a table"],
    ["nowhere.csv", 'Cannot read "nowhere.csv": there is no such file'],
    ["inputs", "it is a folder"],
    ["simulate --scenario 28 --n 100", "27"],
    ["simulate --scenario 4 --n 100 --outcome y", "There is no option --outcome"],
    ["inputs/percent-unsaid.csv --outcome died --prob risk", ": --scale percent"],
    ["inputs/percent-unsaid.csv --outcome died --prob risk --bootstrap 9", ": --scale percent"],
  ])("%s is refused", async (line, words) => {
    expect(await refusalOf(line.split(" "))).toContain(words);
  });

  test("a formula's fault is pointed at", async () => {
    const message = await refusalOf(["pima.csv", "--formula", "type ~ glu + agge"]);
    expect(message).toContain("\n  type ~ glu + agge\n               ^\n");
  });

  test("the command at the end of a report gives that report again", async () => {
    const rows = patients(1, 200).map(({ y, p }) => ({ "it's $y": y ? "-bad" : "ok", "p q": p }));
    writeFileSync(join(cwd, "a b.csv"), csvOf(rows));
    const args = ["--outcome", "it's $y", "--event", "-bad", "--prob", "p q", "--groups", "auto"];
    const report = await jsonOf(["a b.csv", ...args], { cwd });
    const again = JSON.parse(await outputOf(inShell(`${repeatCommand(report, "a b.csv")} --json`)));
    expect(again.models).toEqual(report.models);
    expect(again.settings.automaticGroups).toBe(true);
  });

  test.each(["simulate", "pool", "size"])(
    "it takes a file named %s for no command",
    async (name) => {
      writeFileSync(join(cwd, name), csvOf(patients(1, 200)));
      const report = await jsonOf([`./${name}`, "--outcome", "y", "--prob", "p"], { cwd });
      const again = JSON.parse(await outputOf(inShell(`${repeatCommand(report, name)} --json`)));
      expect(again.models).toEqual(report.models);
    },
  );
});

describe("streams", () => {
  test("standard input and a named pipe give the file's report", async () => {
    const report = await jsonOf(["pima-validation.csv"]);
    expect(await jsonOf(["-"], { input: pima })).toEqual(report);
    writeFileSync(join(cwd, "pima.csv"), pima);
    expect(JSON.parse(await outputOf(inShell("lackfit <(cat pima.csv) --json")))).toEqual(report);
    expect(await refusalOf(["-"], { input: "" })).toContain("empty");
  });

  test("a pipe too long for memory loses no row", async () => {
    const padding = "x".repeat(1000);
    const rows = patients(2, 40_000).map(({ y, p }) => ({ y, p, padding }));
    const { data } = await jsonOf(["-", "--outcome", "y", "--prob", "p"], { input: csvOf(rows) });
    expect(data).toMatchObject({ n: 40_000, events: rows.filter(({ y }) => y).length });
  });

  test("a reader that stops early is no error", async () => {
    const { err } = await inShell("lackfit --statistic 9 --n 900 --json | true");
    expect(err).toBe("");
  });

  test("users' text cannot steer the terminal", async () => {
    const trap = "\x1b[2J\x9b\u202e";
    const rows = patients(3, 200).map(({ y, p, ward }) => ({
      y: `${trap}${y}`,
      [`p${trap}`]: p,
      ward: `${ward}${trap}`,
      remark: "enough plain words for the file to count as text and not as binary data",
    }));
    const args = ["-", "--outcome", "y", "--prob", "2", "--by", "ward"];
    const input = csvOf(rows);
    const text = await outputOf(lackfit(args, { input }));
    const json = await outputOf(lackfit([...args, "--json"], { input }));
    const refusal = await refusalOf(["-", "--outcome", "y", "--prob", "ward"], { input });
    for (const shown of [text, json, refusal]) expect(shown).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
    expect(text).toContain("east\\u001b[2J\\u009b\\u202e");
    expect(JSON.parse(json).models[0].subgroups[0].level).toBe(`east${trap}`);
  });
});

describe("files that are saved", () => {
  const fit = ["--formula", "y ~ age + dose"];

  test("--rows has every row once, and leverages that sum to the parameters", async () => {
    const input = csvOf(patients(4, 45_000));
    await outputOf(lackfit(["-", ...fit, "--rows", "rows.csv"], { cwd, input }));
    const lines = readFileSync(join(cwd, "rows.csv"), "utf8").trim().split("\r\n");
    const [headings, ...rows] = lines.map((line) => line.split(","));
    const column = (name: string) => rows.map((row) => Number(row[headings.indexOf(name)]));
    expect(column("line")).toEqual(Array.from({ length: 45_000 }, (_, at) => at + 2));
    expect(column("leverage").reduce((a, b) => a + b)).toBeCloseTo(3, 6);
  });

  test("--html is a whole report with plots, in which names stay text", async () => {
    writeFileSync(join(cwd, "<b>.csv"), pima);
    await outputOf(lackfit(["<b>.csv", "--html", "report.html"], { cwd }));
    const html = readFileSync(join(cwd, "report.html"), "utf8");
    expect(html).toMatch(/^<!doctype html>.*<svg.*6\.299/is);
    expect(html).toContain("&lt;b&gt;.csv");
    expect(html).not.toContain("<b>.csv");
  });

  test("--svg is the paper's figure, also from a report that --report saved without rows", async () => {
    const input = csvOf(patients(4, 400));
    const flags = [...fit, "--by", "ward", "--svg", "a.svg", "--report", "a.json"];
    const { models } = await jsonOf(["-", ...flags], { cwd, input });
    const [figure, saved] = ["a.svg", "a.json"].map((name) =>
      readFileSync(join(cwd, name), "utf8"),
    );
    expect(figure).toMatch(/^<\?xml.*<svg.*east.*north.*west/s);
    expect(figure).not.toContain("var(");
    const { influence, influencePlot, ...rest } = models[0];
    expect(influence).not.toEqual([]);
    expect(JSON.parse(saved).models).toEqual([rest]);
    await outputOf(lackfit(["a.json", "--svg", "b.svg"], { cwd }));
    expect(readFileSync(join(cwd, "b.svg"), "utf8")).toBe(figure);
    const published = ["--statistic", "9", "--n", "500", "--svg", "c.svg"];
    expect(await refusalOf(published, { cwd })).toContain("this analysis has none");
    expect(existsSync(join(cwd, "c.svg"))).toBe(false);
  });

  test("the table is never overwritten, under any of its names", async () => {
    writeFileSync(join(cwd, "mine.csv"), pima);
    linkSync(join(cwd, "mine.csv"), join(cwd, "same.csv"));
    for (const flag of ["--rows", "--html", "--svg", "--report"]) {
      expect(await refusalOf(["mine.csv", flag, "same.csv"], { cwd })).toContain("being read");
    }
    expect(readFileSync(join(cwd, "mine.csv"), "utf8")).toBe(pima);
  });

  test("a refusal leaves no file", async () => {
    const settings = { cwd, input: pima };
    expect(await refusalOf(["-", "--html", "no/report.html"], settings)).toContain("no such");
    expect(await refusalOf(["-", "--html", "x", "--rows", "x"], settings)).toContain("a file each");
    await refusalOf(["-", "--prob", "nothing", "--html", "x"], settings);
    expect(existsSync(join(cwd, "x"))).toBe(false);
  });
});

describe("threads", () => {
  test.each([
    "birthwt.csv --formula low~age+lwt+smoke --bootstrap 200",
    "pima-two-models.csv --outcome y --prob p --prob p2 --sample external --bootstrap 200",
    "simulate --scenario 6 --n 2000 --runs 40",
    "simulate --patterns 50 --parameters 5 --n 500 --runs 60",
  ])("%s depends on the seed, and not on their number", async (line) => {
    const results = async (...more: string[]) => {
      const { settings: _, ...rest } = await jsonOf([...line.split(" "), ...more]);
      return rest;
    };
    const one = await results("--threads", "1");
    expect(await results("--threads", "3")).toEqual(one);
    expect(await results("--threads", "1", "--seed", "77")).not.toEqual(one);
  });
});

test("the reference names every option", () => {
  const reference = readFileSync(fromRoot("docs/reference.md"), "utf8");
  for (const name of Object.keys({ ...optionTable, ...simulationOptionTable })) {
    expect(reference).toMatch(new RegExp(`\`--${flagOf(name)}[ \`]`));
  }
});

test("memory that really runs out is a refusal with a way on, not a fault", async () => {
  // 600 pages are 39 MB, of which the engine starts with 32; these cells take 48.
  const args = ["--wasm-max-mem-pages=600", commandPath, "-", "--outcome", "y", "--prob", "p"];
  const input = `y,p\n${"0,0.2\n1,0.7\n".repeat(1_500_000)}`;
  const { status, err } = await run(process.execPath, args, { input });
  expect(err).toMatch(/not enough memory.*GROUP BY/);
  expect(status).toBe(2);
});
