import { html, nothing } from "lit";
import type { Remedy } from "../../wasm/api/options.ts";
import { counted } from "../../wasm/words/format.ts";
import { isEmpty, type Remedies } from "../document/content.ts";
import { numbersOf } from "../document/figure.ts";
import { type Table, tableCsv } from "../document/table.ts";
import { figureFormats, fileNameFor, saveFigure, saveText } from "../export/save_file.ts";
import type { Control, Widgets } from "../html/document_view.ts";
import { figureView } from "../html/figure_view.ts";
import { tableView, type View } from "../html/table_view.ts";
import { actionButton } from "./action_button.ts";
import { bar } from "./bar.ts";
import { downloads } from "./downloads.ts";
import { drawnPlot } from "./drawn_plot.ts";
import { checkbox, editFields, slider } from "./inputs.ts";
import type { LiveContext } from "./live_context.ts";
import { withState } from "./with_state.ts";

/** Ten thousand groups, or two hundred subgroups, would make every redraw slow. */
const mostRowsAtFirst = 60;
const mostPanelsAtFirst = 24;

async function copy(text: string) {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    throw new Error("This page may not use the clipboard. Select the text and copy it.");
  }
}

function remedyButtons({ remedies, leading, caveat }: Remedies, apply: (remedy: Remedy) => void) {
  return html`<div class="actions">
    ${remedies.map((remedy, index) => html`<button type="button" class=${leading && index === 0 ? "plain leading" : "plain"} @click=${() => apply(remedy)}>${remedy.label}</button>`)}
    ${caveat ? html`<span class="small caveat">${caveat}</span>` : nothing}
  </div>`;
}

function controlView(control: Control, view: View, bare: boolean, context: LiveContext) {
  const { applyRemedy, adjust = applyRemedy, edits = {}, setEdits } = context;
  switch (control.kind) {
    case "copy":
      return html`<div class="tools">${actionButton({ label: `Copy ${control.what}`, small: true, done: "Copied.", run: () => copy(control.text) })}</div>`;
    case "remedies":
      return applyRemedy && control.remedies.length > 0
        ? remedyButtons(control, applyRemedy)
        : nothing;
    case "edits":
      return setEdits && !bare ? editFields(control.edits, edits, setEdits) : nothing;
    case "bar":
      return bar(control.places, isEmpty(control.save) ? undefined : () => view(control.save));
    case "slider":
      return adjust && !bare ? slider(control, adjust) : nothing;
    case "downloads":
      return html`${downloads(control.report, control.figure, context)}`;
  }
}

/** The report in a page, where it can be folded, pointed at and saved. */
export function liveWidgets(context: LiveContext, printing = false): Widgets {
  const { fileName } = context;

  const saveButton = (what: string, format: string, run: () => unknown) =>
    actionButton({ label: format, fullLabel: `Save as ${format}: ${what}`, small: true, run });

  const fold: Widgets["fold"] = ({ open = false, onRequest }, summary, body) =>
    withState<boolean>((chosen = open, choose) => {
      const shown = chosen || (printing && !onRequest);
      const toggle = ({ target }: Event) => {
        if ((target as HTMLDetailsElement).open !== shown) choose(!shown);
      };
      return html`<details .open=${shown} @toggle=${toggle}>
        <summary>${summary}</summary>${shown ? body() : nothing}
      </details>`;
    });

  /** The head of a long list, with a button for the rest. */
  const atFirst = <Item>(
    items: readonly Item[],
    most: number,
    noun: string,
    view: (items: readonly Item[], more: unknown) => unknown,
  ) =>
    withState<boolean>((all = false, showAll) => {
      if (all || printing || items.length <= most) return view(items, nothing);
      const more = html`<button type="button" class="link" @click=${() => showAll(true)}>Show all ${counted(items.length, noun)}</button>`;
      return view(items.slice(0, most), more);
    });

  const table = (whole: Table<unknown>, view: View) =>
    atFirst(whole.rows, mostRowsAtFirst, "row", (rows, more) => {
      if (whole.digest && more === nothing) return tableView(whole, view);
      const save = () => saveText(fileNameFor(fileName, `${whole.name}.csv`), tableCsv(whole));
      const tools = html`<div class="tools">${more}${saveButton(whole.caption, "CSV", save)}</div>`;
      return tableView({ ...whole, rows }, view, tools);
    });

  const figure: Widgets["figure"] = (shown, view, bare) => {
    const plot = html`<div class="plot" ${drawnPlot(shown, bare)}></div>`;
    if (bare) return figureView(shown, plot, nothing);
    const saveButtons = figureFormats.map((format) =>
      saveButton(shown.title, format, () => saveFigure(shown, format, fileName)),
    );
    const numbers = fold({ onRequest: true }, "Numbers", () => table(numbersOf(shown), view));
    return figureView(shown, plot, html`<div class="tools">${saveButtons}</div>${numbers}`);
  };

  return {
    fold,
    table,
    figure,
    panels: (figures, view, bare) =>
      atFirst(figures, mostPanelsAtFirst, "plot", (shown, more) => {
        const plots = shown.map((one) => figure(one, view, bare));
        return html`<div class="panels">${plots}</div>${more}`;
      }),
    option: (label, view) =>
      withState<boolean>(
        (on = false, set) =>
          html`<div class="optional">${view(on)}${checkbox(label, on, set)}</div>`,
      ),
    control: (control, view, bare) => controlView(control, view, bare, context),
  };
}
