import { html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import { isPooled, type PooledReport } from "../../wasm/api/pooling.ts";
import { counted } from "../../wasm/words/format.ts";
import { asChoices, button, selectField, signButton } from "../controls/fields.ts";
import { pooledHtml } from "../export/pooled_html.ts";
import { jsonText } from "../export/report_json.ts";
import { saveText } from "../export/save_file.ts";
import { documentView } from "../html/document_view.ts";
import { liveWidgets } from "../live/live_widgets.ts";
import { reportView } from "../live/report_view.ts";
import { whilePrinting } from "../live/while_printing.ts";
import { pooledDocument } from "../report/pooled_document.ts";
import { refusalView, stoppedView } from "../setup/notices.ts";
import type { ResultContext } from "./result_view.ts";
import type { SavedReports } from "./saved_reports.ts";
import type { Screen } from "./screens.ts";
import type { Workspace } from "./workspace.ts";

function pooledView(report: PooledReport) {
  const content = pooledDocument(report);
  const widgets = (printing: unknown) =>
    liveWidgets({ fileName: "pooled" }, printing !== undefined);
  return html`${whilePrinting((printing) => documentView(content, widgets(printing)))}
    <div class="ui"><div class="actions">
      ${button("Save as HTML", () => saveText("pooled-report.html", pooledHtml(report, document)))}
      ${button("Save as JSON", () => saveText("pooled-report.json", jsonText(report)))}
    </div></div>`;
}

function setupView(task: SavedReports, workspace: Workspace, chooseFile: () => void) {
  const { files, report, model, example } = task;
  const row = (file: File) => html`<li>
    <span class="name">${file.name}</span>
    ${signButton("remove", `Remove ${file.name}`, () => workspace.openSaved(files.filter((one) => one !== file)))}
  </li>`;
  const pooled = report && isPooled(report) ? report : undefined;
  const models = pooled?.models && asChoices(pooled.models);
  const value = model ?? pooled?.sites[0]?.model ?? "";
  return html`<fieldset class="field">
      <legend>Reports</legend>
      <ol class="levels">${files.map(row)}</ol>
      ${button(example ? "Open your own reports" : "Add other sites' reports", chooseFile)}
      <p class="hint">Three or more validations of one model are pooled. Each site saves its own under “Save”, and shares no row.</p>
    </fieldset>
    ${models ? selectField({ id: "model", label: "Model to pool", value, set: (name) => task.choose(name) }, models) : nothing}`;
}

export function savedScreen(
  task: SavedReports,
  workspace: Workspace,
  context: ResultContext,
): Screen {
  const { files, example, report } = task;
  const { refusal, stopped } = workspace.runner;
  const { sections, layout, chooseFile } = context;
  const [only] = files.length === 1 ? files : [];
  const draw = () => {
    if (!report) return nothing;
    if (isPooled(report)) return pooledView(report);
    return reportView(report, { sections, layout });
  };
  const notice = stopped
    ? stoppedView(
        "The reports are still open.",
        button("Start again", () => task.run(), "primary"),
      )
    : refusal && refusalView(refusal);
  const isWhole = report && !isPooled(report);
  return {
    title: example
      ? `Sample: ${example.title}`
      : (only?.name ?? counted(files.length, "saved report")),
    lesson:
      example?.lesson ??
      (isWhole
        ? "A saved report holds no table. To change the analysis, open the table itself."
        : undefined),
    setup: setupView(task, workspace, chooseFile),
    result: notice || html`${guard([report, sections.join(), layout], draw)}`,
  };
}
