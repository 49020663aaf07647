import type { Report } from "../api/report.ts";
import { counted } from "./format.ts";

function reasons({ data, settings }: Report): [rows: number, why: string][] {
  return [
    [data.where?.excluded ?? 0, `that did not meet the condition ${settings.where}`],
    [data.where?.undecided ?? 0, "for which the condition could not be worked out"],
    [data.rowsDropped, "with missing values"],
    [data.rowsEmpty ?? 0, "with a count or weight of 0"],
  ];
}

export const rowsLeftOut = (report: Report) =>
  reasons(report).reduce((all, [rows]) => all + rows, 0);

/** "3 rows with missing values", and the like for each reason that there is. */
export const whyLeftOut = (report: Report) =>
  reasons(report).flatMap(([rows, why]) => (rows > 0 ? `${counted(rows, "row")} ${why}` : []));
