import type { Incidence } from "../../wasm/api/report.ts";
import { formatRisk, formatSize } from "../../wasm/words/digits.ts";
import { byHorizon, followUpCounts } from "../../wasm/words/facts.ts";
import { formatPoints, formatTrimmed } from "../../wasm/words/format.ts";
import { figure, paragraph } from "../document/content.ts";
import { numberColumn, riskColumn, textColumn } from "../document/table.ts";
import { stopsOf } from "../plots/points.ts";
import { eachModel } from "./each_model.ts";
import type { ModelPart, ReportPart } from "./scene.ts";

const nameOf = ({ label, from, to }: Incidence["bands"][number]) =>
  label ?? (from === to ? formatRisk(to) : `${formatPoints(from)} to ${formatPoints(to)}\u00a0%`);

const formatTime = (time: number) => formatTrimmed(time, 4);

const overTime: ModelPart = ({ incidence }, { report, shows }) => {
  if (!incidence || !shows("incidence")) return undefined;
  const { times, bands } = incidence;
  const rowsAt = (places: number[]) =>
    bands.flatMap((band) =>
      places.map((at) => ({
        name: nameOf(band),
        time: times[at],
        risk: band.risks[at],
        atRisk: band.atRisk[at],
      })),
    );
  type Row = ReturnType<typeof rowsAt>[number];
  return figure<Row>({
    name: "incidence",
    title: "Observed risk over time, by predicted risk",
    caption: `Each line should end at its dot, the mean risk predicted${byHorizon(report)}. Where few are at risk, it is unsure.`,
    plot: "incidence",
    data: { ...incidence, names: bands.map(nameOf), unit: report.data.timeUnit },
    size: "large",
    numbers: {
      rows: rowsAt(stopsOf(incidence)),
      allRows: rowsAt(times.map((_, at) => at)),
      columns: [
        textColumn("Predicted risk", (row) => row.name),
        numberColumn("Time", (row) => row.time, formatTime),
        riskColumn("Observed", (row) => row.risk),
        numberColumn("At risk", (row) => row.atRisk, formatSize),
      ],
    },
  });
};

/** What had become of the rows by the horizon. */
export const followUp: ReportPart = (scene) => {
  const counts = followUpCounts(scene.report);
  if (!counts) return undefined;
  return [scene.shows("follow-up") && paragraph(counts), eachModel(overTime)(scene)];
};
