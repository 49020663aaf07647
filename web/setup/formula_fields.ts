import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { ColumnPreview } from "../../wasm/api/table.ts";
import { bareSelect, button, type Choice, fold, tickField } from "../controls/fields.ts";
import { findColumn, hasManyLevels, isCategory } from "./choices.ts";
import type { TableForm } from "./form.ts";
import { FormulaText, type TermForm } from "./formula_text.ts";
import { shortName } from "./option_folds.ts";
import { jobs } from "./roles.ts";
import { writtenField } from "./written_field.ts";

/** As many as a model may have parameters. */
const mostTicks = 500;

const jobOf = ({ preview, options }: TableForm, column: ColumnPreview) =>
  jobs.find((job) => findColumn(preview, options[job]) === column);

/** The columns that have no other job, and those that the formula names in spite of one. */
function candidatesOf(form: TableForm, text: string): ColumnPreview[] {
  const { preview, roles } = form;
  const named = new FormulaText(text);
  return preview.columns.filter(
    (column) =>
      column.name &&
      column.kind !== "empty" &&
      column !== findColumn(preview, roles.outcome) &&
      (!jobOf(form, column) || named.uses(column.name)),
  );
}

function referenceSelect(column: ColumnPreview, formula: FormulaText, set: (text: string) => void) {
  const { name, kind, levels = [] } = column;
  const field = {
    label: `Reference level of ${name}`,
    value: formula.referenceOf(name),
    set: (level: string) =>
      set(formula.withReference(name, level, isCategory(kind) ? "plain" : "category")),
  };
  const choices = levels.map((level): Choice => [level, `against ${level}`]);
  return html`<span class="reference" title="The reference level: the one that the others are compared with">
    ${bareSelect(field, [["", "against the first"], ...choices])}
  </span>`;
}

function predictorRow(column: ColumnPreview, formula: FormulaText, set: (text: string) => void) {
  const { name, label, kind, levels } = column;
  const isUsed = formula.uses(name);
  const shape = formula.formOf(name);
  const toggle = (form: TermForm, title: string) =>
    html`<button type="button" class="chip" aria-label="${name} as a ${form}" title=${title} aria-pressed=${shape === form}
      @click=${() => set(formula.with(name, shape === form ? "plain" : form))}>${form}</button>`;
  const distinct = levels?.length ?? Number.POSITIVE_INFINITY;
  const isNumber = !isCategory(kind);
  const hasReference = isUsed && levels && (!isNumber || shape === "category");
  return html`<li>
    <label>
      <input type="checkbox" .checked=${live(isUsed)} @change=${() => set(isUsed ? formula.without(name) : formula.with(name, "plain"))} />
      <span class="name">${name}${label ? html` <span class="hint">${label}</span>` : nothing}</span>
    </label>
    ${isNumber && (distinct > 2 || shape === "category") ? toggle("category", "Give each value its own effect") : nothing}
    ${isNumber && (distinct > 2 || shape === "spline") ? toggle("spline", "Let the effect bend") : nothing}
    ${isNumber || hasReference ? nothing : html`<span class="hint">category</span>`}
    ${hasReference ? referenceSelect(column, formula, set) : nothing}
  </li>`;
}

function modelFields(form: TableForm, at: number) {
  const { formulas } = form.roles;
  const text = formulas[at] ?? "";
  const set = (formula: string) => form.change({ formula: formulas.with(at, formula) });
  const remove = () => form.change({ formula: formulas.toSpliced(at, 1) });
  const candidates = candidatesOf(form, text);
  const row = (column: ColumnPreview) => {
    const job = jobOf(form, column);
    const noted = job ? { ...column, label: `also the ${shortName(job)}` } : column;
    return predictorRow(noted, formula, set);
  };
  const grouping = [form.options.by, form.options.groupBy].map((name) =>
    findColumn(form.preview, name),
  );
  const formula = new FormulaText(
    text,
    candidates
      .filter((column) => !grouping.includes(column) && !jobOf(form, column))
      .map(({ name }) => name),
  );
  const isEmpty = !candidates.some(({ name }) => formula.uses(name));
  const tickAll = () => set(formula.withOnly(isEmpty ? "." : ""));
  const isOneOfMany = formulas.length > 1;
  const { label } = form.field("formula", isOneOfMany ? `Formula of model ${at + 1}` : "Formula");
  const ticks = html`<fieldset class="field">
    <legend class=${isOneOfMany ? "unseen" : ""}>Predictors${isOneOfMany ? ` of model ${at + 1}` : ""}</legend>
    <ul class="predictors">${candidates.slice(0, mostTicks).map(row)}</ul>
    <p class="hint">
      ${button(isEmpty ? "Tick all" : "Untick all", tickAll, "link")} A spline lets an effect bend; a category gives each value its own.
      ${candidates.length > mostTicks ? `The first ${mostTicks} columns are listed: type any other.` : nothing}
    </p>
  </fieldset>`;
  const written = writtenField(form.refusal, {
    id: `formula-${at}`,
    label,
    value: text,
    set,
    hint:
      at === 0 && html`As in R: <code>a * b</code>, <code>log(x)</code>, <code>poly(x, 2)</code>.`,
    removal: isOneOfMany && { name: `Remove model ${at + 1}`, remove },
  });
  return html`<div class="model">
    ${isOneOfMany ? nothing : ticks} ${written}
    ${isOneOfMany ? fold("Predictors", "", ticks, at === formulas.length - 1) : nothing}
  </div>`;
}

function firthField({ options, change, field }: TableForm) {
  const hint = "Gives an answer where a predictor parts the outcomes perfectly.";
  return tickField(field("firth", "Use Firth's penalty", hint), options.firth === true, (isOn) =>
    change({ firth: isOn || null }),
  );
}

export function formulaFields(form: TableForm) {
  const { formulas } = form.roles;
  const addCopy = () => form.change({ formula: [...formulas, formulas.at(-1) ?? ""] });
  const binaryOnly = () =>
    html`${button("Compare with another model", addCopy, "link")} ${firthField(form)}`;
  return html`${formulas.map((_, at) => modelFields(form, at))}
    ${hasManyLevels(form.options) ? nothing : binaryOnly()}`;
}

/** Models fitted beside the supplied one, such as its recalibration. */
export function addedFormulaFields({ roles: { formulas }, change, refusal, field }: TableForm) {
  const setAll = (all: string[]) =>
    change(all.length > 0 ? { formula: all } : { formula: null, firth: null, validate: null });
  return formulas.map((value, at) => {
    const number = formulas.length > 1 ? ` ${at + 1}` : "";
    const remove = () => setAll(formulas.toSpliced(at, 1));
    return writtenField(refusal, {
      ...field("formula", `Also fitted here${number}`),
      id: `formula-${at}`,
      value,
      set: (text) => (text.trim() ? setAll(formulas.with(at, text)) : remove()),
      removal: { name: `Remove the fitted model${number}`, remove },
    });
  });
}
