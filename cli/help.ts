import type { OptionSpec } from "../wasm/api/option_spec.ts";
import { flagOf, optionSections } from "../wasm/api/option_table.ts";
import { sizeOptionTable } from "../wasm/api/size.ts";
import { ownOptionTable, poolFlags, simulationFlags } from "./arguments.ts";
import { joinBlocks, wrapped } from "./layout.ts";

const flagWidth = 26;

function entry(flag: string, help: string): string[] {
  const start = `  ${flag}`;
  const indent = " ".repeat(flagWidth);
  if (start.length + 2 > flagWidth) return [start, ...wrapped(help, indent)];
  return wrapped(help, indent, start.padEnd(flagWidth));
}

function entries(table: Record<string, OptionSpec>): string[] {
  return Object.entries(table).flatMap(
    ([name, { placeholder, choices = [], repeatable, help, default: usual }]) =>
      entry(
        `--${flagOf(name)} ${[placeholder ?? [], choices].flat().join("|")}`,
        [help, usual && `Default: ${usual}.`, repeatable && "Can be repeated."]
          .filter(Boolean)
          .join(" ")
          .replaceAll("`", ""),
      ),
  );
}

const json = entry("--json", "Print the whole report as JSON instead of text.");

const analysisOpening = `lackfit: can this logistic model's probabilities be trusted?

Usage
  lackfit FILE [options]          FILE is CSV, xlsx, SPSS, Stata, SAS or Parquet; - is stdin
  lackfit --statistic C --n N     reassess a published Hosmer–Lemeshow statistic
  lackfit REPORT.json             show a report that --json saved
  lackfit pool A.json B.json …    combine several sites; see lackfit pool --help
  lackfit simulate [options]      see lackfit simulate --help
  lackfit size [options]          the rows that a validation needs; see lackfit size --help

Examples
  Predictions from a model that was fitted elsewhere, with plots in a file:
    lackfit patients.csv --outcome died --prob risk --sample external --html report.html
  Fit two models and compare them:
    lackfit patients.csv --formula "died ~ age" --formula "died ~ rcs(age, 4) + sex"
  Stata's groups, as JSON:
    lackfit patients.csv --outcome died --prob risk --grouping stata --json
  Rating classes, with defaults out of obligors:
    lackfit ratings.csv --outcome defaults --trials obligors --prob pd --group-by grade
  An ordered outcome:
    lackfit pain.csv --formula "pain ~ dose" --family ordinal --level low --level mid --level high
  A statistic from a large study:
    lackfit --statistic 25.35 --n 315828`;

const simulationOpening = `lackfit simulate: how the tests behave on data from a known model

Usage
  lackfit simulate --scenario K --n N [options]
  lackfit simulate --patterns M --parameters D --n N [options]
  lackfit simulate --true-model KIND --n N [options]
  lackfit simulate --fault KIND --n N [options]

Examples
  A trifling misfit, which the classic test finds ever more often as N grows:
    lackfit simulate --scenario 5 --n 100000 --runs 200
  Replicated rows and many parameters, where the classic test all but stops rejecting:
    lackfit simulate --patterns 50 --parameters 25 --n 500 --runs 1000
  Does every test hold its level?
    lackfit simulate --true-model external --n 1000 --runs 1000`;

const poolOpening = `lackfit pool: one model's calibration across sites that share no rows

Usage
  lackfit pool A.json B.json C.json … [options]

Each file is a report that --json saved, or a summary that --summary saved, of predictions on
external data. It takes three or more. A site is named after its file.

Examples
  Each site saves a summary, which holds only its totals and four measures:
    lackfit north.csv --outcome died --prob risk --sample external --summary north.json
    lackfit south.csv --outcome died --prob risk --sample external --summary south.json
    lackfit west.csv --outcome died --prob risk --sample external --summary west.json
  A coordinator pools them, with forest plots in a file:
    lackfit pool north.json south.json west.json --html pooled.html`;

const sizeOpening = `lackfit size: how many rows an external validation needs

Usage
  lackfit size --prevalence X --auc X [options]

Examples
  One in ten has the event, and the model's AUC is about 0.75:
    lackfit size --prevalence 0.1 --auc 0.75
  A rare event, where a wider interval for the slope will do:
    lackfit size --prevalence 0.02 --auc 0.8 --slope-width 0.3
  The plan as JSON:
    lackfit size --prevalence 0.1 --auc 0.75 --json`;

function analysisHelp(): string {
  return joinBlocks([
    [analysisOpening],
    ...Object.entries(optionSections).map(([title, table]) => [title, ...entries(table)]),
    [
      "Output",
      ...entry("--full", "Print the text report with all its tables."),
      ...json,
      ...entries(ownOptionTable),
      ...entry("--help, --version", "Print this text; the version."),
    ],
    wrapped(
      "COL is a column's heading, or its number from 1. The exit status is 0 with a report, " +
        "whatever its p-values, and 2 if the input or the options are refused.",
    ),
  ]);
}

const commandHelp = (opening: string, flags: Record<string, OptionSpec>) =>
  joinBlocks([[opening], ["Options", ...entries(flags), ...json]]);

export const helpTexts = {
  analyze: analysisHelp,
  simulate: () => commandHelp(simulationOpening, simulationFlags),
  pool: () => commandHelp(poolOpening, poolFlags),
  size: () => commandHelp(sizeOpening, sizeOptionTable),
};
