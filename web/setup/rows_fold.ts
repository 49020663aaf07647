import { html, nothing } from "lit";
import { asChoices, bareSelect, bareText, fieldset, fold, signButton } from "../controls/fields.ts";
import { findColumn, listOf } from "./choices.ts";
import { type Condition, conditionsIn, relations, whereText } from "./condition_text.ts";
import type { TableForm } from "./form.ts";
import { writtenField } from "./written_field.ts";

/** A condition on the column that is whole from the start, so that the report never waits for it. */
function firstCondition({ preview }: TableForm, column: string): Condition {
  const found = findColumn(preview, column);
  const { kind, levels = [], range } = found ?? {};
  const firstCell = (found && preview.rows[0]?.[preview.columns.indexOf(found)]) ?? "";
  if (kind === "date") return { column, relation: ">=", value: firstCell, isText: true };
  const isText = kind !== "number";
  if (isText || levels.length === 2)
    return { column, relation: "==", value: levels[0] ?? firstCell, isText };
  return { column, relation: ">=", value: String(range?.[0] ?? 0), isText };
}

function conditionFields(form: TableForm, conditions: Condition[]) {
  const setAll = (all: Condition[]) => form.change({ where: whereText(all) || null });
  const named = form.columns.filter(([value]) => findColumn(form.preview, value)?.name === value);
  const row = (condition: Condition, at: number) => {
    const control = (part: "column" | "relation" | "value", words: string) => ({
      label: `${words} of condition ${at + 1}`,
      value: condition[part],
      set(value: string) {
        const next =
          part === "column" ? firstCondition(form, value) : { ...condition, [part]: value };
        setAll(conditions.with(at, next));
      },
    });
    const value = control("value", "Value");
    const found = findColumn(form.preview, condition.column);
    const isLabel = condition.isText && found?.kind !== "date";
    const levels = isLabel ? found?.levels : undefined;
    return html`<div class="condition">
      ${bareSelect(control("column", "Column"), named)}
      ${bareSelect(control("relation", "Comparison"), Object.entries(relations).slice(0, isLabel ? 2 : undefined))}
      ${levels ? bareSelect(value, asChoices(levels)) : bareText(value)}
      ${signButton("remove", `Remove condition ${at + 1}`, () => setAll(conditions.toSpliced(at, 1)))}
    </div>`;
  };
  const add = {
    label: "Add a condition",
    value: "",
    set: (column: string) => setAll([...conditions, firstCondition(form, column)]),
  };
  const list = html`<div class="stack">${conditions.map(row)} ${bareSelect(add, [["", "Add a condition…"], ...named])}</div>`;
  return fieldset("Use only rows where", list);
}

/** A box for each value and one to spare, since a value may hold any separator. */
function valuesField(
  { options, change, field }: TableForm,
  name: "missing" | "notMissing",
  legend: string,
  example: string,
) {
  const values = listOf(options[name]);
  const box = (value: string, at: number) => {
    const set = (text: string) => {
      const all = values.toSpliced(at, 1, text).filter((one) => one.trim());
      change({ [name]: all.length > 0 ? all : null });
    };
    const label = `${legend}, value ${at + 1}`;
    return bareText({ label, value, set }, at === 0 ? example : "another");
  };
  const boxes = [...values, ""].map(box);
  return fieldset(field(name, legend).label, html`<div class="values">${boxes}</div>`);
}

export function rowsFold(form: TableForm) {
  const { options, field, refusal } = form;
  const { where = "", missing, notMissing } = options;
  const conditions = conditionsIn(where);
  const state = [
    where,
    missing && `missing: ${listOf(missing).join(", ")}`,
    notMissing && `not missing: ${listOf(notMissing).join(", ")}`,
  ];
  const hint = html`As in R: <code>age &gt;= 50 &amp; (site == "A" | site == "B")</code>.`;
  return fold(
    "Rows to use",
    state.filter(Boolean).join("; "),
    html`${conditions ? conditionFields(form, conditions) : nothing}
      ${writtenField(refusal, { ...field("where", "The condition, written out"), hint })}
      ${valuesField(form, "missing", "Also missing", "such as 999")}
      ${valuesField(form, "notMissing", "Not missing", "such as NA")}`,
  );
}
