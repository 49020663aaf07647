import { html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import { simulationOptionTable } from "../../wasm/api/option_table.ts";
import { counted } from "../../wasm/words/format.ts";
import type { Field } from "../controls/fields.ts";
import { button, fold, selectField, switchField, textField } from "../controls/fields.ts";
import { fieldsFor } from "../controls/option_fields.ts";
import { simulationView } from "../live/simulation_view.ts";
import { earlierIf, fromBefore, stoppedView } from "../setup/notices.ts";
import { fieldRefusalView } from "../setup/page_words.ts";
import type { Runner } from "../workers/runner.ts";
import type { Laboratory, Study } from "./laboratory.ts";

const studyHints: Record<Study, string> = {
  replicates:
    "The model is true, so each test should reject it 5\u00a0% of the time. Add parameters, and watch the classic test fall short.",
  large:
    "In a million rows the classic test often rejects a flaw too small to matter. The large-sample test waits for a large one.",
  verdict:
    "Give the model a fault. How often does the verdict find it, and the Hosmer–Lemeshow test alone?",
  trueModel: "The model is true. Does every test hold its level, and every interval its coverage?",
};

/** The 27 scenarios are numbered by flaw, then by event rate, then by the size of the misfit. */
function scenarioFields(lab: Laboratory) {
  const index = (lab.options.scenario ?? 1) - 1;
  const digit = (id: string, label: string, place: number): Field => {
    const now = Math.floor(index / place) % 3;
    const set = (value: string) =>
      lab.change({ scenario: index + (Number(value) - now) * place + 1 });
    return { id, label, value: String(now), set };
  };
  const flaws = ["It lacks a squared term", "It lacks an interaction", "Its link is wrong"];
  return html`${selectField(digit("flaw", "What the model gets wrong", 9), Object.entries(flaws))}
    ${switchField(digit("misfit", "Size of the flaw", 1), Object.entries(["None", "Small", "Large"]))}
    ${switchField(digit("rate", "Events, about", 3), Object.entries(["1\u00a0%", "10\u00a0%", "20\u00a0%"]))}`;
}

export function laboratorySetup(lab: Laboratory) {
  const field = fieldsFor(simulationOptionTable, lab);
  const { study } = lab;
  const prevalence = () =>
    switchField(field("prevalence", "Events, about"), [
      ["rare", "5\u00a0%"],
      ["common", "30\u00a0%"],
    ]);
  const design = {
    verdict: () => html`${selectField(field("fault", "What the model gets wrong"), [
      ["none", "Nothing"],
      ["bend", "A predictor bends"],
      ["interaction", "Two predictors interact"],
      ["link", "The curve's shape"],
      ["slope", "Predictions are too extreme"],
      ["subgroup", "One subgroup is off"],
      ["pocket", "Wrong for one kind of person"],
      ["drift", "Wrong since a date"],
    ])}
      ${selectField(field("predictors", "Predictors"), [
        ["normal", "Normal"],
        ["skewed", "Skewed"],
        ["correlated", "Correlated"],
        ["factors", "Several factors"],
      ])}
      ${prevalence()}`,
    replicates: () => html`<div class="pairs">
        ${textField(field("patterns", "Distinct rows"))} ${textField(field("parameters", "Parameters"))}
      </div>
      ${textField(field("noise", "Noise", "A variance, such as 0.01, that blurs the repeats."), "0")}`,
    large: () => scenarioFields(lab),
    trueModel: () => html`${selectField(field("trueModel", "Kind of data"), [
      ["development", "A model fitted on its rows"],
      ["external", "Predictions for new rows"],
      ["grouped", "Events out of trials"],
      ["nominal", "Levels with no order"],
      ["ordinal", "Ordered: proportional odds"],
      ["adjacent", "Ordered: adjacent categories"],
      ["clustered", "Five visits of each person"],
      ["case-control", "Cases and controls"],
      ["censored", "Censored follow-up"],
      ["survey", "A survey"],
    ])}
      ${prevalence()}`,
  };
  const ofLarge = () =>
    html`${textField(field("extraPredictors", "Extra predictors", "Fitted too, though they are pure noise."), "0")}
      ${textField(field("subsamples", "Lai–Liu subsamples", "Adds that procedure, which is slow."), "none")}`;
  const more = html`${textField(field("groups", "Number of groups"), "10")}
    ${study === "large" ? ofLarge() : nothing}
    ${textField(field("alpha", "Significance level"), "0.05")} ${textField(field("seed", "Seed", "The same seed gives the same draws."), "fixed")}`;
  const set = (chosen: string) => lab.choose(chosen as Study);
  const chooser = { id: "study", label: "Study", hint: studyHints[study], value: study, set };
  return html`${switchField(chooser, [
    ["replicates", "Repeated rows"],
    ["large", "Large samples"],
    ["trueModel", "Every test"],
    ["verdict", "The verdict"],
  ])}
    ${design[study]()}
    <div class="pairs">${textField(field("n", "Rows in each set"))} ${textField(field("runs", "Data sets"))}</div>
    <div class="folds">${fold("Fine print", "", more)}</div>`;
}

export function laboratoryResult(lab: Laboratory, runner: Runner, keepFocus: () => void) {
  const refusal = runner.busy ? undefined : runner.refusal;
  const earlier = refusal && !lab.report && lab.earlier;
  const report = earlier || lab.report;
  const again = button("Start again", () => {
    keepFocus();
    lab.run();
  });
  const kept = report
    ? `These are the results of the first ${counted(report.runs, "data set")}.`
    : "No data set was finished.";
  const result = guard([report], () => (report ? simulationView(report) : nothing));
  return html`${runner.stopped ? stoppedView(kept, again) : nothing}
    ${refusal ? fieldRefusalView(refusal, simulationOptionTable, lab, earlier ? fromBefore() : nothing) : nothing}
    ${earlierIf(earlier, result)}`;
}
