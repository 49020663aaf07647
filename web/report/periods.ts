import type { Model, Period, Report } from "../../wasm/api/report.ts";
import { ifAvailable } from "../../wasm/api/results.ts";
import { formatExpected, formatRisk, formatSize } from "../../wasm/words/digits.ts";
import { byHorizon } from "../../wasm/words/facts.ts";
import { formatCount, formatFixed, formatLevel, formatMeasure } from "../../wasm/words/format.ts";
import { findingsOf } from "../../wasm/words/mended.ts";
import { type Content, figure, fold, sentences, sideBySide, table } from "../document/content.ts";
import type { Figure } from "../document/figure.ts";
import { type Column, numberColumn, rangeColumn, textColumn } from "../document/table.ts";
import type { PeriodData } from "../plots/period_plot.ts";
import { briefMeasureColumn } from "./measure_columns.ts";
import type { ModelPart } from "./scene.ts";

function columnsOf(periods: Period[], { settings }: Report): Column<Period>[] {
  return [
    textColumn(settings.over ?? "Period", (row) => row.label),
    numberColumn("Size", (row) => row.n, formatSize),
    numberColumn("Events", (row) => row.events, formatSize),
    numberColumn("Expected", (row) => row.expected, formatExpected),
    ...(periods[0]?.allowed
      ? [rangeColumn<Period>("Allowed", (row) => row.allowed ?? [null, null], formatCount)]
      : []),
    ...(["oeRatio", "auc"] as const).flatMap((key) =>
      periods.some(({ measures }) => ifAvailable(measures[key]))
        ? briefMeasureColumn<Period>(key, (row) => row.measures[key])
        : [],
    ),
  ];
}

type Words = Pick<Figure, "name" | "title" | "caption">;

function periodFigure(words: Words, data: PeriodData, model: Model, report: Report): Content {
  const { periods = [] } = model;
  const drift = findingsOf(model).find(({ since }) => since !== undefined);
  const marked =
    drift?.since === undefined
      ? undefined
      : { label: drift.since, isBreak: drift.shape === "step" };
  const numbers = { rows: periods, columns: columnsOf(periods, report) };
  return figure({ ...words, plot: "period", data: { ...data, marked }, size: "large", numbers });
}

/** O:E in each period; or, with a correlation, each one's default rate within what the economy allows. */
export function byPeriod(model: Model, report: Report): Content {
  const { periods = [] } = model;
  const level = formatLevel(report.settings.alpha);
  if (periods[0]?.allowed) {
    const points = periods.map(({ label, n, events, allowed: [least, most] = [0, 0] }) => ({
      label,
      value: (events ?? 0) / n,
      lower: least / n,
      upper: most / n,
      text: `${formatRisk((events ?? 0) / n)}, of ${formatRisk(least / n)} to ${formatRisk(most / n)} allowed`,
    }));
    const caption = `If the risks are right, ${level} of periods fall within their band.`;
    const words = { name: "periods", title: "Default rate by period", caption };
    return periodFigure(words, { points, title: "Default rate (%)", style: "band" }, model, report);
  }
  const points = periods.map(({ label, measures }) => {
    const ratio = ifAvailable(measures.oeRatio);
    const { estimate: value, lower, upper } = ratio ?? {};
    const text = ratio ? formatMeasure(ratio, formatFixed) : "";
    return { label, value, lower: lower ?? undefined, upper: upper ?? undefined, text };
  });
  const caption = `Above 1 the predictions are too low; below it, too high. The lines are ${level} intervals.`;
  const title = `Observed : expected${byHorizon(report)}, in each period`;
  const data = { points, title: "Observed : expected", style: "intervals", reference: 1 } as const;
  return periodFigure({ name: "periods", title, caption }, data, model, report);
}

function runningTotal(model: Model, report: Report): Content {
  let total = 0;
  const points = (model.periods ?? []).map(({ label, events, expected }) => {
    total += (events ?? expected) - expected;
    return { label, value: events === null ? undefined : total, text: formatFixed(total, 1) };
  });
  const caption = "It stays level while the risks are right, and turns where they change.";
  return periodFigure(
    { name: "running-total", title: "Running total of observed less expected", caption },
    { points, title: "Events over those expected", style: "line", reference: 0 },
    model,
    report,
  );
}

export const periods: ModelPart = (model, { report, leading, terse }) => {
  const { periods: rows = [] } = model;
  if (rows.length === 0) return undefined;
  const { settings } = report;
  const shown = table<Period>({
    name: "periods",
    caption: `Each period${settings.over === undefined ? "" : `, by ${settings.over}`}`,
    rows,
    columns: columnsOf(rows, report),
    footnote: sentences(
      settings.time !== undefined &&
        `Events are those that each period's observed risk${byHorizon(report)} implies, where anyone was followed so long.`,
      settings.weight !== undefined && "The counts are weighted, and scaled to the number of rows.",
      settings.correlation === undefined
        ? "Among many periods, one will often look off by chance."
        : `Allowed is the range that holds ${formatLevel(settings.alpha)} of economies.`,
    ),
  });
  return [
    !terse &&
      sideBySide(
        leading !== "periods" && byPeriod(model, report),
        settings.correlation === undefined && rows.length > 1 && runningTotal(model, report),
      ),
    rows.length > 12
      ? fold({ summary: `The table of ${rows.length} periods`, essential: true }, shown)
      : shown,
  ];
};
