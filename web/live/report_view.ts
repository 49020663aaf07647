import { html, nothing, type TemplateResult } from "lit";
import type { Report } from "../../wasm/api/report.ts";
import type { Edits } from "../document/content.ts";
import { savedWidgets } from "../export/saved_widgets.ts";
import { documentView } from "../html/document_view.ts";
import { sheet } from "../html/styles/sheet.ts";
import { reportDocument } from "../report/report_document.ts";
import { summaryDocument } from "../report/summary_document.ts";
import { themeStyles } from "../theme/theme.ts";
import type { LiveContext, ReportContext } from "./live_context.ts";
import { liveWidgets } from "./live_widgets.ts";
import { whilePrinting } from "./while_printing.ts";
import { withState } from "./with_state.ts";

export const reportStyles = [themeStyles, sheet];

function editedView(report: Report, context: LiveContext) {
  const { fileName, sections = [], layout, pending, edits } = context;
  const choice = { fileName, edits, pending };
  const content = reportDocument(report, { ...choice, chosen: sections, layout });
  // Within a host's own page, what is printed is what the host chose to show.
  const hasSummary = sections.length === 0 && !layout;
  return whilePrinting((extent, printWhole) => {
    const summarised = hasSummary && extent === "default";
    const live = { ...context, printWhole: hasSummary ? printWhole : undefined };
    const unfolded = extent !== undefined && !summarised && !layout;
    const summary = () =>
      html`<div class="printed">${documentView(summaryDocument(report, choice), savedWidgets(document))}</div>`;
    return html`${documentView(content, liveWidgets(live, unfolded))}${summarised ? summary() : nothing}`;
  });
}

export function reportView(report: Report, context: ReportContext): TemplateResult {
  return html`${withState<Edits>((edits = {}, setEdits) => html`${editedView(report, { ...context, edits, setEdits })}`)}`;
}
