import type { PooledReport, Summary } from "../api/pooling.ts";
import { isPooled, pooledReportShape, summaryShape } from "../api/pooling.ts";
import { refuse } from "../api/refusal.ts";
import type { Report } from "../api/report.ts";
import { reportShape } from "../api/report.ts";
import { isObject, Misshapen, read, type Unknown } from "../api/shape.ts";
import { listedUpTo } from "../words/format.ts";
import { startsLikeJson } from "./json_file.ts";
import { bringUpToDate } from "./migrations.ts";

export type Saved = Report | Summary | PooledReport;

export const isSummary = (saved: Saved): saved is Summary =>
  "kind" in saved && saved.kind === "summary";

export const quoted = (name: string) => `"${name.length > 120 ? `…${name.slice(-119)}` : name}"`;

const mostBytes = 50e6;

/** Before the file is read. */
export function checkSize(name: string, bytes: number) {
  if (bytes <= mostBytes) return;
  refuse(
    "report-too-large",
    `${quoted(name)} is too large for a saved report: the limit is ${mostBytes / 1e6} MB.`,
  );
}

function refuseForeign(name: string, cause: string): never {
  refuse(
    "not-a-report",
    `${quoted(name)} is not a report or a summary that lackfit saved as JSON: ${cause}.`,
  );
}

function parsed(name: string, text: string): unknown {
  checkSize(name, text.length);
  try {
    return JSON.parse(text.replace(/^\ufeff/, ""));
  } catch {
    const cause = startsLikeJson(text) ? "its JSON is cut short or damaged" : "it is not JSON";
    return refuseForeign(name, text.trim() === "" ? "it is empty" : cause);
  }
}

function shapeOf(name: string, value: unknown) {
  if (!isObject(value) || typeof value.schema !== "number") {
    refuseForeign(name, "it has no schema number. If it holds a table, save that as CSV");
  }
  if (value.schema > 1) {
    refuse(
      "later-schema",
      `${quoted(name)} has schema ${value.schema}, and this version of lackfit reads schema 1. Use a later version.`,
    );
  }
  if (value.kind === "summary") return summaryShape;
  if (value.kind === "pooled") return pooledReportShape;
  if ("runs" in value) refuseForeign(name, "it holds a simulation, not an analysis of data");
  return reportShape;
}

function noteUnknown(saved: Report | PooledReport, unknown: Unknown) {
  saved.notes.push({
    code: "unknown-fields",
    message: `This version of lackfit does not know, and leaves out, these fields of the file: ${listedUpTo([...unknown], 6)}.`,
    remedies: [],
  });
}

/** A checked copy of untrusted JSON, given as text or as what it parses to. */
export function readSaved(name: string, given: unknown): Saved {
  const value = typeof given === "string" ? parsed(name, given) : given;
  const unknown: Unknown = new Set();
  let saved: Saved;
  try {
    saved = read(shapeOf(name, value), value, "", unknown) as Saved;
  } catch (error) {
    if (!(error instanceof Misshapen)) throw error;
    return refuseForeign(name, error.message);
  }
  if (isSummary(saved)) return saved;
  if (!isPooled(saved)) bringUpToDate(saved);
  if (unknown.size > 0) noteUnknown(saved, unknown);
  return saved;
}
