import { copyFileSync, cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { chromium } from "@playwright/test";
import { build, createServer, preview } from "vite";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { python } from "../../../scripts/needs.js";
import { chromiumLaunch } from "../../browser/browsers.ts";
import { codeBlocks, fromRoot, scratchFolder } from "../support/paths.ts";
import { csvOf, patients } from "../support/tables.ts";
import { expectMainJob, expectTypes, inFolder, installInto } from "./installed.ts";

const scratch = scratchFolder();
const project = join(scratch, "project");
let packedFiles: string[];

beforeAll(async () => {
  const flags = ["--json", "--ignore-scripts", "--pack-destination", scratch];
  const [{ filename, files }] = JSON.parse(await inFolder(fromRoot(""), "npm", "pack", ...flags));
  packedFiles = files.map(({ path }: { path: string }) => path);
  // With no scripts and no network, nothing can be compiled or fetched.
  await installInto(project, join(scratch, filename), "--offline", "--ignore-scripts");
});

test("it holds the built files, the manual and the licences, and no test data", () => {
  expect(packedFiles.filter((path) => !/^(dist|docs)\//.test(path)).sort()).toEqual([
    "LICENSE",
    "README.md",
    "package.json",
  ]);
  expect(packedFiles.filter((path) => /\.(csv|map)$/.test(path))).toEqual([]);
  expect(readdirSync(join(project, "node_modules")).filter((name) => name[0] !== ".")).toEqual([
    "lackfit",
  ]);
  for (const file of ["NOTICES.txt", "lackfit.html", "lackfit.js"]) {
    const text = readFileSync(join(project, "node_modules/lackfit/dist", file), "utf8");
    const credits = [
      "Mozilla Public License",
      "Boost Software",
      "Observable, Inc",
      "Google LLC",
      "snappy-c",
      "walloc",
    ];
    expect(
      credits.filter((words) => !text.includes(words)),
      file,
    ).toEqual([]);
    expect(text.includes("Lit is in dev mode"), file).toBe(false);
  }
});

test("every link and picture in its README and manual leads to a file that it holds", () => {
  const targets = packedFiles
    .filter((path) => path.endsWith(".md"))
    .flatMap((page) => {
      const text = readFileSync(join(project, "node_modules/lackfit", page), "utf8");
      const links = text.replace(/```.*?```|`[^`\n]*`/gs, "").matchAll(/\]\((?!https?:)([^)#]+)/g);
      return Array.from(links, ([, link]) => posix.join(posix.dirname(page), link));
    });
  expect(targets).toContain("docs/images/page.png");
  expect(targets.filter((path) => !packedFiles.includes(path))).toEqual([]);
});

test("the manual's examples for Python and R give R's calibration slope", async () => {
  const page = "docs/embedding.md";
  const inPython = `import pandas\nframe = pandas.read_csv("pima.csv", header=0, names=["died", "risk"])\n`;
  const inR = 'frame <- read.csv("pima.csv", col.names = c("died", "risk"))\n';
  writeFileSync(join(project, "example.R"), inR + codeBlocks(page, "r")[0]);
  for (const output of [
    await inFolder(project, python, "-c", inPython + codeBlocks(page, "python")[0]),
    await inFolder(project, "Rscript", "example.R"),
  ]) {
    expect(output).toContain("0.95338");
  }
});

test("it does the main job", () => expectMainJob(project));

test("its types accept right calls and refuse wrong ones", () => expectTypes(project));

describe("a Vite app that imports it reads a workbook in the browser", () => {
  const app = `<input type="file"><output></output><script type="module">
    import { analyze } from "lackfit";
    document.querySelector("input").onchange = async ({ target }) => {
      const { models } = await analyze(target.files[0], { outcome: "died", prob: "risk" });
      document.querySelector("output").value = models[0].tests.hosmerLemeshow.statistic.toFixed(5);
    };
  </script>`;
  const loopback = { host: "127.0.0.1", port: 0 };
  const config = { root: project, logLevel: "error", server: loopback, preview: loopback } as const;
  const servers = {
    built: () => build(config).then(() => preview(config)),
    "in development": async () => (await createServer(config)).listen(),
  };

  test.each(Object.entries(servers))("%s", async (_, serve) => {
    writeFileSync(join(project, "index.html"), app);
    const server = await serve();
    onTestFinished(() => server.close());
    const browser = await chromium.launch(chromiumLaunch());
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.goto(server.resolvedUrls.local[0], { timeout: 120_000 });
    await page.locator("input").setInputFiles(fromRoot("tests/data/inputs/workbook.xlsx"));
    await expect.poll(() => page.textContent("output"), { timeout: 120_000 }).toBe("7.52657");
  });
});

describe("the examples run as they are written", () => {
  beforeAll(() => {
    ["patients", "pain", "north", "south", "west"].forEach((name, index) => {
      const rows = patients(Math.max(1, index), 600).map(({ y, p, age, dose, ward, grade }, at) => {
        return { died: y, risk: p, age, sex: at % 2 ? "f" : "m", dose, ward, pain: grade };
      });
      writeFileSync(join(project, `${name}.csv`), csvOf(rows));
    });
    copyFileSync(fromRoot("tests/data/ratings.csv"), join(project, "ratings.csv"));
    cpSync(fromRoot("tests/data"), join(project, "tests/data"), { recursive: true });
  });

  async function runCommands(text: string) {
    const commands = text.replaceAll("\\\n", "").match(/(?<=^ *(npx )?)lackfit [^[\n]*$/gm) ?? [];
    for (const command of commands) {
      const output = await inFolder(
        project,
        "bash",
        "-o",
        "pipefail",
        "-c",
        `npx --no -- ${command}`,
      );
      expect(output, command).toMatch(/\d/);
    }
    return commands.length;
  }

  test.each(["README.md", "docs/reference.md"])("in %s", async (page) => {
    expect(await runCommands(codeBlocks(page, "sh").join(""))).toBeGreaterThan(0);
    const scripts = codeBlocks(page, "js");
    expect(scripts).not.toEqual([]);
    for (const script of scripts) {
      const output = await inFolder(project, process.execPath, "--input-type=module", "-e", script);
      expect(output, script).toMatch(/\d/);
      expect(output, script).not.toMatch(/undefined|NaN/);
    }
  });

  test.each([[["--help"]], [["simulate", "--help"]], [["pool", "--help"]], [["size", "--help"]]])(
    "in %s",
    async (args) => {
      const help = await inFolder(project, "node_modules/.bin/lackfit", ...args);
      const examples = help.split("\n\n").find((part) => part.startsWith("Examples"));
      expect(await runCommands(examples.replace(/--runs \d+/g, "--runs 3"))).toBeGreaterThan(2);
    },
  );
});
