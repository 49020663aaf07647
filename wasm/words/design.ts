import type { Report } from "../api/report.ts";
import { counted, formatCount, present } from "./format.ts";

/** How the rows were drawn or completed, in a few words each. */
export function designFacts({ data: { survey, imputations }, settings }: Report): string[] {
  const { weight, strata, cluster, correlation } = settings;
  return present([
    weight !== undefined && `the weights "${weight}"`,
    survey &&
      strata !== undefined &&
      `${formatCount(survey.strata)} ${survey.strata === 1 ? "stratum" : "strata"} of "${strata}"`,
    survey && cluster !== undefined && `${counted(survey.clusters, "cluster")} of "${cluster}"`,
    correlation !== undefined && `an asset correlation of ${correlation}`,
    imputations !== undefined && `${formatCount(imputations)} imputed copies`,
  ]);
}
