import { version } from "../../package.json";
import { checkOptions, checkRanges } from "../api/check_options.ts";
import { optionTable, simulationOptionTable } from "../api/option_table.ts";
import type { Options } from "../api/options.ts";
import type { Pooled, Site } from "../api/pooling.ts";
import { Refusal, refuse } from "../api/refusal.ts";
import type { Report } from "../api/report.ts";
import type { SimulationOptions, SimulationReport } from "../api/simulation.ts";
import { checkedSizeOptions, type SizeOptions, type SizeReport } from "../api/size.ts";
import type { Dialect, Input, Preview } from "../api/table.ts";
import type { ByteSource } from "../input/byte_source.ts";
import { csvText } from "../words/csv.ts";
import { paragraphsOf } from "../words/paragraphs.ts";
import { sizeParagraph } from "../words/size_paragraph.ts";
import { addWords } from "../words/verdict.ts";
import type { Engine, Progress, RunResult } from "./engine.ts";
import { instantiate, unwrap } from "./instance.ts";
import type { Native } from "./native.ts";
import { isOutOfMemory, outOfMemory } from "./out_of_memory.ts";
import { TableFeed } from "./table_feed.ts";

function simulationJson(given: unknown): string {
  const options = checkOptions<SimulationOptions>(simulationOptionTable, given);
  return JSON.stringify(checkRanges(simulationOptionTable, options));
}

class Session implements Engine {
  readonly #onProgress: (progress: Progress) => void;
  #native?: Native;
  #feed?: TableFeed;
  #lastTurn: Promise<unknown> = Promise.resolve();

  constructor(onProgress: (progress: Progress) => void) {
    this.#onProgress = onProgress;
  }

  setInput(input: Input | ByteSource | null): Promise<void> {
    return this.#inTurn(() => {
      // WebAssembly's memory never shrinks: only a new instance gives the last table's back.
      if (this.#feed) this.#native = undefined;
      this.#feed = input === null ? undefined : new TableFeed(input);
    });
  }

  preview(given: Options): Promise<Preview> {
    return this.#inTurn(async (native) => {
      const options = checkOptions(optionTable, given);
      checkRanges(optionTable, { headerRow: options.headerRow });
      const { source } = await this.#table().open(native, options);
      const { dialect, ...head } = unwrap<Omit<Preview, "source"> & { dialect: Dialect }>(
        native.preview(JSON.stringify(options)),
      );
      return { source: { ...source, ...dialect }, ...head };
    });
  }

  analyze(given: Options, batches: Record<string, RunResult[]> = {}): Promise<Report> {
    return this.#inTurn(async (native) => {
      const { json, source } = await this.#prepare(native, given);
      const report = unwrap<Report>(native.analyze(json, JSON.stringify(batches)));
      report.settings.version = version;
      for (const model of report.models) addWords(report, model);
      report.paragraphs = paragraphsOf(report);
      if (report.source) report.source = { ...source, ...report.source };
      return report;
    });
  }

  runBatch(job: string, given: Options | SimulationOptions, first: number, count: number) {
    return this.#inTurn(async (native) => {
      const json =
        job === "simulation" ? simulationJson(given) : (await this.#prepare(native, given)).json;
      return unwrap(native.runBatch(job, json, first, count));
    });
  }

  rowsCsv(given: Options, first: number, count: number): Promise<string> {
    return this.#inTurn(async (native) => {
      const { json } = await this.#prepare(native, given);
      const { headings, rows } = unwrap<{ headings: string[]; rows: (number | string | null)[][] }>(
        native.rowFigures(json, first, count),
      );
      if (rows.length === 0) return "";
      return csvText(first === 0 ? [headings, ...rows] : rows);
    });
  }

  summarizeRuns(given: SimulationOptions, runs: RunResult[]): Promise<SimulationReport> {
    return this.#inTurn((native) => {
      const report = unwrap<SimulationReport>(
        native.summarizeRuns(simulationJson(given), JSON.stringify(runs)),
      );
      report.settings.version = version;
      return report;
    });
  }

  planSize(given: SizeOptions): Promise<SizeReport> {
    return this.#inTurn((native) => {
      const report = unwrap<SizeReport>(native.planSize(JSON.stringify(checkedSizeOptions(given))));
      report.settings.version = version;
      return { ...report, paragraph: sizeParagraph(report) };
    });
  }

  poolSites(sites: Site[], alpha: number): Promise<Pooled> {
    return this.#inTurn((native) =>
      unwrap(native.poolParts(JSON.stringify({ parts: sites, alpha }))),
    );
  }

  conclude(pooled: Pooled, alpha: number): Promise<Pooled["conclusion"]> {
    return this.#inTurn((native) => unwrap(native.poolParts(JSON.stringify({ pooled, alpha }))));
  }

  #table(): TableFeed {
    if (this.#feed) return this.#feed;
    refuse(
      "no-input",
      "There is nothing to analyse. Give a table, or a published statistic with its N.",
    );
  }

  /** Checks the options, and loads the columns that they use. */
  async #prepare(native: Native, given: unknown) {
    const options = checkRanges(optionTable, checkOptions(optionTable, given));
    const json = JSON.stringify(options);
    if (!this.#feed && (options.statistic ?? options.n) !== undefined) return { json };
    const { source } = await this.#table().load(native, options, (fraction) =>
      this.#onProgress({ stage: "reading", fraction }),
    );
    return { json, source };
  }

  /** Runs one job after another, since reading awaits and the core holds one pass at a time. */
  #inTurn<T>(job: (native: Native) => T | Promise<T>): Promise<T> {
    const turn = this.#lastTurn.then(async () => {
      try {
        return await job(await this.#instance());
      } catch (error) {
        const exhausted = isOutOfMemory(error);
        // Only a refusal leaves the instance in a known state.
        if (exhausted || !(error instanceof Refusal)) this.#native = undefined;
        throw exhausted ? outOfMemory() : error;
      }
    });
    this.#lastTurn = turn.catch(() => {});
    return turn;
  }

  async #instance(): Promise<Native> {
    if (!this.#native) {
      this.#native = await instantiate();
      this.#native.onProgress((stage, fraction) => this.#onProgress({ stage, fraction }));
    }
    return this.#native;
  }
}

/** An Engine in this thread. It rejects if WebAssembly cannot start here. */
export async function createEngine(
  onProgress: (progress: Progress) => void = () => {},
): Promise<Engine> {
  const session = new Session(onProgress);
  await session.setInput(null);
  return session;
}
