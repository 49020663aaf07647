import { isAvailable, type Measure, type Result } from "../../wasm/api/results.ts";
import { formatEstimate, formatInterval } from "../../wasm/words/format.ts";
import { span } from "../document/content.ts";
import { type Column, noValue } from "../document/table.ts";

export const had = <Value extends object>(result: Result<Value> | undefined) =>
  isAvailable(result) ? result : undefined;

/** An estimate over its interval, for tables with many of them. */
export function measureColumn<Row>(
  heading: string,
  result: (row: Row) => Result<Measure> | undefined,
): Column<Row> {
  const measure = (row: Row) => had(result(row));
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
