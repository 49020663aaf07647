import type { RowInfluence } from "../../wasm/api/report.ts";
import { threeDigits, twoPlaces } from "../../wasm/words/digits.ts";
import { figure, table } from "../document/content.ts";
import { type Column, numberColumn, riskColumn } from "../document/table.ts";
import type { ModelPart } from "./scene.ts";

const pointColumns: Column<Omit<RowInfluence, "line" | "deviance">>[] = [
  numberColumn("Cook's distance", (row) => row.cook, threeDigits),
  numberColumn("Leverage", (row) => row.leverage, threeDigits),
  riskColumn("Predicted", (row) => row.predicted),
  numberColumn("Pearson residual", (row) => row.pearson, twoPlaces),
];

export const influence: ModelPart = (model, { shows }) => {
  const { influence: leading = [], influencePlot: cloud = [] } = model;
  if (leading.length === 0) return undefined;
  return [
    figure({
      name: "leverage",
      title: "Leverage and influence",
      caption:
        "Leverage is how unusual a row's predictors are; a residual, how surprising its outcome is. A circle's area is Cook's distance: how far the fit would move without that row.",
      plot: "influence",
      data: { cloud, leading },
      size: "large",
      numbers: { rows: cloud, columns: pointColumns },
    }),
    shows("influence") &&
      table<RowInfluence>({
        name: "influence",
        caption: "The most influential rows",
        rows: leading,
        columns: [
          { ...numberColumn<RowInfluence>("Line", (row) => row.line, String), numeric: false },
          ...pointColumns,
          numberColumn("Deviance residual", (row) => row.deviance, twoPlaces),
        ],
        footnote:
          "Lines are those of the file. Check these rows for errors; influence alone is no reason to drop one.",
      }),
  ];
};
