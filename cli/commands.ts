import { analyzeOver, jobsOf, type Pool, simulateOver } from "../wasm/engine/pool.ts";
import { createEngine } from "../wasm/engine/session.ts";
import { decoded, startBytes, startsLikeJson } from "../wasm/saved/json_file.ts";
import type { AnalysisCommand, SimulationCommand, SizeCommand } from "./arguments.ts";
import { showProgress } from "./progress.ts";
import { openTableFile, sourceOf, type TableFile } from "./table_file.ts";
import { jsonText } from "./terminal.ts";

// What only some runs need is imported where it is used, to keep the start short.

async function poolFor({ options, threads }: AnalysisCommand, table?: TableFile): Promise<Pool> {
  if (table && jobsOf(options).length > 0) {
    const { threadPool } = await import("./threads.ts");
    return threadPool({ threads, table });
  }
  const engine = await createEngine(showProgress);
  if (table) await engine.setInput(sourceOf(table));
  return [engine];
}

const isJson = async (file: TableFile) =>
  startsLikeJson(decoded(await sourceOf(file).read(0, startBytes)));

export async function runAnalysis(command: AnalysisCommand): Promise<string> {
  const { file, options, targets, full } = command;
  const saving = Object.values(targets).some(Boolean) ? await import("./saving.ts") : undefined;
  await saving?.checkTargets(file === undefined ? [] : [file], targets);
  const table = file === undefined ? undefined : await openTableFile(file);
  if (table && (await isJson(table))) {
    return (await import("./saved_reports.ts")).showSaved(command, table);
  }
  const pool = await poolFor(command, table);
  const report = await analyzeOver(pool, options, { onUpdate: showProgress });
  await saving?.save(command, report, pool[0]);
  if (command.json) return jsonText(report);
  const { reportText } = await import("./report_text.ts");
  return reportText(report, file, { full });
}

export async function runSimulation({ options, threads, json }: SimulationCommand) {
  const { threadPool } = await import("./threads.ts");
  const report = await simulateOver(threadPool({ threads, rows: options.n }), options, {
    onUpdate: process.stderr.isTTY
      ? ({ runs, settings }) =>
          showProgress({ stage: "simulating", fraction: runs / settings.runs })
      : undefined,
  });
  if (json) return jsonText(report);
  const { simulationText } = await import("./report_text.ts");
  return simulationText(report);
}

export async function runSize({ options, json }: SizeCommand) {
  const plan = await (await createEngine()).planSize(options);
  return json ? jsonText(plan) : (await import("./report_text.ts")).sizeText(plan);
}
