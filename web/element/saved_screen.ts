import { html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import { isPooled, type PooledReport } from "../../wasm/api/pooling.ts";
import { siteNames } from "../../wasm/saved/pool_reports.ts";
import { counted } from "../../wasm/words/format.ts";
import { asChoices, bareText, button, selectField, signButton } from "../controls/fields.ts";
import { pooledHtml } from "../export/html_report.ts";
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

function pooledView(report: PooledReport, { sections, layout }: ResultContext) {
  const content = pooledDocument(report, { chosen: sections, layout });
  const offersFiles = sections.length === 0 || sections.includes("downloads");
  const widgets = (printing: unknown) =>
    liveWidgets({ fileName: "pooled" }, printing !== undefined && !layout);
  return html`${whilePrinting((printing) => documentView(content, widgets(printing)))}
    <div class="ui" ?hidden=${!offersFiles}><div class="actions">
      ${button("Save as HTML", () => saveText("pooled-report.html", pooledHtml(report, document)))}
      ${button("Save as JSON", () => saveText("pooled-report.json", jsonText(report)))}
    </div></div>`;
}

function setupView(task: SavedReports, workspace: Workspace, chooseFile: () => void) {
  const { files, report, model, names, start } = task;
  const sites = siteNames(files.map((file) => ({ name: file.name, site: names.get(file) })));
  const row = (file: File, at: number) => {
    const site = {
      label: `Name of the site in ${file.name}`,
      value: sites[at] ?? "",
      set: (name: string) => task.rename(file, name),
    };
    const remove = () =>
      workspace.openSaved({ from: "reader", files: files.toSpliced(at, 1), earlier: task });
    return html`<li title=${file.name}>
      ${files.length > 1 ? bareText(site) : html`<span class="name">${file.name}</span>`}
      ${signButton("remove", `Remove ${file.name}`, remove)}
    </li>`;
  };
  const pooled = report && isPooled(report) ? report : undefined;
  // A choice stays in sight even where a newly added site lacks that model.
  const models = files.length > 1 && (task.models ?? (model && [model]));
  const value = model ?? pooled?.sites[0]?.model ?? "";
  return html`<fieldset class="field">
      <legend>Reports</legend>
      <ol class="levels">${files.map(row)}</ol>
      ${button(start.example ? "Open your own reports" : "Add other sites' reports", chooseFile)}
      <p class="hint">Three or more validations of one model are pooled. Each site saves its own under “Save”, and shares no row. ${files.length > 1 ? "Type over a name to change it." : nothing}</p>
    </fieldset>
    ${models ? selectField({ id: "model", label: "Model to pool", value, set: (name) => task.choose(name) }, asChoices(models)) : nothing}`;
}

export function savedScreen(
  task: SavedReports,
  workspace: Workspace,
  context: ResultContext,
): Screen {
  const { files, report, obstacle } = task;
  const { example, linked, newcomer } = task.start;
  const { refusal, stopped } = workspace.runner;
  const { sections, layout, chooseFile } = context;
  const only = obstacle ? newcomer : files.length === 1 ? files[0] : undefined;
  const newest = files.length > 1 && !example ? files.at(-1) : undefined;
  const alone =
    newest && refusal?.code === "not-poolable"
      ? html`<div class="actions">${button(`Open ${newest.name} by itself`, () => workspace.openSaved({ from: "reader", files: [newest] }))}</div>`
      : nothing;
  const draw = () => {
    if (!report) return nothing;
    if (isPooled(report)) return pooledView(report, context);
    return reportView(report, { sections, layout });
  };
  const notice = stopped
    ? stoppedView(
        "The reports are still open.",
        button("Start again", () => task.run(), "primary"),
      )
    : refusal && refusalView(refusal, undefined, alone);
  const isWhole = report && !isPooled(report);
  return {
    title: example
      ? `Sample: ${example.title}`
      : (only?.name ?? counted(files.length, "saved report")),
    lesson:
      example?.lesson ??
      (obstacle && `This is the report opened last. ${obstacle}`) ??
      (isWhole
        ? "A saved report holds no table. To change the analysis, open the table itself."
        : undefined),
    setup: linked ? undefined : setupView(task, workspace, chooseFile),
    result: notice || html`${guard([report, sections.join(), layout], draw)}`,
  };
}
