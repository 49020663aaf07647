import type { SimulationOptions, SimulationReport } from "../../wasm/api/simulation.ts";
import { simulateOver } from "../../wasm/engine/pool.ts";
import type { Adjustable, ChangesTo } from "../controls/option_fields.ts";
import { changed } from "../setup/choices.ts";
import type { Runner } from "../workers/runner.ts";

/** Where each study starts: a setting that shows its point within seconds. */
const studies = {
  replicates: { patterns: 50, parameters: 20, n: 500, runs: 2000 },
  large: { scenario: 5, n: 1_000_000, runs: 100 },
  verdict: { fault: "bend", predictors: "normal", prevalence: "common", n: 1000, runs: 500 },
  trueModel: { trueModel: "development", prevalence: "common", n: 1000, runs: 1000 },
} satisfies Record<string, SimulationOptions>;

export type Study = keyof typeof studies;

/** A simulation that follows its settings, and shows its results as they come. */
export class Laboratory implements Adjustable<SimulationOptions> {
  study: Study = "replicates";
  options: SimulationOptions = studies.replicates;
  readonly inSight = new Map<keyof SimulationOptions, string>();
  /** Of the runs so far. */
  report?: SimulationReport;
  /** The last one before it, which stays in view if a field is refused. */
  earlier?: SimulationReport;

  readonly #runner: Runner;

  constructor(runner: Runner) {
    this.#runner = runner;
  }

  choose(study: Study): void {
    this.study = study;
    this.options = studies[study];
    this.run();
  }

  change(changes: ChangesTo<SimulationOptions>): void {
    this.options = changed(this.options, changes);
    this.run();
  }

  run(): void {
    const runner = this.#runner;
    this.earlier = this.report ?? this.earlier;
    this.report = undefined;
    runner.run(async (signal) => {
      const onUpdate = (report: SimulationReport) => {
        if (signal.aborted) return;
        this.report = report;
        runner.countRuns({ stage: "simulating", fraction: report.runs / report.settings.runs });
      };
      const report = await runner.workers.pooled(null, (pool) =>
        simulateOver(pool, this.options, { signal, onUpdate }),
      );
      return () => {
        this.report = report;
      };
    });
  }
}
