import { html, nothing } from "lit";
import type { Report } from "../../wasm/api/report.ts";
import { canShare, summaryOf } from "../../wasm/saved/summary.ts";
import type { Figure } from "../document/figure.ts";
import { htmlReport } from "../export/html_report.ts";
import { holdsRows, jsonText, withoutRows } from "../export/report_json.ts";
import { fileNameFor, saveFigure, saveFile, saveText } from "../export/save_file.ts";
import { actionButton } from "./action_button.ts";
import { checkbox } from "./inputs.ts";
import type { LiveContext } from "./live_context.ts";
import { withState } from "./with_state.ts";

/** Each button's label, and what it does. */
type Offers = Record<string, () => unknown>;

function line(offers: Offers, words: string) {
  return html`<li>
    <div class="actions">${Object.entries(offers).map(([label, run]) => actionButton({ label, run }))}</div>
    <p class="small">${words}</p>
  </li>`;
}

function rowsLine({ models }: Report, save: () => unknown) {
  const supplied = models.some(({ kind }) => kind === "predictions" || kind === "equation");
  if (!supplied && !models.some(({ fit }) => fit?.status === "converged")) return nothing;
  const words = supplied
    ? "Predictions and residuals. Recalibrated risks need checking on new data."
    : "Predictions, residuals and influence.";
  return line({ "Each row's figures (CSV)": save }, words);
}

/** All that can be taken away, each with what it is for. */
export function downloads(report: Report, figure: Figure | undefined, context: LiveContext) {
  const { fileName, rowsCsv, edits, printWhole } = context;
  const named = (ending: string) => fileNameFor(fileName, ending);
  const figureOffers = (shown: Figure): Offers => ({
    "Figure (SVG)": () => saveFigure(shown, "SVG", fileName),
    "Figure (PNG)": () => saveFigure(shown, "PNG", fileName),
  });
  const printLine = printWhole
    ? line(
        { "Print a summary": () => print(), "Print everything": printWhole },
        "The summary takes two pages. Your browser can save either as a PDF.",
      )
    : line({ Print: () => print() }, "Your browser can save it as a PDF.");
  const saveSummary = () => saveText(named("summary.json"), jsonText(summaryOf(report)));
  return withState<boolean>((rows = false, setRows) => {
    const saveHtml = () =>
      saveText(named("report.html"), htmlReport(report, document, { fileName, rows, edits }));
    const saveJson = () =>
      saveText(named("report.json"), jsonText(rows ? report : withoutRows(report)));
    return html`<ul class="downloads">
        ${figure ? line(figureOffers(figure), "Its labels and range can be edited under “For a paper”.") : nothing}
        ${printLine}
        ${line({ "Report (HTML)": saveHtml, "All numbers (JSON)": saveJson }, "The whole report. The JSON can be opened here again.")}
        ${rowsCsv ? rowsLine(report, async () => saveFile(named("rows.csv"), await rowsCsv())) : nothing}
        ${canShare(report) ? line({ "Summary for sharing": saveSummary }, "Only the totals and four measures, for pooling with other sites.") : nothing}
      </ul>
      ${holdsRows(report) ? checkbox("Include single rows' figures in the HTML and JSON", rows, setRows) : nothing}`;
  });
}
