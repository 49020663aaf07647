import type { Model, Settings } from "../../wasm/api/report.ts";
import type { FindingPlot, FindingPoint, Search, SearchFinding } from "../../wasm/api/search.ts";
import { threeDigits } from "../../wasm/words/digits.ts";
import { isOfClass } from "../../wasm/words/findings.ts";
import { counted, formatCount } from "../../wasm/words/format.ts";
import { findingResult, searchedFor } from "../../wasm/words/search_terms.ts";
import {
  type Content,
  figure,
  fold,
  group,
  paragraph,
  small,
  span,
  subheading,
} from "../document/content.ts";
import { type Column, textColumn } from "../document/table.ts";
import { riskPointColumns } from "./calibration_figure.ts";
import { remediesView, sameRemedy } from "./remedies.ts";
import type { ModelPart, Scene } from "./scene.ts";
import { ifAvailable, whyMissing } from "./unavailable.ts";
import { unbroken } from "./unbroken.ts";

type Row = FindingPoint & { series: string };

/** Grades go from low risk to high, as in their table, and not by the alphabet. */
function plotOf(finding: SearchFinding, settings: Settings): FindingPlot {
  const { plot } = finding;
  if (!isOfClass(finding, settings)) return plot;
  const series = plot.series.map((one) => ({
    ...one,
    points: one.points.toSorted((a, b) => a.predicted - b.predicted),
  }));
  return { ...plot, series };
}

function findingFigure(finding: SearchFinding, index: number, settings: Settings): Content {
  const plot = plotOf(finding, settings);
  const { alpha } = settings;
  const { against, by, series } = plot;
  const rows = series.flatMap(({ label = "", points }) =>
    points.map((point) => ({ ...point, series: label })),
  );
  if (rows.length === 0) return undefined;
  const heading = against ?? "predicted risk";
  const place: Column<Row> = {
    heading,
    numeric: false,
    show: ({ x }) => (typeof x === "string" ? x : threeDigits(x)),
    fields: [[heading, ({ x }) => x]],
  };
  return figure<Row>({
    name: `finding-${index + 1}`,
    title: `Observed and predicted risk by ${heading}${by === undefined ? "" : ` and ${by}`}`,
    plot: "finding",
    data: { ...plot, level: finding.level, alpha },
    size: "medium",
    numbers: {
      rows,
      columns: [
        place,
        ...(by === undefined ? [] : [textColumn<Row>(by, (row) => row.series)]),
        ...riskPointColumns(alpha),
      ],
    },
  });
}

export function findingView(
  finding: SearchFinding,
  index: number,
  model: Model,
  { report, terse }: Scene,
): Content {
  const { alpha } = report.settings;
  const { details, remedies: offered = [] } = model.verdict;
  const said = terse && details.join(" ").includes(finding.sentence);
  const remedies = finding.remedies.filter(
    (remedy) => !(terse && offered.some(sameRemedy(remedy))),
  );
  const words = [
    subheading(finding.title),
    !said && paragraph(unbroken(finding.sentence)),
    small(
      unbroken(`${findingResult(finding, alpha)}, allowing for all that was checked.`),
      finding.hint && " This is a hint, and may be chance.",
    ),
    remediesView(remedies, model, report),
  ];
  return group(
    "finding",
    { kind: "group", body: words },
    findingFigure(finding, index, report.settings),
  );
}

function coverage(
  { checked, unchecked = 0, findings }: Search,
  model: Model,
  { report }: Scene,
): Content {
  const none =
    findings.length === 0 && checked > 0
      ? " None stood out beyond chance, though a small fault can go unseen."
      : "";
  return small(
    checked === 0
      ? "The search had nothing to check here."
      : `The search made ${counted(checked, "check")}, of ${searchedFor([model], report)}.${none}`,
    " It does not look at other columns of the file.",
    unchecked > 0 && [
      " ",
      span(
        "caution",
        `It left ${formatCount(unchecked)} more unchecked, as too large or too many${report.data.survey ? ", or in too few clusters" : ""}.`,
      ),
    ],
  );
}

/** What the search found, likeliest first, and what it looked at. */
export const findings: ModelPart = (model, scene) => {
  const search = ifAvailable(model.search);
  if (!search) return !scene.pending && whyMissing([["the search", model.search]]);
  const [first, ...others] = search.findings.map((finding, index) =>
    findingView(finding, index, model, scene),
  );
  const hint = "One fault often shows in several, so mend the first and look again";
  return [
    first,
    others.length > 0 &&
      fold({ summary: counted(others.length, "more finding"), hint, essential: true }, others),
    coverage(search, model, scene),
  ];
};
