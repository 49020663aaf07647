import { html, nothing } from "lit";
import type { Remedy } from "../../wasm/api/options.ts";
import type { RefusalDetail } from "../../wasm/api/refusal.ts";
import type { Progress } from "../../wasm/engine/engine.ts";
import type { Stage } from "../../wasm/engine/native.ts";
import { button } from "../controls/fields.ts";
import { formulaPointer } from "./written_field.ts";

const stageWords: Record<Stage, string> = {
  reading: "Reading the table",
  fitting: "Fitting the model",
  testing: "Running the tests",
  calibrating: "Measuring calibration",
  resampling: "Resampling",
  simulating: "Simulating",
};

/** `doing` says what the work is for, where its stage would not. */
export function progressView(progress: Progress | undefined, cancel: () => void, doing?: string) {
  const words = doing ?? (progress ? stageWords[progress.stage] : "Working");
  // A stage that has yet to count anything shows no figure, rather than a false one.
  const fraction = progress?.fraction || undefined;
  return html`<div class="ui progress">
    <span role="status">${words}…</span>
    <progress aria-label=${words} value=${fraction ?? nothing}></progress>
    <span class="percent">${fraction ? `${Math.floor(100 * fraction)}\u00a0%` : nothing}</span>
    ${button("Cancel", cancel)}
  </div>`;
}

const headings: Record<string, string> = {
  "engine-unavailable": "The calculator cannot start",
  "out-of-memory": "Too large for this tab",
  "internal-error": "Something went wrong",
};

const sqlRecipe = `SELECT AVG(p) AS p, COUNT(*) AS trials,
  SUM(CASE WHEN y = 1 THEN 1 ELSE 0 END) AS events
FROM predictions
WHERE p IS NOT NULL AND y IS NOT NULL
GROUP BY ROUND(predictions.p, 4)`;

const recipeView = html`<p>
    If few predictions are equal, this query pools those that agree to four places, which changes
    the results very little. Run it in your database, and open its result here. Choose “events” as the outcome and, under
    “Counts and classes”, “trials” as the trials.
  </p>
  <pre>${sqlRecipe}</pre>`;

/** No mistake, but a choice that the reader has yet to make. */
export const isStep = ({ code }: RefusalDetail) =>
  ["incomplete", "too-few-sites", "score-without-risk", "third-status", "date-order"].includes(
    code,
  ) || code.endsWith("-needed");

/** `more` stands beneath the remedies. */
export function refusalView(
  refusal: RefusalDetail,
  apply?: (remedy: Remedy) => void,
  more: unknown = nothing,
) {
  const { code, message, remedies } = refusal;
  const heading = isStep(refusal)
    ? "One more step"
    : (headings[code] ?? "This cannot be analysed yet");
  // Among several remedies, none is known to be the right one.
  const kind = remedies.length === 1 ? "primary" : "";
  return html`<div class="ui notice ${isStep(refusal) ? "step" : "fault"}">
    <div role=${isStep(refusal) ? "status" : "alert"}>
      <h3>${heading}</h3>
      <p>${message}</p>
    </div>
    ${formulaPointer(refusal)} ${["out-of-memory", "memory-limit"].includes(code) ? recipeView : nothing}
    <div class="actions">${apply && remedies.map((remedy) => button(remedy.label, () => apply(remedy), kind))}</div>
    ${more}
  </div>`;
}

/** Goes with a refusal, over the result that stays in view beneath it. */
export const fromBefore = (undo?: () => void) =>
  html`<div class="actions"><span>The result below is from before this change.</span>${undo ? button("Undo the change", undo) : nothing}</div>`;

/** Such a result can be read, but not acted on or saved, as it is not of the settings in force. */
export const earlierIf = (isEarlier: unknown, result: unknown) =>
  html`<div class=${isEarlier ? "earlier" : ""} ?inert=${Boolean(isEarlier)}>${result}</div>`;

export function stoppedView(words: string, actions: unknown) {
  return html`<div class="ui notice step">
    <div role="status"><h3>Cancelled</h3><p>${words}</p></div>
    <div class="actions">${actions}</div>
  </div>`;
}
