import type { BinnedResiduals } from "../../wasm/api/curves.ts";
import { formatCount, formatEstimate, formatLevel, listed } from "../../wasm/words/format.ts";
import { panels, small } from "../document/content.ts";
import type { Figure } from "../document/figure.ts";
import { numberColumn } from "../document/table.ts";
import { type Bin, beyondChance, placeName } from "../plots/points.ts";
import type { ModelPart } from "./scene.ts";

function residualFigure(data: BinnedResiduals, index: number): Figure<Bin> {
  const { against, bins } = data;
  const heading = against ?? "Predicted risk";
  return {
    name: `residuals-${index + 1}`,
    title: heading,
    caption: `${bins.filter(beyondChance).length} of ${bins.length} outside`,
    plot: "residual",
    data,
    size: "small",
    numbers: {
      rows: bins,
      columns: [
        {
          heading,
          numeric: false,
          show: (bin) => placeName(bin.x, against),
          fields: [[heading, (bin) => bin.x]],
        },
        numberColumn("Size", (bin) => bin.n, formatCount),
        numberColumn("Residual", (bin) => bin.residual, formatEstimate),
        numberColumn("Bound", (bin) => bin.bound, formatEstimate),
      ],
    },
  };
}

/** So it is for a category in the model, whose plot would look like evidence of a perfect fit. */
const forcedToZero = ({ bins }: BinnedResiduals) =>
  bins.every(({ residual, bound }) => Math.abs(residual) <= 1e-6 * bound);

export const residuals: ModelPart = (model, { report }) => {
  const all = (model.residuals ?? []).filter(({ bins }) => bins.length > 0);
  if (all.length === 0) return undefined;
  const flat = model.fit ? all.filter(forcedToZero) : [];
  const figures = all.filter((each) => !flat.includes(each)).map(residualFigure);
  const forced = listed(flat.map(({ against }) => against ?? "the predicted risk"));
  return [
    small(
      "Each point is the observed minus the predicted risk in a bin of similar rows. Under a true " +
        `model about ${formatLevel(report.settings.alpha)} lie within the shaded bounds; diamonds lie ` +
        "beyond. A bend along a predictor suggests that it needs a curve.",
    ),
    panels(figures),
    forced &&
      small(
        `The fit forces the residuals to zero at each value of ${forced}, so there is nothing to plot.`,
      ),
  ];
};
