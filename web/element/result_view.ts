import { html, nothing } from "lit";
import { cache } from "lit/directives/cache.js";
import { guard } from "lit/directives/guard.js";
import type { Remedy } from "../../wasm/api/options.ts";
import type { RefusalDetail } from "../../wasm/api/refusal.ts";
import { button } from "../controls/fields.ts";
import { reportView } from "../live/report_view.ts";
import { refusalView, stoppedView } from "../setup/notices.ts";
import { modeChanges, rolesOf } from "../setup/roles.ts";
import type { Runner } from "../workers/runner.ts";
import type { Analysis } from "./analysis.ts";

export interface ResultContext {
  /** The report's sections; none means all. */
  sections: string[];
  /** Called before a button in the result does what will take that button away. */
  keepFocus(): void;
}

/** A file with no predictions in it most likely wants a model fitted. */
function withOfferToFit(refusal: RefusalDetail, { preview, options }: Analysis): RefusalDetail {
  const roles = preview && rolesOf(options, preview);
  if (!roles || refusal.code !== "prob-needed") return refusal;
  const fit = { label: "Fit a model to these data", options: modeChanges("formula", roles) };
  return { ...refusal, remedies: [...refusal.remedies, fit] };
}

export function resultView(
  analysis: Analysis,
  runner: Runner,
  { sections, keepFocus }: ResultContext,
) {
  const change = (changes: Remedy["options"]) => {
    keepFocus();
    analysis.change(changes);
  };
  const applyRemedy = (remedy: Remedy) => change(remedy.options);
  const { report, source, options } = analysis;

  function current() {
    if (runner.stopped) {
      return stoppedView("The set-up is as you left it. Any change to it starts the work again.", [
        button("Start again", () => change({}), "primary"),
        options.bootstrap
          ? button("Go on without the bootstrap", () => change({ bootstrap: null }))
          : nothing,
      ]);
    }
    if (runner.refusal) return refusalView(withOfferToFit(runner.refusal, analysis), applyRemedy);
    if (!report) return nothing;
    const draw = () =>
      reportView(report, {
        sections: sections.length > 0 ? sections : undefined,
        fileName: source?.name,
        applyRemedy,
        rowsCsv: source && (() => analysis.rowsCsv()),
      });
    return html`${guard([report, sections.join()], draw)}`;
  }

  // The cache keeps the report's open folds through a refusal, as while a formula is half typed.
  return html`<div class=${runner.slow ? "outdated" : ""} ?inert=${runner.slow}>${cache(current())}</div>
    <p class="unseen" role="status">${report && !runner.busy && !runner.stopped ? "The report is ready." : nothing}</p>`;
}
