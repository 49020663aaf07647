import { closeSync, fstatSync, openSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { refuseOption } from "../wasm/api/check_options.ts";
import type { Options } from "../wasm/api/options.ts";
import type { Report } from "../wasm/api/report.ts";
import type { Engine } from "../wasm/engine/engine.ts";
import type { AnalysisCommand } from "./arguments.ts";
import { onFile, refuseFile } from "./file_error.ts";

const rowsAtOnce = 20_000;

/** The same for every name of one file. */
function identityOf(path: string): string {
  const status = path === "-" ? fstatSync(0) : statSync(path, { throwIfNoEntry: false });
  return status?.isFile() ? `${status.dev}:${status.ino}` : resolve(path);
}

/** Before the work is done: each target has a folder, and would overwrite nothing of this run. */
export async function checkTargets({ file, html, rows }: AnalysisCommand) {
  if (rows !== undefined && file === undefined) {
    refuseOption("The option --rows needs a table: a published statistic has no rows.");
  }
  const taken = new Map<string, string>();
  if (file !== undefined) {
    taken.set(await onFile("read", file, () => identityOf(file)), "it is the table being read");
  }
  for (const path of [html, rows].filter((target) => target !== undefined)) {
    await onFile("write", path, () => {
      statSync(dirname(path));
      const clash = taken.get(identityOf(path));
      if (clash) refuseFile("write", path, clash);
      taken.set(identityOf(path), "--html and --rows need a file each");
    });
  }
}

async function saveRows(path: string, options: Options, engine: Engine) {
  // A refusal comes with the first rows, before the file is touched.
  let text = await engine.rowsCsv(options, 0, rowsAtOnce);
  const descriptor = openSync(path, "w");
  for (let first = rowsAtOnce; text !== ""; first += rowsAtOnce) {
    writeFileSync(descriptor, text);
    text = await engine.rowsCsv(options, first, rowsAtOnce);
  }
  closeSync(descriptor);
}

export async function save(command: AnalysisCommand, report: Report, engine: Engine) {
  const { file, options, html, rows } = command;
  if (rows !== undefined) await onFile("write", rows, () => saveRows(rows, options, engine));
  if (html === undefined) return;
  const { headlessHtmlReport } = await import("../web/export/headless.ts");
  const fileName = file === undefined || file === "-" ? undefined : basename(file);
  const page = headlessHtmlReport(report, { fileName, rows: rows !== undefined });
  await onFile("write", html, () => writeFileSync(html, page));
}
