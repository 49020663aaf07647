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
    const canvas = {
      document,
      width: figureWidths[shown.size],
      palette: themedPalette,
      hover: false,
    };
    return figureView(
      shown,
      html`<div class="plot">${drawFigure(shown, canvas, bare)}</div>`,
      bare
        ? nothing
        : fold({ onRequest: true }, "Numbers", () => tableView(numbersOf(shown), view)),
    );
  };
  const none = () => nothing;
  return {
    fold,
    figure,
    panels: (figures, view, bare) =>
      html`<div class="panels">${figures.map((one) => figure(one, view, bare))}</div>`,
    table: tableView,
    option: (_, view) => view(false),
    copyButton: none,
    remedies: none,
    edits: none,
    bar: none,
    slider: none,
    downloads: none,
  };
}
