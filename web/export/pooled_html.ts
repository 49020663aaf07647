import type { PooledReport } from "../../wasm/api/pooling.ts";
import { pooledDocument } from "../report/pooled_document.ts";
import { htmlFile } from "./html_report.ts";

export const pooledHtml = (report: PooledReport, document: Document): string =>
  htmlFile(pooledDocument(report), document, {
    title: "lackfit: pooled reports",
    version: report.settings.version,
  });
