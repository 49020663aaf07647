import { copyFileSync, cpSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { outputOf, run } from "../support/command.ts";
import { fromRoot } from "../support/paths.ts";

/** As in a user's own shell, where no npm script is running. */
export const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_registry)|VITEST|NODE_ENV)/.test(name),
  ),
);

export const inFolder = (cwd: string, program: string, ...args: string[]) =>
  outputOf(run(program, args, { cwd, env }));

/** Makes an empty project, and installs the package into it. */
export async function installInto(folder: string, source: string, ...flags: string[]) {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  copyFileSync(fromRoot("tests/data/pima-validation.csv"), join(folder, "pima.csv"));
  await inFolder(folder, "npm", "install", "--no-audit", "--no-fund", ...flags, source);
}

/** A repository of the working tree's sources, with nothing built or installed. */
export async function commitSources(folder: string) {
  const listed = await inFolder(fromRoot(""), "git", "ls-files", "-coz", "--exclude-standard");
  for (const file of listed.split("\0").filter((name) => name && existsSync(fromRoot(name)))) {
    cpSync(fromRoot(file), join(folder, file));
  }
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"];
  await inFolder(folder, "git", "init", "-q");
  await inFolder(folder, "git", "add", "-A");
  await inFolder(folder, "git", ...identity, "commit", "-qm", "Sources", "--no-gpg-sign");
}

const script = `import { readFileSync } from "node:fs";
import { analyze } from "lackfit";
console.log(JSON.stringify(await analyze(readFileSync("pima.csv"))));`;

/** R's statistic, as a command and as an import. */
export async function expectMainJob(folder: string) {
  const outputs = [
    await inFolder(folder, "node_modules/.bin/lackfit", "pima.csv", "--json"),
    await inFolder(folder, process.execPath, "--input-type=module", "--eval", script),
  ];
  for (const output of outputs) {
    expect(JSON.parse(output).models[0].tests.hosmerLemeshow.statistic).toBeCloseTo(6.2991993, 6);
  }
}

const typedScript = `import { analyze, isAvailable, pool, Refusal, type Report, simulate, summarize } from "lackfit";
const report: Report = await analyze({ y: [0, 1], p: new Float64Array(2) }, { groups: "auto" });
const test = report.models[0].tests.hosmerLemeshow;
export const df: number = isAvailable(test) ? test.df : (await simulate({ n: 9 })).runs;
export const line = (error: unknown) => error instanceof Refusal && error.detail.line;
// @ts-expect-error: it may be unavailable.
test.p;
// @ts-expect-error: there is no such rule.
analyze("", { grouping: "minitab" });
const { pooled } = await pool([report, summarize(report)], { model: "p" });
export const range: number[] = isAvailable(pooled.auc) ? pooled.auc.prediction : [];`;

export async function expectTypes(folder: string) {
  writeFileSync(join(folder, "typed.ts"), typedScript);
  const tsc = fromRoot("node_modules/.bin/tsc");
  for (const module of ["nodenext", "preserve"]) {
    const flags = ["--noEmit", "--strict", "--target", "es2022", "--module", module];
    await inFolder(folder, tsc, ...flags, "typed.ts");
  }
}
