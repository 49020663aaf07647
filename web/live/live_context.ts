import type { Remedy } from "../../wasm/api/options.ts";
import type { Edits } from "../document/content.ts";

export interface ReportContext {
  /** Names from `sectionNames`. Without any, the whole report shows. */
  sections?: readonly string[];
  fileName?: string;
  /** "compact" is the verdict and the plot, with all else in one fold. */
  layout?: "compact";
  /** The search is still running, so the report's verdict is not yet the last word. */
  pending?: boolean;
  applyRemedy?(remedy: Remedy): void;
  /** Like `applyRemedy`, for a control that stays where it is and keeps the focus. */
  adjust?(remedy: Remedy): void;
  /** Each row's fit, residuals and influence. */
  rowsCsv?(): Promise<Blob>;
}

/** With what the reader has done to a report, which its figure, its files and its print share. */
export interface LiveContext extends ReportContext {
  edits?: Edits;
  setEdits?(edits: Edits): void;
  /** Prints every section, where the browser's own command prints a summary. */
  printWhole?(): void;
}
