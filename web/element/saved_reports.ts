import { isPooled, type PooledReport } from "../../wasm/api/pooling.ts";
import type { Report } from "../../wasm/api/report.ts";
import { openSavedFiles } from "../../wasm/saved/open_files.ts";
import { type Example, exampleFile } from "../examples/examples.ts";
import { jsonText } from "../export/report_json.ts";
import { quotedLevel } from "../setup/expression_text.ts";
import type { Runner } from "../workers/runner.ts";

/** One saved report, to be read; or those of several sites, to be pooled. */
export class SavedReports {
  /** A sample's are made when it first runs. */
  files: readonly File[];
  readonly example?: Example;
  /** The one to pool, where the reports hold several. */
  model?: string;
  report?: Report | PooledReport;

  readonly #runner: Runner;
  readonly #onReport: (report: Report) => void;

  constructor(from: readonly File[] | Example, runner: Runner, onReport: (report: Report) => void) {
    this.files = "table" in from ? [] : from;
    this.example = "table" in from ? from : undefined;
    this.#runner = runner;
    this.#onReport = onReport;
  }

  choose(model: string): void {
    this.model = model;
    this.run();
  }

  run(): void {
    const { workers } = this.#runner;
    this.#runner.run(async () => {
      if (this.example && this.files.length === 0)
        this.files = await this.#sampleFiles(this.example);
      const engine = await workers.holding(null);
      const report = await openSavedFiles(this.files, () => engine, { model: this.model });
      return () => {
        this.report = report;
        if (!isPooled(report)) this.#onReport(report);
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
