import { html, nothing } from "lit";
import { cache } from "lit/directives/cache.js";
import { guard } from "lit/directives/guard.js";
import { optionTable } from "../../wasm/api/option_table.ts";
import type { Options, Remedy } from "../../wasm/api/options.ts";
import { button, signButton } from "../controls/fields.ts";
import { reportView } from "../live/report_view.ts";
import { validationRuns } from "../report/validation.ts";
import { withoutSearch } from "../setup/choices.ts";
import { type Way, wayOf } from "../setup/modes.ts";
import { earlierIf, fromBefore, isStep, stoppedView } from "../setup/notices.ts";
import { withOffers } from "../setup/offers.ts";
import { fieldRefusalView } from "../setup/page_words.ts";
import type { Runner } from "../workers/runner.ts";
import type { Analysis } from "./analysis.ts";
import { type Shown, validationSeconds } from "./passes.ts";

export interface ResultContext {
  /** The report's sections; none means all. */
  sections: string[];
  layout?: "compact";
  chooseFile(): void;
  /** Called before a button in the result does what will take that button away. */
  keepFocus(): void;
  /** Leads the reader to the first of these in the set-up. */
  focusInSetup(selector: string): void;
}

/** A file with no predictions in it most likely wants a model fitted, or a published one applied. */
function otherWays(code: string, goTo: (way: Way) => void, { focusInSetup }: ResultContext) {
  if (code === "outcome-needed")
    return html`<div class="actions">
      ${button("Choose the outcome", () => focusInSetup("#option-outcome"))}
      ${button("Each row is a group", () => goTo("rates"))}
    </div>`;
  if (code === "horizon-needed")
    return html`<div class="actions">${button("Type the horizon", () => focusInSetup("#option-horizon"), "link")}</div>`;
  if (code !== "prob-needed") return nothing;
  return html`<div class="actions">
    <span>No predictions in this file?</span>
    ${button("Choose predictors to fit", () => goTo("formula"))}
    ${button("Type a published equation", () => goTo("equation"))}
    ${button("Check a points score", () => goTo("score"))}
  </div>`;
}

/** Where the validation would take too long to start unasked, or did not end. */
function validationOffer(analysis: Analysis, runner: Runner, keepFocus: () => void) {
  const { shown, options, offersValidation } = analysis;
  const { refusal } = runner;
  const validate = () => {
    keepFocus();
    analysis.change({ validate: options.validate ?? validationRuns });
  };
  const decline = () => {
    analysis.offersValidation = false;
    keepFocus();
    runner.redraw();
  };
  const seconds =
    shown && !shown.options.validate && options.validate !== 0 && validationSeconds(shown.report);
  if (!seconds || !offersValidation) return nothing;
  const wait = seconds > 90 ? "Correcting them may take minutes." : "";
  return html`<div class="ui offer">
    <p>${refusal ? `The validation failed. ${refusal.message}` : `These figures come from the model's own rows. ${wait}`}</p>
    ${button("Correct them for overfitting", validate)} ${signButton("remove", "Not now", decline)}
  </div>`;
}

export function resultView(analysis: Analysis, runner: Runner, context: ResultContext) {
  const { sections, layout, keepFocus, focusInSetup } = context;
  const change = (changes: Remedy["options"]) => {
    keepFocus();
    analysis.change(changes);
  };
  const goTo = (way: Way) => {
    analysis.goTo(way);
    const first: Partial<Record<Way, string>> = { score: "#option-prob", rates: "#option-trials" };
    focusInSetup(first[way] ?? "textarea, [type=checkbox]");
  };
  const applyRemedy = (remedy: Remedy) => change(remedy.options);
  const { shown, source, options, preview, last } = analysis;
  const { stopped, refusal } = runner;
  // A report that lacks only its validation stands, whatever becomes of that.
  const stands = shown?.awaits === "validation";

  // A slip in one field should not cost the reader the report that was being read.
  const isSlip =
    refusal && !stands && !isStep(refusal) && last && wayOf(last.options) === wayOf(options);
  const before = isSlip && last.options !== options ? last : undefined;

  function notice() {
    if (stopped && !stands) {
      return stoppedView("The set-up is as you left it. Any change to it starts the work again.", [
        button("Start again", () => change({}), "primary"),
        options.bootstrap
          ? button("Go on without the bootstrap", () => change({ bootstrap: null }))
          : nothing,
        shown?.awaits === "search"
          ? button("Go on without the search", () => change(withoutSearch))
          : nothing,
      ]);
    }
    if (!refusal || stands) return undefined;
    const offered = preview ? withOffers(refusal, options, preview) : refusal;
    const undo = (earlier: Options) => () => {
      keepFocus();
      analysis.replace(earlier);
    };
    const more = before ? fromBefore(undo(before.options)) : otherWays(refusal.code, goTo, context);
    const { inSight } = analysis;
    return fieldRefusalView(offered, optionTable, { options, change, inSight }, more);
  }

  function reportOf(shown: Shown) {
    const draw = () =>
      reportView(shown.report, {
        sections,
        layout,
        pending: shown.awaits === "search",
        fileName: source?.name,
        applyRemedy,
        adjust: (remedy) => analysis.change(remedy.options),
        rowsCsv: source && (() => analysis.rowsCsv()),
      });
    return html`${guard([shown, sections.join(), layout], draw)}`;
  }

  const hindrance = notice();
  const inView = hindrance ? before?.shown : shown;
  const isOutdated = runner.slow && !runner.refining;
  const isReady = shown && !runner.busy && (stands || !stopped);
  // The cache keeps the report's open folds while a step is asked for.
  return html`<div class=${isOutdated ? "outdated" : ""} ?inert=${isOutdated}>
      ${hindrance}
      ${earlierIf(before, cache(inView ? reportOf(inView) : nothing))}
    </div>
    ${isReady && sections.length === 0 ? validationOffer(analysis, runner, keepFocus) : nothing}
    <p class="unseen" role="status">${isReady ? "The report is ready." : nothing}</p>`;
}
