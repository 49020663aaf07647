import { html, nothing } from "lit";
import type { EquationInput } from "../../wasm/api/data.ts";
import type { ColumnPreview } from "../../wasm/api/table.ts";
import { button, type Choice, selectField } from "../controls/fields.ts";
import { findColumn, isCategory, listOf } from "./choices.ts";
import { columnsRead, quoted, quotedLevel, replacing } from "./expression_text.ts";
import { equationColumns, type TableForm } from "./form.ts";
import { survivalChoice } from "./prediction_fields.ts";
import { writtenField } from "./written_field.ts";

const mostLevels = 6;

const shown = (value: number) => String(Number(value.toPrecision(5))).replace("-", "−");

function contents(column: ColumnPreview, whole: EquationInput | undefined): string {
  const { min, max, levels, levelCount = 0 } = whole ?? {};
  const labels = levels?.map(({ level }) => level) ?? column.levels ?? [];
  const isCut = Math.max(levelCount, labels.length) > mostLevels;
  const listed = labels.slice(0, mostLevels).join(", ") + (isCut ? "…" : "");
  const ends = min !== undefined && max !== undefined ? [min, max] : column.range;
  if (levels || !ends) return listed || column.kind;
  const range = ends.map(shown).join(" to ");
  if (column.kind === "date") return `${range} (days since 1970)`;
  return column.kind === "labelled" ? `${range} (${listed})` : range;
}

/** What each column holds, so that a wrong unit or coding is seen at once. */
function columnsView(form: TableForm) {
  const { preview, report } = form;
  const read = equationColumns(form).flatMap((name) => findColumn(preview, name) ?? []);
  if (read.length === 0) return nothing;
  // The report has seen the whole file; the preview, only its head.
  const seen = report?.data.equations?.flatMap(({ columns }) => columns);
  const scope = seen || preview.whole ? "" : ", in the first rows";
  const wholeOf = ({ name }: ColumnPreview) => seen?.find(({ column }) => column === name);
  const row = (column: ColumnPreview) => html`<tr>
    <th scope="row">${column.name}${column.label ? html` <span class="hint">${column.label}</span>` : nothing}</th>
    <td>${contents(column, wholeOf(column))}</td>
  </tr>`;
  return html`<div>
    <table class="reads">
      <caption>What it reads${scope}</caption>
      <tbody>${[...new Set(read)].map(row)}</tbody>
    </table>
    <p class="hint">Are these the paper's units and codes?</p>
  </div>`;
}

/** A number column as it is; a category as the choice of which level counts 1. */
function standIns({ name, label, kind, levels = [] }: ColumnPreview): Choice[] {
  const whole: Choice = [quoted(name), label ? `${name}: ${label}` : name];
  if (!isCategory(kind) || levels.length > mostLevels) return [whole];
  const indicator = (level: string): Choice => [
    `(${quoted(name)} == ${quotedLevel(level)})`,
    `1 where ${name} is ${level}, else 0`,
  ];
  return [whole, ...levels.map(indicator)];
}

/** Where the paper's name for something is not the file's. */
function unknownNameField({ preview, refusal, change }: TableForm, equations: string[]) {
  const name = refusal?.column;
  const isUnknown =
    name && !findColumn(preview, name) && equations.flatMap(columnsRead).includes(name);
  if (!isUnknown) return nothing;
  const set = (column: string) =>
    change({ equation: equations.map((text) => replacing(text, name, column)) });
  const choices = preview.columns.filter((column) => column.name).flatMap(standIns);
  return html`<div class="question open">
    ${selectField({ id: "unknown-name", label: `Which column is “${name}”?`, value: "", set }, choices)}
  </div>`;
}

export function equationFields(form: TableForm) {
  const { options, change, field, refusal } = form;
  const equations = listOf(options.equation);
  const isOneOfMany = equations.length > 1;
  const box = (value: string, at: number) =>
    writtenField(refusal, {
      ...field("equation", isOneOfMany ? `Equation ${at + 1}` : "Equation"),
      id: `equation-${at}`,
      value,
      set: (text) => change({ equation: equations.with(at, text) }),
      placeholder: '−4.9 + 0.06 × age + 0.35 × (sex == "M")',
      removal: isOneOfMany && {
        name: `Remove equation ${at + 1}`,
        remove: () => change({ equation: equations.toSpliced(at, 1) }),
      },
    });
  const value = options.scale ?? form.report?.settings.scale ?? "";
  const scale = selectField({ ...field("scale", "It gives"), value }, [
    ["", "Whatever its form suggests"],
    ["logit", "Log odds (the linear predictor)"],
    ["probability", "A probability"],
    ["percent", "A percentage"],
    ...survivalChoice(options),
  ]);
  const addOne = () => change({ equation: [...equations, ""] });
  return html`${equations.map(box)} ${unknownNameField(form, equations)} ${columnsView(form)} ${scale}
    ${equations.at(-1) ? button("Compare with another equation", addOne, "link") : nothing}`;
}
