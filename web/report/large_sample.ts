import type { Report } from "../../wasm/api/report.ts";
import type { LargeSamplePlots, LargeSampleTest, Test } from "../../wasm/api/results.ts";
import { ifAvailable, isAvailable } from "../../wasm/api/results.ts";
import { type Term, testTerms } from "../../wasm/api/test_table.ts";
import { threeDigits } from "../../wasm/words/digits.ts";
import { capitalized, formatCount, formatLevel } from "../../wasm/words/format.ts";
import { generalTerms } from "../../wasm/words/glossary.ts";
import { testResult } from "../../wasm/words/test_result.ts";
import { figure, paragraph, sideBySide, small, table } from "../document/content.ts";
import { curveRows, numberColumn, rangeColumn, textColumn } from "../document/table.ts";
import type { ModelPart } from "./scene.ts";
import { cautionView, pColumn } from "./test_columns.ts";
import { whyMissing } from "./unavailable.ts";

function resultTable(test: LargeSampleTest, report: Report) {
  const level = formatLevel(report.settings.alpha);
  const { epsilon, epsilon0 } = generalTerms;
  type Row = Term & { value: number; interval?: [number, number] };
  return table<Row>({
    name: "large-sample",
    caption: "The misfit against the tolerance",
    rows: [
      { ...epsilon, value: test.epsilon, interval: test.interval },
      {
        name: "Lower bound",
        explanation: `One-sided, at ${level}. The test rejects when this exceeds the tolerance.`,
        value: test.lowerBound,
      },
      {
        ...epsilon0,
        explanation: `${epsilon0.explanation} Here n0 is ${formatCount(test.n0)}.`,
        value: test.epsilon0,
      },
    ],
    columns: [
      textColumn("Quantity", (row) => row.name),
      numberColumn("Value", (row) => row.value, threeDigits),
      rangeColumn(`${level} CI`, (row) => row.interval ?? [null, null], threeDigits),
    ],
    remark: (row) => row.explanation,
  });
}

const n0Column = numberColumn<{ n0: number }>("n0", (point) => point.n0, formatCount);

function toleranceFigure(test: LargeSampleTest, { tolerance }: LargeSamplePlots, report: Report) {
  const { epsilon, interval, epsilon0 } = test;
  const { alpha } = report.settings;
  return figure<(typeof tolerance)[number]>({
    name: "tolerance",
    title: "Epsilon and the tolerance",
    caption:
      "The curve is the misfit that the classic test just detects at each sample size. An interval well above the tolerance is a misfit that matters.",
    plot: "tolerance",
    data: { tolerance, n: report.data.n, epsilon, interval, epsilon0, alpha },
    size: "medium",
    numbers: {
      ...curveRows([tolerance]),
      columns: [n0Column, numberColumn("Just significant", (point) => point.epsilon0, threeDigits)],
    },
  });
}

function n0Figure({ n0, p }: LargeSampleTest, { pAgainstN0 }: LargeSamplePlots, alpha: number) {
  if (p === null) return undefined;
  return figure<(typeof pAgainstN0)[number]>({
    name: "n0",
    title: "p against n0",
    caption: "How the conclusion depends on the tolerance that was chosen.",
    plot: "n0",
    data: { points: pAgainstN0, own: { n0, p }, alpha },
    size: "medium",
    numbers: {
      ...curveRows([pAgainstN0]),
      columns: [n0Column, pColumn("p", (point) => point.p, alpha)],
    },
  });
}

function classicFigure({ p }: Test, { p: classic }: Test, plots: LargeSamplePlots, alpha: number) {
  const lines = plots.pAgainstClassic;
  return figure<{ n: number; classic: number; p: number }>({
    name: "classic-p",
    title: "This p against the classic p",
    caption:
      "In small samples the two tests agree. The larger the sample, the more this one forgives.",
    plot: "classicP",
    data: { lines, own: p === null || classic === null ? undefined : { classic, p }, alpha },
    size: "medium",
    numbers: {
      ...curveRows(lines.map(({ n, points }) => points.map((point) => ({ n, ...point })))),
      columns: [
        numberColumn("N", (point) => point.n, formatCount),
        pColumn("Classic p", (point) => point.classic, alpha),
        pColumn("Large-sample p", (point) => point.p, alpha),
      ],
    },
  });
}

export const largeSample: ModelPart = ({ tests }, { report, shows }) => {
  const test = tests.largeSample;
  // It rests on the classic test, whose section has then said why there is neither.
  const classic = ifAvailable(tests.hosmerLemeshow);
  if (!classic) return undefined;
  if (!isAvailable(test)) return whyMissing([[testTerms.largeSample.phrase, test]]);
  const { alpha } = report.settings;
  const { plots } = test;
  const whole = shows("large-sample");
  return [
    whole && [
      paragraph(capitalized(testResult("largeSample", test, alpha)), "statistic"),
      small(testTerms.largeSample.explanation, cautionView(test.caution)),
    ],
    sideBySide(
      whole && resultTable(test, report),
      plots && shows("tolerance") && toleranceFigure(test, plots, report),
      plots && shows("n0") && n0Figure(test, plots, alpha),
      plots && shows("classic-p") && classicFigure(test, classic, plots, alpha),
    ),
  ];
};
