import type { Subgroup } from "../../wasm/api/report.ts";
import { counted, formatCount, formatLevel } from "../../wasm/words/format.ts";
import { mainMeasures, measureTerms, testTerms } from "../../wasm/words/glossary.ts";
import { panels, table } from "../document/content.ts";
import { numberColumn, textColumn } from "../document/table.ts";
import { calibrationAxis } from "../plots/calibration_axis.ts";
import { calibrationPanel } from "./calibration_figure.ts";
import { groupedTestKey } from "./grouped_test.ts";
import { had, measureColumn } from "./measure_column.ts";
import type { ModelPart, Scene } from "./scene.ts";
import { cautionView, pColumn } from "./test_columns.ts";
import { named, whyMissing } from "./unavailable.ts";

function subgroupTable(rows: Subgroup[], { report }: Scene) {
  const { by = "Subgroup", alpha } = report.settings;
  const key = groupedTestKey(report);
  const caution = ({ tests }: Subgroup) => had(tests[key])?.caution;
  // What holds for every subgroup is said once, beneath the table.
  const sentences = (row: Subgroup) => caution(row)?.split(/(?<=\.) /) ?? [];
  const cautioned = rows.filter(({ tests }) => had(tests[key])).map(sentences);
  const shared = (cautioned[0] ?? []).filter((one) => cautioned.every((all) => all.includes(one)));
  const keys = mainMeasures.filter((each) => rows.some(({ measures }) => had(measures[each])));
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
    caption: `Each subgroup of ${by}, assessed on its own`,
    rows,
    columns: [
      textColumn(by, (row) => row.level),
      numberColumn("Size", (row) => row.n, formatCount),
      numberColumn("Events", (row) => row.events, formatCount),
      ...keys.map((each) =>
        measureColumn<Subgroup>(measureTerms[each].name, (row) => row.measures[each]),
      ),
      pColumn(`${testTerms[key].name} p`, (row) => had(row.tests[key])?.p, alpha),
    ],
    remark,
    remarkFields: [["Caution", caution]],
    footnote: [
      `Beneath each estimate is its ${formatLevel(alpha)} confidence interval. Among many subgroups, one will often look off by chance.`,
      cautionView(shared.join(" ")),
    ],
  });
}

export const subgroups: ModelPart = ({ subgroups: rows = [] }, scene) => {
  if (rows.length === 0) return undefined;
  const drawn = rows.filter(({ curves }) => curves.groups.length > 0);
  // One axis for all, so that the panels can be compared by eye.
  const frame = {
    axis: calibrationAxis(drawn.map(({ curves }) => curves)),
    alpha: scene.report.settings.alpha,
  };
  const figures = drawn.map(({ level, n, events, curves }, index) => {
    const caption = `${counted(events, "event")} in ${formatCount(n)}`;
    return calibrationPanel(
      { name: `subgroup-${index + 1}`, title: level, caption },
      curves,
      frame,
    );
  });
  return [
    subgroupTable(rows, scene),
    panels(figures),
    whyMissing(drawn.map(({ level, curves }) => [`the curve for ${level}`, curves.calibration])),
  ];
};
