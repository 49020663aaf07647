import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { write } from "../../../scripts/files.js";
import { runTool } from "../../../scripts/programs.js";
import { jsonOf } from "../support/command.ts";
import { dataText, fromRoot } from "../support/paths.ts";

/** A long list has the same types as its head, and would only slow the compiler. */
const shortened = (_: string, value: unknown) =>
  Array.isArray(value) && value.length > 8 ? value.slice(0, 3) : value;

/** For each set of flags that the cases use, the first case. */
function kindsOfCommand(): string[][] {
  const cases = readdirSync(fromRoot("tests/data/cases")).flatMap((topic) =>
    JSON.parse(dataText(`cases/${topic}`)),
  );
  const kindOf = ({ args }) =>
    args
      .filter((word) => word.startsWith("--"))
      .sort()
      .join();
  const byKind = new Map(
    cases
      .filter(({ refusal }) => !refusal)
      .toReversed()
      .map((one) => [kindOf(one), one.args]),
  );
  return [...byKind.values()];
}

test("what the core writes is what the types declare, with no field more or less", async () => {
  const lines = [
    'import type { Report, SimulationReport, SizeReport } from "../../dist/api/index.js";',
  ];
  for (const args of kindsOfCommand().filter(
    ([first]) => !["simulate", "pool", "size"].includes(first),
  )) {
    lines.push(
      `export const report${lines.length}: Report = ${JSON.stringify(await jsonOf(args), shortened)};`,
    );
  }
  const plan = await jsonOf(["size", "--prevalence=0.1", "--auc=0.75"]);
  lines.push(`export const plan: SizeReport = ${JSON.stringify(plan, shortened)};`);
  for (const design of ["--scenario 5", "--true-model external"]) {
    const report = await jsonOf(`simulate ${design} --n 500 --runs 3`.split(" "));
    lines.push(
      `export const report${lines.length}: SimulationReport = ${JSON.stringify(report, shortened)};`,
    );
  }
  write("build/report_types/reports.ts", lines.join("\n"));
  const compilerOptions = { strict: true, noEmit: true, module: "nodenext", types: [] };
  write("build/report_types/tsconfig.json", JSON.stringify({ compilerOptions }));
  expect(lines.length).toBeGreaterThan(20);
  await runTool("tsc", ["--project", "build/report_types"], { quiet: true });
});
