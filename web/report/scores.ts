import type { ScoreRow } from "../../wasm/api/data.ts";
import { formatSize } from "../../wasm/words/digits.ts";
import { byHorizon } from "../../wasm/words/facts.ts";
import { formatLevel } from "../../wasm/words/format.ts";
import { table } from "../document/content.ts";
import { numberColumn, riskColumn, riskRangeColumn, textColumn } from "../document/table.ts";
import type { ReportPart } from "./scene.ts";

/** A points score that came without its published risks. */
export const scores: ReportPart = ({ report, report: { data, settings } }) =>
  data.scores?.length
    ? table<ScoreRow>({
        name: "scores",
        caption: `The observed risk${byHorizon(report)} at each score`,
        rows: data.scores,
        columns: [
          textColumn("Score", (row) => row.score),
          numberColumn("Size", (row) => row.n, formatSize),
          numberColumn("Events", (row) => row.events, formatSize),
          riskColumn("Observed", (row) => row.rate),
          riskRangeColumn(`${formatLevel(settings.alpha)} CI`, (row) => [row.lower, row.upper]),
        ],
      })
    : undefined;
