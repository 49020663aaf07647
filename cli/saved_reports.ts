import { refuseOption } from "../wasm/api/check_options.ts";
import { flagOf } from "../wasm/api/option_table.ts";
import { isPooled, type PooledReport } from "../wasm/api/pooling.ts";
import { createEngine } from "../wasm/engine/session.ts";
import { decoded } from "../wasm/saved/json_file.ts";
import { checkSiteCount, type Given, openOrPool, poolReports } from "../wasm/saved/pool_reports.ts";
import { checkSize } from "../wasm/saved/read_saved.ts";
import { pooledDocument, pooledFacts } from "../web/report/pooled_document.ts";
import type { AnalysisCommand, PoolCommand } from "./arguments.ts";
import { documentText } from "./document_text.ts";
import { wrapped } from "./layout.ts";
import { reportText } from "./report_text.ts";
import { checkTargets, save, savePooled } from "./saving.ts";
import { openTableFile, sizeOf, sourceOf, type TableFile } from "./table_file.ts";
import { harmlessCopy, jsonText } from "./terminal.ts";

async function givenOf(path: string, file: TableFile): Promise<Given> {
  const name = path === "-" ? "standard input" : path;
  checkSize(name, sizeOf(file));
  return { name, value: decoded(await sourceOf(file).read(0, sizeOf(file))) };
}

async function pooledOutput(
  report: PooledReport,
  { html, json }: { html?: string; json: boolean },
) {
  if (html !== undefined) await savePooled(html, report);
  if (json) return jsonText(report);
  const shown = harmlessCopy(report);
  return documentText(
    [`lackfit ${shown.settings.version}: pooled reports`, ...wrapped(pooledFacts(shown))],
    pooledDocument(shown, { inTerminal: true }),
  );
}

export async function runPooling(command: PoolCommand): Promise<string> {
  const { files, options, html } = command;
  checkSiteCount(files.length);
  await checkTargets(files, { html });
  const given: Given[] = [];
  for (const path of files) given.push(await givenOf(path, await openTableFile(path)));
  return pooledOutput(await poolReports(await createEngine(), given, options), command);
}

/** A saved report, given in a table's place. */
export async function showSaved(command: AnalysisCommand, file: TableFile): Promise<string> {
  const { options, targets, file: path = "" } = command;
  const { html, rows, ...ofOneReport } = targets;
  const saved = await openOrPool(await createEngine(), [await givenOf(path, file)]);
  const unusable = { ...options, rows, ...(isPooled(saved) && ofOneReport) };
  const [name] = Object.entries(unusable).find(([, value]) => value !== undefined) ?? [];
  if (name !== undefined) {
    refuseOption(`The option --${flagOf(name)} needs a table, and this file is a saved report.`);
  }
  if (isPooled(saved)) return pooledOutput(saved, { html, json: command.json });
  // The report does not name its table, and this file's name is not one to repeat it with.
  await save({ ...command, file: undefined }, saved);
  return command.json ? jsonText(saved) : reportText(saved, undefined, { full: command.full });
}
