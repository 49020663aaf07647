import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { RefusalDetail } from "../../wasm/api/refusal.ts";
import type { ColumnPreview } from "../../wasm/api/table.ts";
import { button, fold, signButton } from "../controls/fields.ts";
import { typed } from "../controls/typed.ts";
import { findColumn, hasManyLevels } from "./choices.ts";
import type { TableForm } from "./form.ts";
import { FormulaText, type TermForm } from "./formula_text.ts";

/** As many as a model may have parameters. */
const mostTicks = 500;

/** The formula at fault, with the place marked. */
export function formulaPointer({ formula, position }: RefusalDetail) {
  if (formula === undefined || position === undefined) return nothing;
  const characters = [...formula];
  const before = characters.slice(0, position).join("");
  const rest = characters.slice(position).join("");
  const marked = rest.match(/^(`[^`]*`|[\p{L}\p{N}._]+|.)/su)?.[0] ?? "";
  const shown = [
    before.replace(/^.+(.{80})$/su, "…$1"),
    rest.slice(marked.length).replace(/^(.{80}).+$/su, "$1…"),
  ];
  return html`<p class="pointer"><code>${shown[0]}<mark>${marked || "\u00a0"}</mark>${shown[1]}</code></p>`;
}

/** The columns that have no other job. */
function candidatesOf({ preview, options, roles }: TableForm): ColumnPreview[] {
  const { freq, trials, weight, strata, cluster } = options;
  const taken = [roles.outcome, freq, trials, weight, strata, cluster].map((name) =>
    findColumn(preview, name),
  );
  return preview.columns.filter(
    (column) => column.name && column.kind !== "empty" && !taken.includes(column),
  );
}

function predictorRow(
  { name, kind, levels }: ColumnPreview,
  formula: FormulaText,
  set: (text: string) => void,
) {
  const isUsed = formula.uses(name);
  const shape = formula.formOf(name);
  const toggle = (form: TermForm, title: string) =>
    html`<button type="button" class="chip" aria-label="${name} as a ${form}" title=${title} aria-pressed=${shape === form}
      @click=${() => set(formula.with(name, shape === form ? "plain" : form))}>${form}</button>`;
  const distinct = levels?.length ?? Number.POSITIVE_INFINITY;
  const isNumber = kind === "number";
  return html`<li>
    <label>
      <input type="checkbox" .checked=${live(isUsed)} @change=${() => set(isUsed ? formula.without(name) : formula.with(name, "plain"))} />
      <span class="name">${name}</span>
    </label>
    ${isNumber && (distinct > 2 || shape === "category") ? toggle("category", "Give each value its own effect") : nothing}
    ${isNumber && (distinct > 2 || shape === "spline") ? toggle("spline", "Let the effect bend") : nothing}
    ${isNumber ? nothing : html`<span class="hint">category</span>`}
  </li>`;
}

function modelFields(form: TableForm, at: number) {
  const { refusal } = form;
  const { formulas } = form.roles;
  const text = formulas[at] ?? "";
  const set = (formula: string) => form.change({ formula: formulas.with(at, formula) });
  const remove = () => form.change({ formula: formulas.toSpliced(at, 1) });
  const candidates = candidatesOf(form);
  const grouping = [form.options.by, form.options.groupBy].map((name) =>
    findColumn(form.preview, name),
  );
  const formula = new FormulaText(
    text,
    candidates.filter((column) => !grouping.includes(column)).map(({ name }) => name),
  );
  const isAtFault = refusal?.formula === text;
  const isOneOfMany = formulas.length > 1;
  const label = isOneOfMany ? `Formula of model ${at + 1}` : "Formula";
  const ticks = html`<fieldset class="field">
    <legend class=${isOneOfMany ? "unseen" : ""}>Predictors${isOneOfMany ? ` of model ${at + 1}` : ""}</legend>
    <ul class="predictors">${candidates.slice(0, mostTicks).map((column) => predictorRow(column, formula, set))}</ul>
    <p class="hint">
      A spline lets an effect bend; a category gives each value its own.
      ${candidates.length > mostTicks ? `The first ${mostTicks} columns are listed: type any other.` : nothing}
    </p>
  </fieldset>`;
  const written = html`<div class="field">
    <div class="row">
      <label for="formula-${at}">${label}</label>
      ${isOneOfMany ? signButton("remove", `Remove model ${at + 1}`, remove) : nothing}
    </div>
    <textarea id="formula-${at}" class="formula" rows="2" spellcheck="false" autocapitalize="off" aria-invalid=${isAtFault}
      aria-describedby="formula-${at}-hint" ${typed(text, set)}></textarea>
    <div id="formula-${at}-hint">
      ${
        isAtFault
          ? formulaPointer(refusal)
          : html`<p class="hint" ?hidden=${at > 0}>As in R: <code>a * b</code>, <code>log(x)</code>, <code>poly(x, 2)</code>.</p>`
      }
    </div>
  </div>`;
  return html`<div class="model">
    ${isOneOfMany ? nothing : ticks} ${written}
    ${isOneOfMany ? fold("Predictors", "", ticks, at === formulas.length - 1) : nothing}
  </div>`;
}

export function formulaFields(form: TableForm) {
  const { formulas } = form.roles;
  const addCopy = () => form.change({ formula: [...formulas, formulas.at(-1) ?? ""] });
  return html`${formulas.map((_, at) => modelFields(form, at))}
    ${hasManyLevels(form.options) ? nothing : button("Compare with another model", addCopy, "link")}`;
}
