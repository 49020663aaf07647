import type { Model, Settings, Subgroup } from "../../wasm/api/report.ts";
import { type Group, ifAvailable } from "../../wasm/api/results.ts";
import { formatExpected, formatRiskPoints, formatSize } from "../../wasm/words/digits.ts";
import { formatInterval, formatLevel, pPhrase } from "../../wasm/words/format.ts";
import { type Content, sentences, small, span, table } from "../document/content.ts";
import type { Column, Field } from "../document/table.ts";
import { noValue, numberColumn, riskColumn, textColumn } from "../document/table.ts";
import { percentColumn } from "./measure_columns.ts";
import type { ModelPart } from "./scene.ts";
import { pColumn } from "./test_columns.ts";

type Grade = Group & { label: string; jeffreysP: number };

/** The groups, if they are the user's own classes and each has its tests. */
function gradesOf({ tests, curves }: Model | Subgroup, isTable = false): Grade[] {
  const groups = ifAvailable(tests.hosmerLemeshow)?.groups ?? curves?.groups ?? [];
  return groups.flatMap((group, index) => {
    const label = group.label ?? (isTable ? String(index + 1) : undefined);
    if (label === undefined || !("rate" in group) || group.jeffreysP === undefined) return [];
    return { ...group, label, jeffreysP: group.jeffreysP };
  });
}

function marked({ mark }: Grade, body: Content): Content {
  return mark
    ? { kind: "mark", sign: mark === "more" ? "▲" : "▼", meaning: `${mark} than predicted`, body }
    : body;
}

const observedRate: Column<Grade> = {
  ...percentColumn("Observed", (grade) => ({ ...grade, estimate: grade.rate })),
  show: (grade) => [
    marked(grade, formatRiskPoints(grade.rate)),
    " ",
    span("interval", formatInterval(grade, formatRiskPoints)),
  ],
};

function gradeTable(rows: Grade[], heading: string, { alpha, correlation, time }: Settings) {
  const independent = [
    pColumn<Grade>("Jeffreys p", (grade) => grade.jeffreysP, alpha),
    pColumn<Grade>("Binomial p", (grade) => grade.binomialP, alpha),
  ];
  const hasOwnTest = rows[0]?.vasicekP !== undefined;
  const tests = hasOwnTest ? [pColumn<Grade>("Vasicek p", (grade) => grade.vasicekP, alpha)] : [];
  return table<Grade>({
    name: "grades",
    caption: "Each class's predicted and observed rate, from low risk to high",
    rows,
    columns: [
      textColumn(heading, (grade) => grade.label),
      riskColumn("Predicted", (grade) => grade.predicted),
      observedRate,
      ...(correlation === undefined ? independent : tests),
      numberColumn(time === undefined ? "Size" : "Effective size", (grade) => grade.n, formatSize),
      numberColumn("Events", (grade) => grade.observed, formatSize),
      numberColumn("Expected", (grade) => grade.expected, formatExpected),
    ],
    footnote:
      correlation !== undefined
        ? sentences(
            `Beneath each observed rate is its ${formatLevel(alpha)} confidence interval, which does not allow for the economy.`,
            hasOwnTest &&
              `The Vasicek p does: it is the chance of so many defaults or more, and ▲ marks one below ${alpha}.`,
          )
        : `Beneath each observed rate is its ${formatLevel(alpha)} confidence interval. Both tests ` +
          "are one-sided: a small p says that the risk is set too low. ▲ marks an excess with a Jeffreys " +
          `p below ${alpha}, and ▼ an interval wholly below the prediction. Among many classes, one may be chance.`,
  });
}

const cellFields: [heading: string, keyof Grade][] = [
  ["size", "n"],
  ["events", "observed"],
  ["predicted", "predicted"],
  ["observed", "rate"],
  ["Jeffreys p", "jeffreysP"],
  ["binomial p", "binomialP"],
  ["Vasicek p", "vasicekP"],
];

function subgroupColumn(subgroup: Subgroup, alpha: number): Column<Grade> {
  const cells = new Map(gradesOf(subgroup).map((grade) => [grade.label, grade]));
  const show = ({ label }: Grade): Content => {
    const cell = cells.get(label);
    if (!cell) return noValue;
    const rates = `${formatRiskPoints(cell.rate)} / ${formatRiskPoints(cell.predicted)}`;
    const p = pPhrase(cell.vasicekP ?? cell.jeffreysP, alpha);
    return [marked(cell, rates), " ", span("interval", p)];
  };
  const hasVasicek = gradesOf(subgroup)[0]?.vasicekP !== undefined;
  const fields = cellFields
    .slice(0, hasVasicek ? undefined : -1)
    .map(
      ([name, key]): Field<Grade> => [
        `${subgroup.level}, ${name}`,
        ({ label }) => cells.get(label)?.[key],
      ],
    );
  return { heading: subgroup.level, numeric: true, show, fields };
}

/** A rating system's classes, or a score's values; and the same in each subgroup, such as a year. */
export const grades: ModelPart = (model, { report: { settings } }) => {
  const rows = model.sample === "external" ? gradesOf(model, model.kind === "table") : [];
  if (rows.length === 0) return undefined;
  const { alpha, by, groupBy, risks } = settings;
  const heading = groupBy ?? (risks === undefined ? "Class" : "Score");
  const subgroups = (model.subgroups ?? []).filter((subgroup) => gradesOf(subgroup).length > 0);
  const isAllowed = subgroups.some((one) => gradesOf(one)[0]?.vasicekP !== undefined);
  return [
    gradeTable(rows, heading, settings),
    subgroups.length > 0 &&
      table<Grade>({
        name: "grades-by-subgroup",
        caption: `Observed / predicted rate (%) of each class, by ${by}`,
        rows,
        columns: [
          textColumn(heading, (grade) => grade.label),
          ...subgroups.map((subgroup) => subgroupColumn(subgroup, alpha)),
        ],
        footnote:
          `Beneath the rates is the ${isAllowed ? "Vasicek" : "Jeffreys"} p. Among so many cells some marks may be chance: look ` +
          "for a class that is marked again and again, or a column that is marked throughout.",
      }),
    (settings.correlation === undefined
      ? settings.trials !== undefined
      : subgroups.length > 0 && !isAllowed) &&
      small(
        span(
          "caution",
          "These tests assume independent defaults (events). Where they come together, as in " +
            "a downturn, the p-values are too small and the intervals too narrow.",
        ),
      ),
  ];
};
