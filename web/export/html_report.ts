import type { PooledReport } from "../../wasm/api/pooling.ts";
import type { Report } from "../../wasm/api/report.ts";
import type { Content, Edits } from "../document/content.ts";
import { documentView } from "../html/document_view.ts";
import { sheet } from "../html/styles/sheet.ts";
import { pooledDocument } from "../report/pooled_document.ts";
import { reportDocument } from "../report/report_document.ts";
import { tokensFor } from "../theme/theme.ts";
import { escaped, markupOf } from "./markup.ts";
import { withoutRows } from "./report_json.ts";
import { savedWidgets } from "./saved_widgets.ts";

export interface HtmlReportOptions {
  fileName?: string;
  /** Whether it may hold single rows' figures. */
  rows?: boolean;
  edits?: Edits;
}

/** The root of the file itself, and not of a page that includes it. */
const alone = ':root:has(> head > meta[name="generator"][content^="lackfit "])';

const dark = `{ color-scheme: dark; ${tokensFor("dark")} }`;

/** No rule reaches outside `.lackfit-report`, unless the file stands alone. */
const style = `.lackfit-report, ${alone} { color-scheme: light; ${tokensFor("light")} }
@media screen { [data-theme="dark"] .lackfit-report, ${alone}[data-theme="dark"] ${dark} }
@media screen and (prefers-color-scheme: dark) {
  ${alone}:not([data-theme="light"]), ${alone}:not([data-theme="light"]) .lackfit-report ${dark}
}
.lackfit-report, ${alone} { font-family: var(--lf-font); color: var(--lf-text); background: var(--lf-background); }
.lackfit-report { max-width: 58em; }
/* Quarto has a class of this name. */
.lackfit-report .aside { color: inherit; font-size: inherit; }
.lackfit-report > h1 { margin: 0; color: var(--lf-accent); font-size: 1em; }
.lackfit-report > h2 { margin: 0 0 0.22em; font: 700 1.8em/1.2 var(--lf-serif); }
${alone} body { max-width: 58rem; margin: 0 auto; padding: 1.5rem 1rem 3rem; }
@media print { ${alone} body { padding: 0; } }
${sheet.cssText.replace(/\.(report|printed)\b/g, ".lackfit-report $&")}`;

/** Two reports in one page must not share the names of their plots' clipping paths. */
function bodyOf(content: Content, document: Document): string {
  const markup = markupOf(documentView(content, savedWidgets(document)));
  let hash = 0;
  for (let at = 0; at < markup.length; at++) hash = (31 * hash + markup.charCodeAt(at)) >>> 0;
  return markup.replace(/ (id="|clip-path="url\(#)plot-/g, ` $1lackfit-${hash}-`);
}

/** Any document as a part of a notebook, whose Markdown, MathJax and Quarto must leave it alone. */
export function htmlFragment(content: Content, document: Document): string {
  const body = bodyOf(content, document)
    .replaceAll("`", "&#96;")
    .replaceAll("<table", '<table data-quarto-disable-processing="true"');
  return `<div class="lackfit-report tex2jax_ignore mathjax_ignore" lang="en"><style>${style}</style>${body}</div>`;
}

/** Any document as one file with no script, whose policy lets it load nothing. */
export function htmlFile(
  content: Content,
  document: Document,
  title: string,
  version: string,
): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; form-action 'none'; base-uri 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="lackfit ${escaped(version)}">
<title>${escaped(title)}</title>
<style>${style}</style>
</head>
<body>
<main class="lackfit-report" lang="en">
<h1>lackfit</h1>
<h2>Goodness of fit and calibration</h2>
${bodyOf(content, document)}
</main>
</body>
</html>
`;
}

export const reportContent = (report: Report, { fileName, rows, edits }: HtmlReportOptions = {}) =>
  reportDocument(rows ? report : withoutRows(report), { fileName, edits, without: ["downloads"] });

export function htmlReport(
  report: Report,
  document: Document,
  options: HtmlReportOptions = {},
): string {
  const title = options.fileName ? `${options.fileName}: lackfit report` : "lackfit report";
  return htmlFile(reportContent(report, options), document, title, report.settings.version);
}

export const pooledHtml = (report: PooledReport, document: Document): string =>
  htmlFile(pooledDocument(report), document, "lackfit: pooled reports", report.settings.version);
