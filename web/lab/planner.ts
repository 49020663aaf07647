import { html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import { type SizeOptions, type SizeReport, sizeOptionTable } from "../../wasm/api/size.ts";
import { textField } from "../controls/fields.ts";
import { type Adjustable, type ChangesTo, fieldsFor } from "../controls/option_fields.ts";
import { sizeView } from "../live/simulation_view.ts";
import { changed } from "../setup/choices.ts";
import { earlierIf, fromBefore } from "../setup/notices.ts";
import { fieldRefusalView } from "../setup/page_words.ts";
import type { Runner } from "../workers/runner.ts";

/** The size of a study that has no data yet. */
export class Planner implements Adjustable<SizeOptions> {
  options: SizeOptions;
  readonly inSight = new Map<keyof SizeOptions, string>();
  report?: SizeReport;

  readonly #runner: Runner;
  readonly #onOptions: () => void;

  constructor(options: SizeOptions, runner: Runner, onOptions: () => void) {
    this.options = options;
    this.#runner = runner;
    this.#onOptions = onOptions;
  }

  change(changes: ChangesTo<SizeOptions>): void {
    this.options = changed(this.options, changes);
    this.run();
    this.#onOptions();
  }

  run(): void {
    const runner = this.#runner;
    runner.run(async () => {
      const report = await (await runner.workers.holding(null)).planSize(this.options);
      return () => {
        this.report = report;
      };
    });
  }
}

export function plannerSetup(planner: Planner) {
  const field = fieldsFor<SizeOptions>(sizeOptionTable, planner);
  return html`${textField(field("prevalence", "Share of events", "The share of rows that will have the event: 0.1 for 10\u00a0%."))}
    ${textField(field("auc", "AUC", "The one that you expect, usually a little below the published one."))}
    <div class="pairs">
      ${textField(field("oeWidth", "Width for O:E"), "0.2")} ${textField(field("slopeWidth", "Width for the slope"), "0.2")}
    </div>
    <div class="pairs">
      ${textField(field("aucWidth", "Width for the AUC"), "0.1")} ${textField(field("alpha", "Significance level"), "0.05")}
    </div>`;
}

export function plannerResult(planner: Planner, { refusal }: Runner) {
  const { report } = planner;
  const result = guard([report], () => (report ? sizeView(report) : nothing));
  return html`${refusal ? fieldRefusalView<SizeOptions>(refusal, sizeOptionTable, planner, report && fromBefore()) : nothing}
    ${earlierIf(refusal, result)}`;
}
