import { measureTerms } from "../../wasm/api/measure_table.ts";
import type { SizeMeasure, SizeReport } from "../../wasm/api/size.ts";
import { counted, formatCount, formatSignificant } from "../../wasm/words/format.ts";
import { sizeMeasures, sizeTargets } from "../../wasm/words/size_paragraph.ts";
import type { Content } from "../document/content.ts";
import { figure, heading, paragraph, section, small, span, table } from "../document/content.ts";
import { numberColumn, textColumn } from "../document/table.ts";

export function sizeDocument(plan: SizeReport): Content {
  const { settings, rows, n, events, widths, curve } = plan;
  const wanted = (key: SizeMeasure) => settings[sizeTargets[key].option];
  const nameOf = (key: SizeMeasure) => measureTerms[key].name;
  const hardest = sizeMeasures.find((key) => rows[key] === n) ?? "slope";
  type Point = SizeReport["curve"][number];
  const answer = `The validation needs ${counted(n, "row")}, with about ${counted(events, "event")}.`;
  return section(
    "size",
    "",
    paragraph([
      span("bold", answer),
      ` The interval of ${sizeTargets[hardest].name} takes the most.`,
    ]),
    table<SizeMeasure>({
      name: "size",
      caption: "The rows that each interval needs",
      rows: sizeMeasures,
      columns: [
        textColumn("Measure", nameOf),
        numberColumn("Width wanted", wanted, String),
        numberColumn("Rows", (key) => rows[key], formatCount),
        numberColumn(`Width at ${formatCount(n)}`, (key) => widths[key], formatSignificant),
      ],
    }),
    figure<Point>({
      name: "size",
      title: "Each interval's width against the rows",
      caption: "Halving a width takes about four times the rows.",
      plot: "size",
      data: sizeMeasures.map((key) => ({
        label: nameOf(key),
        points: curve.map((point) => ({ n: point.n, width: point[key] })),
        target: { n: rows[key], width: wanted(key) },
      })),
      size: "medium",
      numbers: {
        rows: curve,
        columns: [
          numberColumn<Point>("Rows", (point) => point.n, formatCount),
          ...sizeMeasures.map((key) =>
            numberColumn<Point>(nameOf(key), (point) => point[key], formatSignificant),
          ),
        ],
      },
    }),
    heading("For the protocol"),
    paragraph(plan.paragraph),
    small(
      "Riley RD, Debray TPA, Collins GS, et al. Minimum sample size for external validation of a clinical prediction model with a binary outcome. Statistics in Medicine 2021;40:4230–4251.",
    ),
  );
}
