import { measureTerms } from "../../wasm/api/measure_table.ts";
import type { Pooled } from "../../wasm/api/pooling.ts";
import type { Subgroup } from "../../wasm/api/report.ts";
import { ifAvailable } from "../../wasm/api/results.ts";
import { testTerms } from "../../wasm/api/test_table.ts";
import { byHorizon } from "../../wasm/words/facts.ts";
import { counted, formatCount, formatLevel, listed } from "../../wasm/words/format.ts";
import { mainMeasures } from "../../wasm/words/glossary.ts";
import { pooledConclusion } from "../../wasm/words/pooled_conclusion.ts";
import type { Content } from "../document/content.ts";
import { panels, paragraph, small, span, subheading, table } from "../document/content.ts";
import { numberColumn, textColumn } from "../document/table.ts";
import { calibrationAxis } from "../plots/calibration_axis.ts";
import { calibrationPanel } from "./calibration_figure.ts";
import { groupedTestKey } from "./grouped_test.ts";
import { briefMeasureColumn } from "./measure_columns.ts";
import { pooledFigures, pooledTable } from "./pooled_measures.ts";
import type { ModelPart, Scene } from "./scene.ts";
import { briefPColumn, cautionView } from "./test_columns.ts";
import { named, whyMissing } from "./unavailable.ts";

function subgroupTable(rows: Subgroup[], { report }: Scene) {
  const { by = "Subgroup", alpha } = report.settings;
  const key = groupedTestKey(report);
  const caution = ({ tests }: Subgroup) => ifAvailable(tests[key])?.caution;
  // What holds for several subgroups is said once, beneath the table.
  const sentences = (row: Subgroup) => caution(row)?.split(/(?<=\.) /) ?? [];
  const tested = rows.filter(({ tests }) => ifAvailable(tests[key]));
  const whose = (one: string) => tested.filter((row) => sentences(row).includes(one));
  const shared = [...new Set(tested.flatMap(sentences))].filter((one) => whose(one).length > 1);
  const withNames = (one: string) =>
    whose(one).length === tested.length
      ? one
      : `${listed(whose(one).map(({ level }) => level))}: ${one}`;
  const keys = mainMeasures.filter((each) =>
    rows.some(({ measures }) => ifAvailable(measures[each])),
  );
  const remark = (row: Subgroup) => {
    const missing = whyMissing([
      ...named(row.measures, measureTerms, mainMeasures),
      ...named(row.tests, testTerms, [key]),
    ]);
    const own = sentences(row)
      .filter((one) => !shared.includes(one))
      .join(" ");
    return [missing, cautionView(own)];
  };
  return table<Subgroup>({
    name: "subgroups",
    caption: `Each subgroup of ${by}, assessed on its own${byHorizon(report)}`,
    rows,
    columns: [
      textColumn(by, (row) => row.level),
      numberColumn("Size", (row) => row.n, formatCount),
      numberColumn("Events", (row) => row.events, formatCount),
      ...keys.map((each) => briefMeasureColumn<Subgroup>(each, (row) => row.measures[each])),
      briefPColumn(testTerms[key].name, (row) => ifAvailable(row.tests[key])?.p, alpha),
    ],
    remark,
    remarkFields: [["Caution", caution]],
    footnote: [
      `Beneath each estimate is its ${formatLevel(alpha)} confidence interval. O:E is observed over expected events, and p is from the ${testTerms[key].name} test. Among many subgroups, one will often look off by chance.`,
      cautionView(shared.map(withNames).join(" ")),
    ],
  });
}

function pooledView(pooled: Pooled, { report: { settings } }: Scene): Content {
  const setting = { noun: "subgroup", alpha: settings.alpha } as const;
  const { headline, details } = pooledConclusion(pooled, setting.noun, setting.alpha);
  return [
    subheading(`Pooled over ${settings.by}`),
    paragraph(span("bold", `${headline}.`)),
    details.map((text) => paragraph(text)),
    small(
      "Pooling suits subgroups that are a sample of many, such as hospitals. For a complete set, such as age bands, there is no new one to expect: read each on its own.",
    ),
    pooledFigures(pooled, setting),
    pooledTable(pooled, setting),
  ];
}

export const subgroups: ModelPart = ({ subgroups: rows = [], pooled }, scene) => {
  if (rows.length === 0) return undefined;
  const drawn = rows.filter(({ curves }) => curves.groups.length > 0);
  // One axis for all, so that the panels can be compared by eye.
  const frame = {
    axis: calibrationAxis(drawn.map(({ curves }) => curves)),
    alpha: scene.report.settings.alpha,
  };
  const figures = drawn.map(({ level, n, events, curves }, index) => {
    const caption = `${counted(events, "event")} in ${formatCount(n)}`;
    const words = { name: `subgroup-${index + 1}`, title: level, caption };
    return calibrationPanel(words, curves, frame);
  });
  return [
    subgroupTable(rows, scene),
    panels(figures),
    whyMissing(drawn.map(({ level, curves }) => [`the curve for ${level}`, curves.calibration])),
    pooled && pooledView(pooled, scene),
  ];
};
