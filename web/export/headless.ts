import { parseHTML } from "linkedom";
import type { Report } from "../../wasm/api/report.ts";

import { paperFigure } from "../report/paper_figure.ts";
import { type HtmlReportOptions, htmlReport } from "./html_report.ts";
import { figureSvg } from "./svg.ts";

export const emptyDocument = (): Document => parseHTML("<!doctype html><html></html>").document;

/** The HTML report, made without a browser. */
export function headlessHtmlReport(report: Report, options: HtmlReportOptions = {}): string {
  return htmlReport(report, emptyDocument(), options);
}

/** The figure for a paper as an SVG file, if the report has one. */
export function headlessFigure(report: Report): string | undefined {
  const made = paperFigure({ report, shows: () => true });
  return made && figureSvg(made.figure, emptyDocument());
}
