import { measureTerms } from "../../wasm/api/measure_table.ts";
import type { Pooled, PooledKey, PooledMeasure, PooledPart } from "../../wasm/api/pooling.ts";
import { pooledKeys } from "../../wasm/api/pooling.ts";
import { isAvailable } from "../../wasm/api/results.ts";
import { formatShare } from "../../wasm/words/digits.ts";
import { formatEstimate, formatLevel, listed } from "../../wasm/words/format.ts";
import { aNewOne, type PartNoun } from "../../wasm/words/pooled_conclusion.ts";
import { type Content, figure, sentences, sideBySide, table } from "../document/content.ts";
import { numberColumn, rangeColumn, textColumn } from "../document/table.ts";
import { measureColumn } from "./measure_columns.ts";
import { cautionView, pColumn } from "./test_columns.ts";
import { named, whyMissing } from "./unavailable.ts";

interface Setting {
  noun: PartNoun;
  alpha: number;
}

type Row = PooledMeasure & { key: PooledKey };

const rowsOf = (pooled: Pooled): Row[] =>
  pooledKeys.flatMap((key) => {
    const measure = pooled[key];
    return isAvailable(measure) ? { ...measure, key } : [];
  });

const fileNames = { oeRatio: "oe-ratio", intercept: "intercept", slope: "slope", auc: "auc" };
const headings = { site: "Site", subgroup: "Subgroup" };

function forestFigure({ key, ...measure }: Row, { noun, alpha }: Setting) {
  const { name, explanation } = measureTerms[key];
  const { estimate, prediction } = measure;
  const newOne = `New ${noun}`;
  type Line = Omit<PooledPart, "weight"> & { weight?: number };
  const rows: Line[] = [
    ...measure.parts,
    { name: "Pooled", estimate, lower: measure.lower, upper: measure.upper },
    { name: newOne, estimate, lower: prediction[0], upper: prediction[1] },
  ];
  return figure<Line>({
    name: `pooled-${fileNames[key]}`,
    title: name,
    caption: explanation,
    plot: "pooled",
    data: { key, measure, axisLabel: `${name}, ${formatLevel(alpha)} intervals`, newOne },
    size: "medium",
    numbers: {
      rows,
      columns: [
        textColumn(headings[noun], (line) => line.name),
        numberColumn("Estimate", (line) => line.estimate, formatEstimate),
        rangeColumn("Interval", (line) => [line.lower, line.upper], formatEstimate),
        numberColumn("Weight", (line) => line.weight, formatShare),
      ],
    },
  });
}

/** A forest plot of each measure, two to a row. */
export function pooledFigures(pooled: Pooled, setting: Setting): Content {
  const figures = rowsOf(pooled).map((row) => forestFigure(row, setting));
  return [sideBySide(figures.slice(0, 2)), sideBySide(figures.slice(2))];
}

export function pooledTable(pooled: Pooled, { noun, alpha }: Setting): Content {
  const rows = rowsOf(pooled);
  const level = formatLevel(alpha);
  const leftOut = (row: Row) => row.leftOut && listed(row.leftOut);
  return [
    rows.length > 0 &&
      table<Row>({
        name: "pooled",
        caption: `The average over ${noun}s, and the range to expect ${aNewOne[noun]}`,
        rows,
        columns: [
          textColumn("Measure", ({ key }) => measureTerms[key].name),
          measureColumn("Pooled", (row) => row),
          rangeColumn(`New ${noun}`, (row) => row.prediction, formatEstimate),
          numberColumn("Tau", (row) => row.tau, formatEstimate),
          pColumn("p for differences", (row) => row.heterogeneityP, alpha),
        ],
        remark: (row) =>
          cautionView(
            sentences(
              row.caution,
              row.leftOut && `Left out, for want of an estimate with an interval: ${leftOut(row)}.`,
            ),
          ),
        remarkFields: [["Left out", leftOut]],
        footnote:
          `The pooled value's ${level} interval is for the average. The range is where the true ` +
          `value of a new ${noun} like these should lie, with ${level} confidence; its own ` +
          `estimate will stray further. Tau is the standard deviation between ${noun}s, on the ` +
          `${rows.some((row) => row.plainScale) ? "plain" : "log"} scale for O:E and the logit scale for the AUC.`,
      }),
    whyMissing(named(pooled, measureTerms, [...pooledKeys])),
  ];
}
