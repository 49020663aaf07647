import { fstatSync, statSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { refuseOption } from "../wasm/api/check_options.ts";
import type { Options } from "../wasm/api/options.ts";
import type { PooledReport } from "../wasm/api/pooling.ts";
import type { Report } from "../wasm/api/report.ts";
import type { Engine } from "../wasm/engine/engine.ts";
import { summaryOf } from "../wasm/saved/summary.ts";
import { withoutRows } from "../web/export/report_json.ts";
import type { AnalysisCommand, Targets } from "./arguments.ts";
import { onFile, refuseFile } from "./file_error.ts";
import { jsonText } from "./terminal.ts";
import { writeWhole } from "./whole_file.ts";

const rowsAtOnce = 20_000;

/** The same for every name of one file. */
function identityOf(path: string): string {
  const status = path === "-" ? fstatSync(0) : statSync(path, { throwIfNoEntry: false });
  return status?.isFile() ? `${status.dev}:${status.ino}` : resolve(path);
}

/** Before the work is done: each target has a folder, and would overwrite nothing of this run. */
export async function checkTargets(files: string[], targets: Targets, hasTable = files.length > 0) {
  if (targets.rows !== undefined && !hasTable) {
    refuseOption("The option --rows needs a table: a published statistic has no rows.");
  }
  const taken = new Map<string, string>();
  for (const file of files) {
    const what = file.endsWith(".json") ? "report" : "table";
    taken.set(await onFile("read", file, () => identityOf(file)), `it is the ${what} being read`);
  }
  const writers = new Map<string, string>();
  for (const [flag, path] of Object.entries(targets)) {
    if (path === undefined) continue;
    await onFile("write", path, () => {
      statSync(dirname(path));
      const identity = identityOf(path);
      const writer = writers.get(identity);
      const clash = writer ? `--${writer} and --${flag} need a file each` : taken.get(identity);
      if (clash) refuseFile("write", path, clash);
      writers.set(identity, flag);
    });
  }
}

const write = (path: string, text: string) => onFile("write", path, () => writeWhole(path, [text]));

async function* rowTexts(options: Options, engine: Engine) {
  for (let first = 0; ; first += rowsAtOnce) {
    const text = await engine.rowsCsv(options, first, rowsAtOnce);
    if (text === "") return;
    yield text;
  }
}

async function figureOf(report: Report): Promise<string> {
  const { headlessFigure } = await import("../web/export/headless.ts");
  return (
    headlessFigure(report) ??
    refuseOption("The option --svg saves the calibration figure, and this analysis has none.")
  );
}

export async function save(
  { file, options, targets }: Pick<AnalysisCommand, "file" | "options" | "targets">,
  report: Report,
  engine?: Engine,
) {
  const { html, svg, rows, summary } = targets;
  // These two can be refused, and so are made before anything is written.
  const figure = svg && (await figureOf(report));
  if (summary !== undefined) await write(summary, jsonText(summaryOf(report)));
  if (svg && figure) await write(svg, figure);
  if (targets.report !== undefined) await write(targets.report, jsonText(withoutRows(report)));
  if (rows !== undefined && engine)
    await onFile("write", rows, () => writeWhole(rows, rowTexts(options, engine)));
  if (html === undefined) return;
  const { headlessHtmlReport } = await import("../web/export/headless.ts");
  const fileName = file === undefined || file === "-" ? undefined : basename(file);
  const page = headlessHtmlReport(report, { fileName, rows: rows !== undefined });
  await write(html, page);
}

export async function savePooled(path: string, report: PooledReport) {
  const { emptyDocument } = await import("../web/export/headless.ts");
  const { pooledHtml } = await import("../web/export/html_report.ts");
  await write(path, pooledHtml(report, emptyDocument()));
}
