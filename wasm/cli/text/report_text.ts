import type { Model, Note, Report } from "../../api/report.ts";
import type { Source } from "../../api/table.ts";
import { counted, formatCount, formatPercent, listed } from "../../words/format.ts";
import { repeatCommand } from "../../words/repeat_command.ts";
import { remedyText } from "../refusal_text.ts";
import { harmless, harmlessCopy } from "../terminal.ts";
import { fitText, influenceText } from "./fit_text.ts";
import { groupsText, rulesText } from "./groups_text.ts";
import { type Block, bullet, heading, joinBlocks, paragraph, section, wrapped } from "./layout.ts";
import { comparisonsText, measuresText, subgroupsText } from "./measures_text.ts";
import { largeSampleText, testsText } from "./tests_text.ts";

const delimiterNames: Record<string, string> = {
  ",": "commas",
  ";": "semicolons",
  "\t": "tabs",
  "|": "pipes",
  " ": "spaces",
};

function readAs({ format, sheet, encoding, delimiter, decimal, headerRow }: Source): string {
  const text = `${format === "gzip" ? "gzipped " : ""}${encoding} text`;
  const parts = [
    format === "xlsx"
      ? `the sheet "${sheet}"`
      : `${text} separated by ${delimiterNames[delimiter] ?? `"${delimiter}"`}`,
    decimal === "," && "with decimal commas",
    headerRow === 0 && "with no headings",
    headerRow > 1 && `with headings on line ${headerRow}`,
  ];
  return harmless(`Read as ${parts.filter(Boolean).join(", ")}.`);
}

function dataSentences({ data, settings }: Report): string[] {
  const { n, events, levels, survey, rowsRead, rowsDropped } = data;
  const guessed =
    (settings.defaulted.includes("outcome") && !settings.formula && " (guessed)") || "";
  const outcome = settings.outcome === undefined ? "" : ` in "${settings.outcome}"`;
  const event = levels[1] && !settings.trials ? `The event is "${levels[1].level}"` : "Events are";
  const rows = rowsRead > 0 && rowsRead - rowsDropped !== n + (data.rowsSetAside ?? 0);
  const sentences = [
    `N = ${formatCount(n)}${rows ? `, from ${counted(rowsRead - rowsDropped, "row")}` : ""}.`,
  ];
  if (events !== null) {
    const share = formatPercent(events / n) + (survey ? ", unweighted" : "");
    sentences.push(`${event}${outcome}${guessed}: ${formatCount(events)} of them (${share}).`);
  } else if (levels.length > 0) {
    const counts = levels.map(({ level, n }) => `"${level}" (${formatCount(n)})`);
    sentences.push(`Levels${outcome}${guessed}, ${settings.family}: ${listed(counts)}.`);
  }
  if (survey) {
    const strata = survey.strata === 1 ? "1 stratum" : `${formatCount(survey.strata)} strata`;
    sentences.push(`A survey of ${counted(survey.clusters, "cluster")} in ${strata}.`);
  }
  return sentences;
}

function modelTitle({ settings, models }: Report, model: Model): string {
  const isGuessed = settings.defaulted.includes("prob");
  const what = {
    predictions: `Predictions "${model.name}"${isGuessed ? " (guessed)" : ""}`,
    formula: model.name,
    table: "A finished table of groups",
    statistic: "A published statistic",
  }[model.kind];
  const number = models.length > 1 ? `Model ${models.indexOf(model) + 1}: ` : "";
  return `${number}${what}${model.kind === "formula" ? "" : `, as ${model.sample} data`}`;
}

function notesText(notes: Note[]): Block {
  const lines = notes.flatMap(({ message, remedies }) => [
    ...bullet(message),
    ...remedies.map((remedy) => `      ${remedyText(remedy)}`),
  ]);
  return section("Notes", lines);
}

function verdictText(model: Model): Block {
  const { headline, details } = model.verdict;
  const test = model.tests.hosmerLemeshow;
  const ask =
    "otherSample" in test
      ? ["Say whether it was fitted on these rows with --sample development or --sample external."]
      : [];
  return section(`${headline}.`, ...[...details, ...ask].map(paragraph));
}

const parts = [
  measuresText,
  groupsText,
  rulesText,
  largeSampleText,
  testsText,
  fitText,
  influenceText,
  subgroupsText,
];

/** The report for a terminal, most useful first. */
export function reportText(given: Report, file?: string): string {
  const report = harmlessCopy(given);
  const { models, notes, settings } = report;
  const isAlone = models.length === 1;
  const about = (model?: Model) => notes.filter((note) => note.model === model?.name);
  const name = file === undefined ? "" : `: ${file === "-" ? "standard input" : harmless(file)}`;
  const opening = [...dataSentences(report), given.source ? readAs(given.source) : ""];
  return joinBlocks([
    [`lackfit ${settings.version}${name}`, ...wrapped(opening.join(" ").trim())],
    isAlone ? [] : notesText(about()),
    ...models.flatMap((model) => [
      heading(modelTitle(report, model)),
      verdictText(model),
      notesText(isAlone ? notes : about(model)),
      // Of a failed fit, every part would only repeat the note.
      ...((model.fit?.status ?? "converged") === "converged" ? parts : []).map((part) =>
        part(report, model),
      ),
    ]),
    comparisonsText(report),
    section("To repeat this (add --html FILE for the plots and a methods paragraph)", [
      `  ${harmless(repeatCommand(given, file))}`,
    ]),
  ]);
}
