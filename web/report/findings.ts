import type { Model, Report, Settings } from "../../wasm/api/report.ts";
import { ifAvailable } from "../../wasm/api/results.ts";
import type { FindingPlot, FindingPoint, Search, SearchFinding } from "../../wasm/api/search.ts";
import { threeDigits } from "../../wasm/words/digits.ts";
import { byHorizon } from "../../wasm/words/facts.ts";
import { isOfClass } from "../../wasm/words/findings.ts";
import { counted, formatCount } from "../../wasm/words/format.ts";
import { findingResult, searchedFor } from "../../wasm/words/search_terms.ts";
import { ifKnownThen } from "../../wasm/words/sets.ts";
import {
  type Content,
  figure,
  fold,
  group,
  paragraph,
  sentences,
  small,
  subheading,
  together,
  unbroken,
} from "../document/content.ts";
import { type Column, textColumn } from "../document/table.ts";
import { riskPointColumns } from "./calibration_figure.ts";
import { ratioFigure, worstSets } from "./columns.ts";
import { byPeriod } from "./periods.ts";
import { remediesView, sameRemedy } from "./remedies.ts";
import type { ModelPart, Scene } from "./scene.ts";
import { cautionView } from "./test_columns.ts";
import { whyMissing } from "./unavailable.ts";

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

export function findingFigure(
  finding: SearchFinding,
  index: number,
  model: Model,
  { report, leading }: Scene,
): Content {
  const { settings } = report;
  const leads = leading !== undefined && index === 0;
  if (finding.shape) return byPeriod(model, report);
  if (finding.inside && finding.outside) {
    const sides = [
      { ...finding.inside, label: "The rows found" },
      { ...finding.outside, label: "All others" },
    ];
    const below = leads ? worstSets(ifAvailable(model.search)?.sets) : [];
    return ratioFigure(`finding-${index + 1}`, [...sides, ...below], report);
  }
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
    title: `Observed and predicted risk${byHorizon(report)}${settings.time === undefined ? "" : ","} by ${heading}${by === undefined ? "" : ` and ${by}`}`,
    plot: "finding",
    data: { ...plot, level: finding.level, alpha },
    size: leads ? "large" : "medium",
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
  scene: Scene,
): Content {
  const { report, leading, picked } = scene;
  const { alpha } = report.settings;
  const { details, remedies: offered = [] } = model.verdict;
  const isTold = leading !== undefined && index === 0;
  const isDrawn = isTold || (finding.shape && !picked && !scene.terse);
  const terse = scene.terse || isTold;
  const said = terse && details.join(" ").includes(finding.sentence);
  const remedies = finding.remedies.filter(
    (remedy) => !(terse && offered.some(sameRemedy(remedy))),
  );
  const words = [
    !isTold && subheading(finding.title),
    !said && paragraph(unbroken(sentences(finding.sentence, ifKnownThen(finding)))),
    small(
      isTold && "The finding in the verdict has ",
      unbroken(`${findingResult(finding, alpha)}, allowing for all that was checked.`),
      finding.hint && " This is a hint, and may be chance.",
      finding.kind === "pocket" && " It was chosen as the worst, so its size is overstated.",
    ),
    remediesView(remedies, model, report),
  ];
  return group("finding", together(words), !isDrawn && findingFigure(finding, index, model, scene));
}

function coverage(search: Search, model: Model, report: Report): Content {
  const { checked, unchecked = 0, findings, columns } = search;
  const byDesign = report.data.survey ? ", or in too few clusters" : "";
  const why =
    report.settings.time === undefined ? byDesign : ", or with too few followed to the horizon";
  const none =
    findings.length === 0 && checked > 0
      ? " None stood out beyond chance, though a small fault can go unseen."
      : "";
  return small(
    checked === 0
      ? "The search had nothing to check here."
      : `The search made ${counted(checked, "check")}, of ${searchedFor([model], report)}.${none}`,
    !columns && " It did not look at other columns of the file.",
    unchecked > 0 &&
      cautionView(
        `It left ${formatCount(unchecked)} more unchecked, as too large or too many${why}.`,
      ),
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
    coverage(search, model, scene.report),
  ];
};
