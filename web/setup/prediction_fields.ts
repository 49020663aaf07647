import { html, nothing } from "lit";
import type { Options, SampleKind } from "../../wasm/api/options.ts";
import { button, type Choice, selectField, signButton, switchField } from "../controls/fields.ts";
import { columnField, columnSelect, type Form, type TableForm } from "./form.ts";

export const survivalChoice = ({ time, scale }: Options): Choice[] =>
  time || scale === "survival" ? [["survival", "Chances of staying free"]] : [];

export function predictionFields(form: TableForm) {
  const { roles, change, field, options } = form;
  const [first = "", ...others] = roles.prob;
  const prob = [first, ...others];
  const setAt = (at: number) => (column: string) => change({ prob: prob.with(at, column) });
  const other = (value: string, at: number) => html`<div class="row">
    ${columnSelect(form, { id: `prob-${at}`, label: `Predictions of model ${at + 1}`, value, set: setAt(at) })}
    ${signButton("remove", `Remove model ${at + 1}`, () => change({ prob: prob.toSpliced(at, 1) }))}
  </div>`;
  const value = options.scale ?? form.report?.settings.scale ?? "probability";
  const scale = selectField({ ...field("scale", "Written as"), value }, [
    ["probability", "Probabilities"],
    ["percent", "Percentages"],
    ["logit", "Log odds"],
    ...survivalChoice(options),
  ]);
  const isScore = form.report?.settings.risks !== undefined;
  const typeRisks = () => change({ prob: [first], scale: null, risks: "none" });
  const mayAdd = first !== "" && prob.length + 1 < form.columns.length;
  return html`<div class="stack">
    <div class="pairs">${columnField(form, { ...field("prob", "Predictions"), value: first, set: setAt(0) })} ${scale}</div>
    ${isScore ? button("This is a points score: type its risks", typeRisks, "link") : nothing}
    ${others.map((value, at) => other(value, at + 1))}
    ${mayAdd ? button("Compare with another model", () => change({ prob: [...prob, ""] }), "link") : nothing}
  </div>`;
}

const sampleHints = {
  "": "It decides how strict the test is. Until you answer, the report gives both p-values.",
  development: "A model always suits its own rows a little too well, and the tests allow for that.",
  external: "So this is a validation: the tests make no allowance for fitting.",
};

/** `assumed` is the answer that holds until another is given. */
export function sampleQuestion({ field, options }: Form, assumed: SampleKind | "" = "") {
  // These are always external.
  if ((options.time || options.correlation) && !options.sample) return nothing;
  const answer = options.sample ?? assumed;
  const question = field("sample", "Was the model fitted on these same rows?", sampleHints[answer]);
  return html`<div class=${answer ? "question" : "question open"}>
    ${switchField({ ...question, value: answer }, [
      ["development", "Yes"],
      ["external", "No, on other data"],
    ])}
  </div>`;
}
