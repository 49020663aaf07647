import { html, nothing } from "lit";
import type { Report } from "../../wasm/api/report.ts";
import type { Content } from "../document/content.ts";
import { type Figure, numbersOf } from "../document/figure.ts";
import { documentView, type Widgets } from "../html/document_view.ts";
import { drawFigure, figureView, figureWidths } from "../html/figure_view.ts";
import { sheet } from "../html/styles/sheet.ts";
import { tableView, type View } from "../html/table_view.ts";
import { themedPalette } from "../plots/canvas.ts";
import { reportDocument } from "../report/report_document.ts";
import { pageTheme } from "../theme/theme.ts";
import { escaped, markupOf } from "./markup.ts";
import { withoutRows } from "./report_json.ts";

export interface HtmlReportOptions {
  fileName?: string;
  /** Whether it may hold single rows' figures. */
  rows?: boolean;
}

const fold: Widgets["fold"] = ({ onRequest }, summary, body) => {
  const content = html`<summary>${summary}</summary>${body()}`;
  return onRequest ? html`<details>${content}</details>` : html`<details open>${content}</details>`;
};

function savedWidgets(document: Document): Widgets {
  const figure = (shown: Figure, view: View) => {
    const canvas = {
      document,
      width: figureWidths[shown.size],
      palette: themedPalette,
      hover: false,
    };
    const numbers = fold({ onRequest: true }, "Numbers", () => tableView(numbersOf(shown), view));
    return figureView(shown, html`<div class="plot">${drawFigure(shown, canvas)}</div>`, numbers);
  };
  return {
    fold,
    figure,
    panels: (figures, view) =>
      html`<div class="panels">${figures.map((one) => figure(one, view))}</div>`,
    table: tableView,
    option: (_, view) => view(false),
    copyButton: () => nothing,
    remedies: () => nothing,
    slider: () => nothing,
    downloads: () => nothing,
  };
}

const pageStyle = `${pageTheme}
body { max-width: 54rem; margin: 0 auto; padding: 1.5rem 1rem 3rem; font-family: var(--lf-font);
  color: var(--lf-text); background: var(--lf-background); }
h1 { margin: 0; color: var(--lf-accent); font-size: 1rem; }
h2 { margin: 0 0 0.4rem; font: 700 1.8rem/1.2 var(--lf-serif); }
@media print { body { padding: 0; } }`;

/** Any document as one file with no script, whose policy lets it load nothing. */
export function htmlFile(
  content: Content,
  document: Document,
  { title, version }: { title: string; version: string },
): string {
  const body = documentView(content, savedWidgets(document));
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; form-action 'none'; base-uri 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="lackfit ${escaped(version)}">
<title>${escaped(title)}</title>
<style>${pageStyle}${sheet.cssText}</style>
</head>
<body>
<main>
<h1>lackfit</h1>
<h2>Goodness of fit and calibration</h2>
${markupOf(body)}
</main>
</body>
</html>
`;
}

export function htmlReport(
  report: Report,
  document: Document,
  { fileName, rows }: HtmlReportOptions = {},
): string {
  const content = reportDocument(rows ? report : withoutRows(report), {
    fileName,
    without: ["downloads"],
  });
  const title = fileName ? `${fileName}: lackfit report` : "lackfit report";
  return htmlFile(content, document, { title, version: report.settings.version });
}
