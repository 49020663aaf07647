import type { Report } from "../wasm/api/report.ts";
import type { SimulationReport } from "../wasm/api/simulation.ts";
import type { SizeReport } from "../wasm/api/size.ts";
import type { Source } from "../wasm/api/table.ts";
import { designFacts, followUpCounts, rowsLeftOut } from "../wasm/words/facts.ts";
import { counted, formatCount, formatPercent, listed, present } from "../wasm/words/format.ts";
import { delimiterNames } from "../wasm/words/glossary.ts";
import { repeatCommand } from "../wasm/words/repeat_command.ts";
import { type Content, heading, paragraph } from "../web/document/content.ts";
import { reportDocument } from "../web/report/report_document.ts";
import { simulationDocument } from "../web/report/simulation.ts";
import { sizeDocument } from "../web/report/size_document.ts";
import { documentText } from "./document_text.ts";
import { wrapped } from "./layout.ts";
import { harmless, harmlessCopy } from "./terminal.ts";

const formatNames: Partial<Record<Source["format"], string>> = {
  sav: "an SPSS file",
  zsav: "an SPSS file",
  por: "an SPSS portable file",
  dta: "a Stata file",
  sas7bdat: "a SAS file",
  xpt: "a SAS transport file",
  parquet: "a Parquet file",
};

function readAs(source: Source): string {
  const { format, sheet, zipped, encoding, delimiter, decimal, headerRow } = source;
  const archive = zipped ? `, from "${sheet}" in the zip archive` : "";
  if (formatNames[format]) return `Read as ${formatNames[format]}${archive}.`;
  const text = `${format === "gzip" ? "gzipped " : ""}${encoding} text`;
  const parts = [
    format === "xlsx"
      ? `the sheet "${sheet}"`
      : `${text} separated by ${delimiterNames[delimiter] ?? `"${delimiter}"`}`,
    decimal === "," && "with decimal commas",
    headerRow === 0 && "with no headings",
    headerRow > 1 && `with headings on line ${headerRow}`,
  ];
  return `Read as ${present(parts).join(", ")}${format === "xlsx" ? "" : archive}.`;
}

function dataSentences(report: Report): string[] {
  const { data, settings, models } = report;
  const { n, events, levels, rowsRead } = data;
  const used = rowsRead - rowsLeftOut(report);
  const guessed = settings.defaulted.includes("outcome") && !settings.formula ? " (guessed)" : "";
  const outcome = settings.outcome === undefined ? "" : ` in "${settings.outcome}"`;
  const event =
    levels[1] && levels[1].level !== "the event" && !settings.trials
      ? `The event is "${levels[1].level}"`
      : "Events are";
  const isCounted = rowsRead > 0 && used !== n + (data.rowsSetAside ?? 0);
  const sentences = [`N = ${formatCount(n)}${isCounted ? `, from ${counted(used, "row")}` : ""}.`];
  const followed = followUpCounts(report);
  if (followed) {
    sentences.push(`${event}${outcome}${guessed}. ${followed}`);
  } else if (events !== null) {
    const share = formatPercent(events / n) + (settings.weight === undefined ? "" : ", unweighted");
    sentences.push(`${event}${outcome}${guessed}: ${formatCount(events)} of them (${share}).`);
  } else if (levels.length > 0) {
    const counts = levels.map(({ level, n }) => `"${level}" (${formatCount(n)})`);
    sentences.push(`Levels${outcome}${guessed}, ${settings.family}: ${listed(counts)}.`);
  }
  if (models[0]?.kind === "table") sentences.push("It is a finished table of groups.");
  const design = designFacts(report);
  if (design.length > 0) sentences.push(`The analysis allows for ${listed(design)}.`);
  return sentences;
}

/** Those that are nothing without their plots or buttons. */
const notInTerminal = [
  "calibration",
  "roc",
  "decision",
  "figure",
  "residuals",
  "inapplicable",
  "follow-up",
];

function closing(report: Report, file: string | undefined, full: boolean): Content {
  const isOpen = report.models.some(({ tests }) => "otherSample" in tests.hosmerLemeshow);
  const more = full ? "" : "--full for every table and paragraphs for a paper, or ";
  const body: Content = [
    heading(`To repeat this (add ${more}--html FILE for the plots)`),
    { kind: "code", text: harmless(repeatCommand(report, file)) },
    isOpen &&
      paragraph(
        "Say whether the model was fitted on these rows with --sample development or --sample external.",
      ),
  ];
  return { kind: "section", name: "repeat", body };
}

/** The report for a terminal, most useful first. */
export function reportText(
  given: Report,
  file: string | undefined,
  { full }: { full: boolean },
): string {
  const report = harmlessCopy(given);
  const name = file === undefined ? "" : `: ${file === "-" ? "standard input" : harmless(file)}`;
  const opening = [...dataSentences(report), given.source ? harmless(readAs(given.source)) : ""];
  return documentText(
    [`lackfit ${report.settings.version}${name}`, ...wrapped(opening.join(" ").trim())],
    [reportDocument(report, { without: notInTerminal, terse: true }), closing(given, file, full)],
    full,
  );
}

export const simulationText = (report: SimulationReport): string =>
  documentText([`lackfit ${report.settings.version}: simulation`], simulationDocument(report));

export const sizeText = (plan: SizeReport): string =>
  documentText([`lackfit ${plan.settings.version}: how many rows`], sizeDocument(plan));
