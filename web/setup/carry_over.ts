import { optionNames, optionTable } from "../../wasm/api/option_table.ts";
import type { Options } from "../../wasm/api/options.ts";
import type { Preview } from "../../wasm/api/table.ts";
import { changed, findColumn, listOf } from "./choices.ts";
import { columnsIn, columnsRead } from "./expression_text.ts";
import { rolesOf } from "./roles.ts";

export const sameHeadings = (one: Preview, other: Preview) =>
  one.columns.length === other.columns.length &&
  one.columns.every(({ name }, at) => name === other.columns[at]?.name);

const columnOptions = optionNames.filter((name) => optionTable[name].type === "column");

/** Whether the first rows hold what no probability can: a sign that they are on another scale. */
function beyondProbability(preview: Preview, names: string[]): boolean {
  const columns = names.map((name) => findColumn(preview, name));
  const cells = preview.rows.flatMap((row) =>
    row.filter((_, at) => columns.includes(preview.columns[at])),
  );
  return cells
    .map((cell) => Number(cell.replace(",", ".").replace("−", "-")))
    .some((value) => value < 0 || value > 1);
}

/** Whether the file has what a column's option names: a column, all others, or a worked-out time. */
function finds(preview: Preview, name: keyof Options, value: string): boolean {
  if (name === "across" && value === "all") return preview.columns.length > 2;
  const parts = name === "time" && /[-+*/]/.test(value) ? columnsIn(value) : [];
  const has = (column: string) => findColumn(preview, column) !== undefined;
  return has(value) || (parts.length > 0 && parts.every(has));
}

/** Whether the file has every column that the options name. An equation's can be matched later. */
export function hasColumnsFor(options: Options, preview: Preview): boolean {
  const isFound = (name: keyof Options) =>
    listOf(options[name] as string | string[] | undefined).every((one) =>
      finds(preview, name, one),
    );
  const read = [...listOf(options.formula), ...listOf(options.where)].flatMap(columnsIn);
  return columnOptions.every(isFound) && read.every((name) => findColumn(preview, name));
}

/** The part of one file's set-up that fits the next. `last` is the head of the first, if known. */
export function carryOver(options: Options, last: Preview | undefined, preview: Preview): Options {
  const kept = { ...options };
  const has = (name: string) => findColumn(preview, name) !== undefined;
  const keepWhere = (name: keyof Options, fits: (value: string) => boolean) => {
    const values = listOf(kept[name] as string | string[] | undefined).filter(fits);
    Object.assign(kept, {
      [name]: optionTable[name].repeatable && values.length ? values : values[0],
    });
  };
  for (const name of columnOptions) keepWhere(name, (value) => finds(preview, name, value));
  keepWhere("formula", (formula) => columnsIn(formula).every(has));
  keepWhere("where", (condition) => columnsIn(condition).every(has));
  keepWhere("equation", (equation) => columnsRead(equation).some(has));
  if (!kept.formula) Object.assign(kept, { firth: undefined, validate: undefined });
  if (!kept.prob) delete kept.risks;
  if (!kept.time)
    for (const name of ["horizon", "competing", "censoring"] as const) delete kept[name];
  if (!kept.time && !kept.over) delete kept.dateOrder;
  if (options.trials && !kept.trials) delete kept.correlation;

  // What was said of one outcome's levels does not hold for another's, even with the same labels.
  const { outcome, prob } = rolesOf(kept, preview);
  const column = findColumn(preview, outcome);
  const isSameOutcome =
    last && column && column === findColumn(preview, rolesOf(options, last).outcome);
  const levels = column?.levels?.map((level) => level.toLowerCase()) ?? [];
  for (const name of ["event", "ref", "level", "competing"] as const) {
    const fits = listOf(kept[name]).every((label) => levels.includes(label.toLowerCase()));
    if (!isSameOutcome || !fits) delete kept[name];
  }
  if (!isSameOutcome || levels.length === 2) delete kept.family;
  // No value tells a chance of staying free from a risk, so only the same heading does.
  const isSameProb = last && String(prob) === String(rolesOf(options, last).prob);
  const probFits = options.scale === "survival" ? isSameProb : beyondProbability(preview, prob);
  const scaleFits = options.equation ? kept.equation : probFits;
  if (!scaleFits) delete kept.scale;
  return changed(kept, {});
}
