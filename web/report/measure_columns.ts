import { measureTerms } from "../../wasm/api/measure_table.ts";
import { ifAvailable, type Measure, type MeasureKey, type Result } from "../../wasm/api/results.ts";
import { formatRiskPoints } from "../../wasm/words/digits.ts";
import { formatEstimate, formatInterval, formatLevel } from "../../wasm/words/format.ts";
import { span } from "../document/content.ts";
import { type Column, type Maybe, noValue, rangeColumn } from "../document/table.ts";

/** An estimate over its interval, for tables with many of them. */
export function measureColumn<Row>(
  heading: string,
  result: (row: Row) => Result<Measure> | undefined,
): Column<Row> {
  const measure = (row: Row) => ifAvailable(result(row));
  const show = (row: Row) => {
    const shown = measure(row);
    if (!shown) return noValue;
    const beneath = shown.byConstruction ? "by construction" : formatInterval(shown);
    return [formatEstimate(shown.estimate), beneath && [" ", span("interval", beneath)]];
  };
  return {
    heading,
    numeric: true,
    show,
    fields: [
      [heading, (row) => measure(row)?.estimate],
      [`${heading}, from`, (row) => measure(row)?.lower],
      [`${heading}, to`, (row) => measure(row)?.upper],
    ],
  };
}

/** An interval in a column of its own. */
export function intervalColumn<Row>(
  measure: (row: Row) => Partial<Measure> | undefined,
  alpha: number,
) {
  const ends = (row: Row): [Maybe, Maybe] => [measure(row)?.lower, measure(row)?.upper];
  return rangeColumn(`${formatLevel(alpha)} CI`, ends, formatEstimate);
}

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

/** A share over its interval, which is shown in per cent and saved as it is. */
export function percentColumn<Row>(
  heading: string,
  share: (row: Row) => Measure | undefined,
): Column<Row> {
  const show = (row: Row) => {
    const shown = share(row);
    if (!shown) return noValue;
    const interval = span("interval", formatInterval(shown, formatRiskPoints));
    return [formatRiskPoints(shown.estimate), " ", interval];
  };
  return { ...measureColumn(heading, share), heading: `${heading} (%)`, show };
}
