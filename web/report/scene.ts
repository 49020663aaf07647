import type { Model, Report } from "../../wasm/api/report.ts";
import type { Content } from "../document/content.ts";

export interface Scene {
  report: Report;
  fileName?: string;
  /** Whether this part of the section was asked for; see `Section.parts`. */
  shows(part: string): boolean;
}

/** Empty where the part has no place in this report. */
export type ReportPart = (scene: Scene) => Content;
export type ModelPart = (model: Model, scene: Scene) => Content;
