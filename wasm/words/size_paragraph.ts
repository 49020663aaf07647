import type { SizeMeasure, SizeReport } from "../api/size.ts";
import { counted, formatCount, formatLevel, formatTrimmed, listed } from "./format.ts";

export const sizeTargets = {
  oeRatio: { name: "O:E", option: "oeWidth" },
  slope: { name: "the calibration slope", option: "slopeWidth" },
  auc: { name: "the AUC", option: "aucWidth" },
} as const;
export const sizeMeasures = Object.keys(sizeTargets) as SizeMeasure[];

export function sizeParagraph({ settings, n, events }: SizeReport): string {
  const widths = sizeMeasures.map(
    (key) => `${settings[sizeTargets[key].option]} for ${sizeTargets[key].name}`,
  );
  return (
    `We expect ${formatTrimmed(100 * settings.prevalence, 4)}\u00a0% of participants to have the event, and an AUC of ${settings.auc}. ` +
    `For ${formatLevel(settings.alpha)} confidence intervals no wider than ${listed(widths)}, the validation needs ` +
    `${formatCount(n)} participants, with about ${counted(events, "event")} (Riley et al. 2021). ` +
    "This assumes independent participants, and a well-calibrated model whose log-odds are normally distributed."
  );
}
