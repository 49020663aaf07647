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

/** Whether the file has every column that the options name. An equation's can be matched later. */
export function hasColumnsFor(options: Options, preview: Preview): boolean {
  const named = [
    ...columnOptions.flatMap((name) => listOf(options[name] as string | string[] | undefined)),
    ...[...listOf(options.formula), ...listOf(options.where)].flatMap(columnsIn),
  ];
  return named.every((name) => findColumn(preview, name));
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
  for (const name of columnOptions) keepWhere(name, has);
  keepWhere("formula", (formula) => columnsIn(formula).every(has));
  keepWhere("where", (condition) => columnsIn(condition).every(has));
  keepWhere("equation", (equation) => columnsRead(equation).some(has));
  if (!kept.formula) Object.assign(kept, { firth: undefined, validate: undefined });
  if (!kept.prob) delete kept.risks;

  // What was said of one outcome's levels does not hold for another's, even with the same labels.
  const { outcome, prob } = rolesOf(kept, preview);
  const column = findColumn(preview, outcome);
  const isSameOutcome =
    last && column && column === findColumn(preview, rolesOf(options, last).outcome);
  const levels = column?.levels?.map((level) => level.toLowerCase()) ?? [];
  for (const name of ["event", "ref", "level"] as const) {
    const fits = listOf(kept[name]).every((label) => levels.includes(label.toLowerCase()));
    if (!isSameOutcome || !fits) delete kept[name];
  }
  if (!isSameOutcome || levels.length === 2) delete kept.family;
  const scaleFits = options.equation ? kept.equation : beyondProbability(preview, prob);
  if (!scaleFits) delete kept.scale;
  return changed(kept, {});
}
