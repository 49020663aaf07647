import { html, nothing } from "lit";
import { numbersOf } from "../document/figure.ts";
import type { Widgets } from "../html/document_view.ts";
import { drawFigure, figureView, figureWidths } from "../html/figure_view.ts";
import { tableView } from "../html/table_view.ts";
import { themedPalette } from "../plots/canvas.ts";

const fold: Widgets["fold"] = ({ onRequest }, summary, body) => {
  const content = html`<summary>${summary}</summary>${body()}`;
  return onRequest ? html`<details>${content}</details>` : html`<details open>${content}</details>`;
};

/** The report where no script runs: in a file, or on paper. */
export function savedWidgets(document: Document): Widgets {
  const figure: Widgets["figure"] = (shown, view, bare) => {
    const width = figureWidths[shown.size];
    const svg = drawFigure(shown, { document, width, palette: themedPalette, hover: false }, bare);
    const numbers = () => tableView(numbersOf(shown), view);
    const tools = bare ? nothing : fold({ onRequest: true }, "Numbers", numbers);
    return figureView(shown, html`<div class="plot">${svg}</div>`, tools);
  };
  return {
    fold,
    figure,
    panels: (figures, view, bare) =>
      html`<div class="panels">${figures.map((one) => figure(one, view, bare))}</div>`,
    table: tableView,
    option: (_, view) => view(false),
    control: () => nothing,
  };
}
