import { html, type TemplateResult } from "lit";
import type { SimulationReport } from "../../wasm/api/simulation.ts";
import type { SizeReport } from "../../wasm/api/size.ts";
import { jsonText } from "../export/report_json.ts";
import { saveText } from "../export/save_file.ts";
import { documentView } from "../html/document_view.ts";
import { simulationDocument } from "../report/simulation.ts";
import { sizeDocument } from "../report/size_document.ts";
import { actionButton } from "./action_button.ts";
import { liveWidgets } from "./live_widgets.ts";

const widgets = liveWidgets({ fileName: "simulation" });

/** A simulation, finished or under way. */
export function simulationView(simulation: SimulationReport): TemplateResult {
  const save = () => saveText("simulation.json", jsonText(simulation));
  const actions = html`<div class="actions">${actionButton({ label: "All numbers (JSON)", run: save })}</div>`;
  return documentView(simulationDocument(simulation), widgets, actions);
}

const sizeWidgets = liveWidgets({ fileName: "size" });

export const sizeView = (plan: SizeReport): TemplateResult =>
  documentView(sizeDocument(plan), sizeWidgets);
