import type { Report } from "../../wasm/api/report.ts";
import type { Content, Edits } from "../document/content.ts";
import { documentView } from "../html/document_view.ts";
import { sheet } from "../html/styles/sheet.ts";
import { reportDocument } from "../report/report_document.ts";
import { pageTheme } from "../theme/theme.ts";
import { escaped, markupOf } from "./markup.ts";
import { withoutRows } from "./report_json.ts";
import { savedWidgets } from "./saved_widgets.ts";

export interface HtmlReportOptions {
  fileName?: string;
  /** Whether it may hold single rows' figures. */
  rows?: boolean;
  edits?: Edits;
}

const pageStyle = `${pageTheme}
body { max-width: 58rem; margin: 0 auto; padding: 1.5rem 1rem 3rem; font-family: var(--lf-font);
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
  { fileName, rows, edits }: HtmlReportOptions = {},
): string {
  const content = reportDocument(rows ? report : withoutRows(report), {
    fileName,
    edits,
    without: ["downloads"],
  });
  const title = fileName ? `${fileName}: lackfit report` : "lackfit report";
  return htmlFile(content, document, { title, version: report.settings.version });
}
