import { calibrationPlot } from "./calibration_plot.ts";
import { decisionPlot, rocPlot } from "./discrimination_plots.ts";
import { findingPlot } from "./finding_plot.ts";
import { incidencePlot } from "./incidence_plot.ts";
import { influencePlot } from "./influence_plot.ts";
import { forestPlot, ratioPlot, rejectionPlot } from "./interval_plots.ts";
import { classicPPlot, groupCountPlot, n0Plot } from "./p_value_plots.ts";
import { paperPlot } from "./paper_plot.ts";
import { periodPlot } from "./period_plot.ts";
import { pooledPlot } from "./pooled_plot.ts";
import { residualPlot } from "./residual_plot.ts";
import { sizePlot } from "./size_plot.ts";
import { statisticPlot } from "./statistic_plot.ts";
import { tolerancePlot } from "./tolerance_plot.ts";

/** A document names its plots, so that the terminal need not load the code that draws them. */
export const plots = {
  calibration: calibrationPlot,
  classicP: classicPPlot,
  decision: decisionPlot,
  finding: findingPlot,
  forest: forestPlot,
  groupCount: groupCountPlot,
  incidence: incidencePlot,
  influence: influencePlot,
  n0: n0Plot,
  paper: paperPlot,
  period: periodPlot,
  pooled: pooledPlot,
  ratio: ratioPlot,
  rejection: rejectionPlot,
  residual: residualPlot,
  roc: rocPlot,
  size: sizePlot,
  statistic: statisticPlot,
  tolerance: tolerancePlot,
};
