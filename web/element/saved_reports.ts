import { isPooled, type PooledReport } from "../../wasm/api/pooling.ts";
import { Refusal } from "../../wasm/api/refusal.ts";
import type { Report } from "../../wasm/api/report.ts";
import { openSavedFiles } from "../../wasm/saved/open_files.ts";
import { type Example, exampleFile } from "../examples/examples.ts";
import { jsonText } from "../export/report_json.ts";
import { quotedLevel } from "../setup/expression_text.ts";
import type { Runner } from "../workers/runner.ts";
import type { TableSource } from "./sources.ts";

export interface SavedStart {
  from: TableSource["from"];
  files?: readonly File[];
  /** In place of files: a sample, or a host's report. */
  example?: Example;
  linked?: TableSource;
  /** The same reports before one was added or removed. What was chosen for them stands. */
  earlier?: SavedReports;
  /** It is shown by itself if the reports cannot be pooled. */
  newcomer?: File;
}

/** One saved report, to be read; or those of several sites, to be pooled. */
export class SavedReports {
  readonly start: Omit<SavedStart, "earlier">;
  /** A sample's and a host's are made when it first runs. */
  files: readonly File[];
  /** The one to pool, where the reports hold several; and those to choose from. */
  model?: string;
  models?: string[];
  /** The names that the reader gave the sites. */
  readonly names: Map<File, string>;
  report?: Report | PooledReport;
  /** Why the newcomer is shown by itself, if it is. */
  obstacle?: string;

  readonly #runner: Runner;
  readonly #onReport: (report: Report) => void;

  constructor(
    { earlier, ...start }: SavedStart,
    runner: Runner,
    onReport: (report: Report) => void,
  ) {
    this.start = start;
    this.files = start.files ?? [];
    this.model = earlier?.model;
    this.models = earlier?.models;
    this.names = new Map(earlier?.names);
    this.#runner = runner;
    this.#onReport = onReport;
  }

  choose(model: string): void {
    this.model = model;
    this.run();
  }

  rename(file: File, name: string): void {
    this.names.set(file, name.trim());
    this.run();
  }

  run(): void {
    const { example, linked, newcomer } = this.start;
    this.#runner.run(async (signal) => {
      if (example && this.files.length === 0) this.files = await this.#sampleFiles(example);
      if (linked && this.files.length === 0)
        this.files = [new File([await linked.read(signal)], linked.name)];
      const engine = await this.#runner.workers.holding(null);
      const open = (files: readonly File[]) =>
        openSavedFiles(files, engine, { model: this.model }, this.names);
      let obstacle: string | undefined;
      const report = await open(this.files).catch((error) => {
        if (!newcomer || !(error instanceof Refusal)) throw error;
        obstacle =
          error.detail.code === "too-few-sites" ? "Add a third to pool them." : error.message;
        return open([newcomer]).catch(() => Promise.reject(error));
      });
      return () => {
        this.report = report;
        this.obstacle = obstacle;
        if (!isPooled(report)) this.#onReport(report);
        else if (this.files.length > 1 && !obstacle) this.models = report.models;
      };
    });
  }

  /** What each site of the sample would have saved. */
  async #sampleFiles(example: Example): Promise<File[]> {
    const engine = await this.#runner.workers.holding(await exampleFile(example));
    const saved = async (site: string) => {
      const report = await engine.analyze({
        ...example.options,
        where: `site == ${quotedLevel(site)}`,
      });
      return new File([jsonText(report)], `${site}.json`);
    };
    return Promise.all((example.sites ?? []).map(saved));
  }
}
