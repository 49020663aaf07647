import type { Report } from "../../wasm/api/report.ts";
import { ifAvailable } from "../../wasm/api/results.ts";
import type { ColumnSet, RowSet } from "../../wasm/api/search.ts";
import { formatExpected, formatSize } from "../../wasm/words/digits.ts";
import { byHorizon } from "../../wasm/words/facts.ts";
import { counted, formatLevel, listed } from "../../wasm/words/format.ts";
import { type Content, figure, fold, sentences, small, table } from "../document/content.ts";
import { type Column, numberColumn, textColumn } from "../document/table.ts";
import { briefMeasureColumn } from "./measure_columns.ts";
import type { ModelPart } from "./scene.ts";

const mostDrawn = 12;

const countColumns: Column<RowSet>[] = [
  numberColumn("Size", (row) => row.n, formatSize),
  numberColumn("Events", (row) => row.observed, formatSize),
  numberColumn("Expected", (row) => row.expected, formatExpected),
  briefMeasureColumn("oeRatio", (row) => row.oeRatio),
];

/** O:E in some named sets of rows. */
export function ratioFigure(
  name: string,
  rows: (RowSet & { label: string })[],
  report: Report,
): Content {
  const ratios = rows.flatMap(({ label, oeRatio }) => {
    const ratio = ifAvailable(oeRatio);
    return ratio ? { ...ratio, label } : [];
  });
  return figure<(typeof rows)[number]>({
    name,
    title: `Observed : expected events${byHorizon(report)}`,
    caption: "Right of 1 the predictions are too low; left of it, too high.",
    plot: "ratio",
    data: { rows: ratios, alpha: report.settings.alpha },
    size: "large",
    numbers: { rows, columns: [textColumn("Rows", (row) => row.label), ...countColumns] },
  });
}

/** The few that are furthest off, as rows of that figure. */
export const worstSets = (sets: ColumnSet[] = []) =>
  sets.slice(0, mostDrawn).map((set) => ({ ...set, label: `${set.column}: ${set.level}` }));

/** Each searched column's levels or ranges, the furthest off first. */
export const columns: ModelPart = ({ search: found }, { report, leading, terse }) => {
  const search = ifAvailable(found);
  if (!search?.sets) return undefined;
  const { sets, skipped = [] } = search;
  const { alpha, weight, time } = report.settings;
  const listing = (rows: ColumnSet[], isAll: boolean) =>
    table<ColumnSet>({
      name: "columns",
      caption: `${isAll ? "Each level or range" : `The ${rows.length} levels or ranges that are furthest off`}, worst first`,
      digest: !isAll,
      rows,
      columns: [
        textColumn("Column", (row) => row.column),
        textColumn("Value", (row) => row.level),
        ...countColumns,
      ],
      footnote: sentences(
        `Beneath each O:E is its ${formatLevel(alpha)} interval, taken alone: among so many, some will miss 1 by chance. Sets of under 10 rows are not shown.`,
        weight !== undefined && "The counts are weighted, and scaled to the number of rows.",
        time !== undefined &&
          `Events are those that each set's observed risk${byHorizon(report)} implies, where anyone was followed so long.`,
      ),
    });
  const skips = [...new Set(skipped.map(({ reason }) => reason))].map((reason) => {
    const names = skipped.flatMap((one) => (one.reason === reason ? one.column : []));
    return `${listed(names)}, as ${names.length > 1 ? reason.replace(/^it/, "each") : reason}`;
  });
  const isShort = sets.length <= mostDrawn;
  const summary = `The table of ${counted(sets.length, "set")} of rows`;
  const open = leading === "columns" && sets.length <= 30;
  const folded = fold({ summary, open }, listing(sets, true));
  const shown = terse
    ? [listing(sets.slice(0, mostDrawn), isShort), !isShort && folded]
    : [leading !== "columns" && ratioFigure("columns", worstSets(sets), report), folded];
  return [sets.length > 0 && shown, skipped.length > 0 && small(`Skipped: ${skips.join("; ")}.`)];
};
