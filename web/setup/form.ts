import { optionTable } from "../../wasm/api/option_table.ts";
import type { Options } from "../../wasm/api/options.ts";
import type { RefusalDetail } from "../../wasm/api/refusal.ts";
import type { Report } from "../../wasm/api/report.ts";
import type { Preview } from "../../wasm/api/table.ts";
import { bareSelect, type Choice, type Field, selectField } from "../controls/fields.ts";
import { type Adjustable, fieldsFor } from "../controls/option_fields.ts";
import { findColumn, listOf } from "./choices.ts";
import { columnsRead } from "./expression_text.ts";
import type { Way } from "./modes.ts";
import { type Roles, rolesOf } from "./roles.ts";

export interface Form extends Adjustable<Options> {
  field: ReturnType<typeof fieldsFor<Options>>;
}

/** What each part of a table's set-up is drawn from. */
export interface TableForm extends Form {
  preview: Preview;
  roles: Roles;
  report?: Report;
  refusal?: RefusalDetail;
  goTo(way: Way): void;
  /** The columns, as the choices of a list. */
  columns: Choice[];
}

export function formOf(target: Adjustable<Options>): Form {
  return {
    options: target.options,
    change: (changes) => target.change(changes),
    field: fieldsFor(optionTable, target),
  };
}

export function tableFormOf(
  form: Form,
  preview: Preview,
  result: Pick<TableForm, "report" | "refusal" | "goTo">,
): TableForm {
  const uses = new Map<string, number>();
  for (const { name } of preview.columns) uses.set(name, (uses.get(name) ?? 0) + 1);
  // A heading that is empty or doubled names no column, so its number stands in.
  const columns = preview.columns.map(({ name, label }, at): Choice => {
    const words = label ? `${name}: ${label}` : name;
    return name && uses.get(name) === 1
      ? [name, words]
      : [String(at + 1), `${words} (column ${at + 1})`];
  });
  return { ...form, ...result, preview, columns, roles: rolesOf(form.options, preview) };
}

/** The report knows. Without one, the text is searched, which misses such forms as "0.06age". */
export const equationColumns = ({ report, options }: TableForm): string[] =>
  report?.data.equations?.flatMap(({ columns }) => columns.map(({ column }) => column)) ??
  listOf(options.equation).flatMap(columnsRead);

/** The field, with its value spelt as the list of columns spells it. */
function asListed({ preview, columns }: TableForm, field: Field): Field {
  const column = findColumn(preview, field.value);
  return {
    ...field,
    hint: column?.label ?? field.hint,
    value: (column && columns[preview.columns.indexOf(column)]?.[0]) ?? field.value,
  };
}

export const columnField = (form: TableForm, field: Field) =>
  selectField(asListed(form, field), form.columns);

export const optionalColumnField = (form: TableForm, field: Field) =>
  selectField(asListed(form, field), [["", "None"], ...form.columns]);

/** With no visible label of its own. */
export const columnSelect = (form: TableForm, field: Field) =>
  bareSelect({ ...asListed(form, field), hint: undefined }, form.columns);
