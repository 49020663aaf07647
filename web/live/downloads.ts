import { html, nothing } from "lit";
import type { Report } from "../../wasm/api/report.ts";
import { canShare, summaryOf } from "../../wasm/saved/summary.ts";
import { htmlReport } from "../export/html_report.ts";
import { holdsRows, jsonText, withoutRows } from "../export/report_json.ts";
import { fileNameFor, saveFile, saveText } from "../export/save_file.ts";
import { actionButton } from "./action_button.ts";
import { checkbox } from "./checkbox.ts";
import type { ReportContext } from "./report_view.ts";
import { withState } from "./with_state.ts";

/** The whole report as a file, and each row's figures. */
export function downloads(report: Report, { fileName, rowsCsv }: ReportContext) {
  const named = (ending: string) => fileNameFor(fileName, ending);
  const hasRows = report.models.some(
    ({ kind, fit }) => kind === "predictions" || fit?.status === "converged",
  );
  return withState<boolean>((rows = false, setRows) => {
    const saveHtml = () =>
      saveText(named("report.html"), htmlReport(report, document, { fileName, rows }));
    const saveJson = () =>
      saveText(named("report.json"), jsonText(rows ? report : withoutRows(report)));
    const saveSummary = () => saveText(named("summary.json"), jsonText(summaryOf(report)));
    const saveRows =
      rowsCsv && hasRows && (async () => saveFile(named("rows.csv"), await rowsCsv()));
    return html`<div class="actions">
        ${actionButton({ label: "Report (HTML)", run: saveHtml })}
        ${actionButton({ label: "All numbers (JSON)", run: saveJson })}
        ${saveRows ? actionButton({ label: "Each row's figures (CSV)", run: saveRows }) : nothing}
        ${canShare(report) ? actionButton({ label: "Summary for sharing", run: saveSummary }) : nothing}
        ${actionButton({ label: "Print", run: () => print() })}
      </div>
      ${holdsRows(report) ? checkbox("Include single rows' influence in the HTML and JSON", rows, setRows) : nothing}`;
  });
}
