import type { Test } from "../../wasm/api/results.ts";
import { ifAvailable } from "../../wasm/api/results.ts";
import { formatP } from "../../wasm/words/format.ts";
import { type Content, table } from "../document/content.ts";
import { textColumn } from "../document/table.ts";
import type { ModelPart } from "./scene.ts";
import { cautionView, testColumns } from "./test_columns.ts";
import { whyMissing } from "./unavailable.ts";

type Row = Test & { term: string };

/** Whether each predictor has one slope for all the outcome's cuts, as an ordinal model assumes. */
export const brant: ModelPart = ({ tests }, { report }) => {
  const test = ifAvailable(tests.brant);
  if (!test)
    return report.settings.family === "ordinal" && whyMissing([["Brant's test", tests.brant]]);
  const { alpha } = report.settings;
  const showP = ({ p }: Row): Content =>
    p !== null &&
    (p < alpha
      ? { kind: "mark", sign: "◆", meaning: "its slope differs", body: formatP(p, alpha) }
      : formatP(p, alpha));
  return table<Row>({
    name: "brant",
    caption: "Brant's test: is each predictor's slope the same at every cut of the outcome?",
    rows: [{ ...test, term: "All together" }, ...test.coefficients],
    columns: [
      textColumn("Term", (row) => row.term),
      ...testColumns<Row>("χ²", (row) => row, alpha).map((column) =>
        column.heading === "p" ? { ...column, show: showP } : column,
      ),
    ],
    footnote: [
      `A small p says that the slope differs from cut to cut. ◆ marks one below ${alpha}; among many terms, one may be chance.`,
      cautionView(test.caution),
    ],
  });
};
