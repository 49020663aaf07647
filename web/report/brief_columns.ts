import type { Measure, MeasureKey, Result } from "../../wasm/api/results.ts";
import { measureTerms } from "../../wasm/words/glossary.ts";
import type { Column } from "../document/table.ts";
import { measureColumn } from "./measure_column.ts";

const briefNames: Partial<Record<MeasureKey, string>> = {
  intercept: "Intercept",
  slope: "Slope",
  oeRatio: "O:E",
  brier: "Brier",
};

/** For a table with a column for each measure. Its saved file keeps the whole name. */
export function briefMeasureColumn<Row>(
  key: MeasureKey,
  result: (row: Row) => Result<Measure> | undefined,
): Column<Row> {
  const column = measureColumn(measureTerms[key].name, result);
  return { ...column, heading: briefNames[key] ?? column.heading };
}
