import type { Test } from "../../wasm/api/results.ts";
import { formatDf, formatP, formatStatistic } from "../../wasm/words/format.ts";
import { generalTerms } from "../../wasm/words/glossary.ts";
import { type Content, span } from "../document/content.ts";
import { type Column, type Maybe, noValue, numberColumn } from "../document/table.ts";

type AnyTest = Test & { df2?: number };

export const pColumn = <Row>(heading: string, p: (row: Row) => Maybe, alpha: number) =>
  numberColumn(heading, p, (value) => formatP(value, alpha));

/** Headed only "p". Its saved file says whose. */
export function briefPColumn<Row>(whose: string, p: (row: Row) => Maybe, alpha: number) {
  return { ...pColumn(`${whose} p`, p, alpha), heading: "p" };
}

/** The statistic, its df and its p-value. */
export function testColumns<Row>(
  symbol: string,
  test: (row: Row) => AnyTest | undefined,
  alpha: number,
): Column<Row>[] {
  const words = (format: (test: AnyTest) => string) => (row: Row) => {
    const shown = test(row);
    return (shown && format(shown)) || noValue;
  };
  const statistic = (row: Row) => (test(row)?.statistic === null ? "Inf" : test(row)?.statistic);
  const df = (row: Row) => (test(row)?.df2 === undefined ? test(row)?.df : words(formatDf)(row));
  return [
    {
      heading: symbol,
      numeric: true,
      show: words((shown) => formatStatistic(shown.statistic)),
      fields: [[symbol, statistic]],
    },
    { heading: "df", numeric: true, show: words(formatDf), fields: [["df", df]] },
    pColumn("p", (row) => test(row)?.p, alpha),
  ];
}

export const cautionView = (caution: string | undefined) =>
  caution && [" ", span("caution", caution)];

export const dfAndP = (["df", "p"] as const).map(
  (key): Content => [{ kind: "break" }, span("bold", key), ` · ${generalTerms[key].explanation}`],
);
