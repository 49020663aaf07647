import type { Model, Report } from "../../wasm/api/report.ts";
import type { Content, Edits } from "../document/content.ts";

export interface Scene {
  report: Report;
  fileName?: string;
  /** The reader's changes to the figure for a paper. */
  edits?: Edits;
  /** The search is still running. */
  pending?: boolean;
  /** In a terminal, what the verdict has said stays in sight, and is not said again. */
  terse?: boolean;
  /** A host chose the sections, so none can count on the others being there. */
  picked?: boolean;
  /** What is drawn beside the verdict to show its finding, which is then not told or drawn again. */
  leading?: "calibration" | "finding" | "columns" | "periods";
  /** Whether this part of the section was asked for; see `Section.parts`. */
  shows(part: string): boolean;
}

/** Empty where the part has no place in this report. */
export type ReportPart = (scene: Scene) => Content;
export type ModelPart = (model: Model, scene: Scene) => Content;
