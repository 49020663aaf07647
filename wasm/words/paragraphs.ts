import type { Report } from "../api/report.ts";
import { methodsParagraph } from "./methods_paragraph.ts";
import { resultsParagraph } from "./results_paragraph.ts";

export const paragraphsOf = (report: Report) => ({
  results: resultsParagraph(report),
  methods: methodsParagraph(report).text,
});
