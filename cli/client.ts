import { constants } from "node:buffer";
import { checkOptions } from "../wasm/api/check_options.ts";
import type { Options } from "../wasm/api/options.ts";
import { answerOf, refuse } from "../wasm/api/refusal.ts";
import type { Cell } from "../wasm/api/table.ts";
import { createEngine } from "../wasm/engine/session.ts";
import { emptyDocument } from "../web/export/headless.ts";
import { htmlFragment, reportContent } from "../web/export/html_report.ts";
import { withoutRows } from "../web/export/report_json.ts";
import { analysisFlags, sorted, type Targets } from "./arguments.ts";
import { reportText } from "./report_text.ts";
import { checkTargets, save } from "./saving.ts";

/** A factor has `levels`, in order. Dates are ISO text, as the clock showed them. */
interface Column {
  name: string;
  values: Cell[];
  levels?: Cell[] | null;
  dates?: boolean;
}

interface Request {
  columns: Column[] | null;
  options: Record<string, unknown>;
}

async function readRequest(): Promise<Request> {
  const bytes = Buffer.concat(await process.stdin.toArray());
  if (bytes.length > constants.MAX_STRING_LENGTH) {
    refuse("bad-input", "The data frame is over 500 MB as text. Pass only the columns in use.");
  }
  try {
    const { columns, options } = JSON.parse(bytes.toString());
    return { columns: columns && [...columns], options: { ...options } };
  } catch {
    refuse("bad-input", "The option --client is for lackfit.py and lackfit.R, which send it JSON.");
  }
}

/** Numerals in rising order keep their own values, so that an equation can use them. */
function factorOf(values: Cell[], levels: string[]) {
  const numbers = levels.map((level) => Number(level.trim() || Number.NaN));
  const rise = numbers.every(
    (one, at) => Number.isFinite(one) && !(one <= Number(numbers[at - 1])),
  );
  const codes = new Map(levels.map((level, at) => [level, rise ? numbers[at] : at + 1]));
  return Object.assign(
    values.map((value) => (value === null ? null : codes.get(String(value)))),
    { valueLabels: Array.from(codes, ([level, code]) => [code, level.normalize()]) },
  );
}

function cellsOf({ values, levels, dates }: Column): Cell[] {
  if (levels) return factorOf(values, levels.map(String));
  return dates ? values.map((text) => text && new Date(`${text}Z`)) : values;
}

function tableOf(columns: Column[]) {
  const seen = new Set<string>();
  for (const { name } of columns) {
    if (seen.has(name)) refuse("bad-input", `Two columns are named "${name}". Rename one.`);
    seen.add(name);
  }
  return Object.fromEntries(columns.map((column) => [column.name, cellsOf(column)]));
}

/** "df_reduce", "df.reduce" → "dfReduce" */
const apiName = (name: string) => name.replace(/[_.](.)/g, (_, next) => next.toUpperCase());

async function analysed() {
  const { columns, options: given } = await readRequest();
  const named = Object.entries(given).map(([name, value]) => [apiName(name), value]);
  const { threads: _, ...flags } = analysisFlags;
  const { targets, options } = sorted(
    checkOptions<Options & Targets>(flags, Object.fromEntries(named)),
  );
  await checkTargets([], targets, Boolean(columns));
  const engine = await createEngine();
  await engine.setInput(columns ? tableOf(columns) : null);
  const report = await engine.analyze(options);
  await save({ file: undefined, targets, options }, report, engine);
  // A notebook keeps what it shows, so neither form has single rows.
  const text = reportText(withoutRows(report), undefined, { full: false });
  return { report, text, html: htmlFragment(reportContent(report), emptyDocument()) };
}

/** The other end of the Python and R clients: one JSON request in, one JSON answer out. */
export async function serveClient(): Promise<string> {
  const answer = await answerOf(analysed);
  return JSON.stringify("value" in answer ? answer.value : answer);
}
