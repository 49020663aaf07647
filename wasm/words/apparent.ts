import type { Model, Report } from "../api/report.ts";

/** Whether its measures are known to come from the rows that it was fitted on, which flatter it. */
export function isApparent({ kind, sample }: Model, { settings }: Report): boolean {
  return kind === "formula" || (sample === "development" && !settings.defaulted.includes("sample"));
}
