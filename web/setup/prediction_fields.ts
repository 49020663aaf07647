import { html, nothing } from "lit";
import type { Options, SampleKind } from "../../wasm/api/options.ts";
import type { Choice } from "../controls/fields.ts";
import { button, selectField, signButton, switchField, textField } from "../controls/fields.ts";
import type { Adjustable } from "../controls/option_fields.ts";
import type { Form, TableForm } from "./form.ts";
import { columnField, columnSelect, formOf, optionalColumnField } from "./form.ts";
import { testFold } from "./option_folds.ts";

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

/** One row for each grade or group: how many there were, and how many had the event. */
export function countFields(form: TableForm) {
  const { field, roles, change, goTo } = form;
  const grade = {
    ...field("groupBy", "Grade or group"),
    set: (groupBy: string) => change({ groupBy: groupBy || (roles.way === "rates" ? "" : null) }),
  };
  const isTable = roles.way === "table";
  const other = isTable
    ? button("Use predicted risks instead", () => goTo("rates"), "link")
    : button("Use expected counts instead", () => goTo("table"), "link");
  const set = (expected: string) => change({ expected });
  const predictions = isTable
    ? columnField(form, { ...field("expected", "Expected events"), set })
    : predictionFields(form);
  return html`<div class="pairs">
      ${columnField(form, field("trials", "Group size"))}
      ${columnField(form, { ...field("outcome", "Observed events"), value: roles.outcome })}
      ${optionalColumnField(form, grade)}
    </div>
    <div class="stack">${predictions} ${other}</div>`;
}

export function publishedSetup(target: Adjustable<Options>) {
  const form = formOf(target);
  const { field } = form;
  return html`${textField(field("statistic", "Hosmer–Lemeshow statistic", "Often printed as χ² or C. Not the p-value."))}
    ${textField(field("n", "Number of observations", "N: the rows on which the test was run."))}
    ${textField(field("groups", "Number of groups", "10, unless the paper says otherwise."), "10")}
    ${sampleQuestion(form)}
    <div class="folds">${testFold(form, false)}</div>`;
}
