import { html, type TemplateResult } from "lit";
import type { Remedy } from "../../wasm/api/options.ts";
import type { Report } from "../../wasm/api/report.ts";
import { documentView } from "../html/document_view.ts";
import { sheet } from "../html/styles/sheet.ts";
import { reportDocument } from "../report/report_document.ts";
import { themeStyles } from "../theme/theme.ts";
import { liveWidgets } from "./live_widgets.ts";
import { whilePrinting } from "./while_printing.ts";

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

export const reportStyles = [themeStyles, sheet];

export function reportView(report: Report, context: ReportContext = {}): TemplateResult {
  const { fileName, sections } = context;
  const content = reportDocument(report, { fileName, chosen: sections });
  return html`${whilePrinting((printing) => documentView(content, liveWidgets(context, printing)))}`;
}
