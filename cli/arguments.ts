import { parseArgs } from "node:util";
import { parseOptions, refuseOption as refuse } from "../wasm/api/check_options.ts";
import {
  flagOf,
  type OptionTable,
  optionTable,
  simulationOptionTable,
} from "../wasm/api/option_table.ts";
import type { Options } from "../wasm/api/options.ts";
import type { SimulationOptions } from "../wasm/api/simulation.ts";

/** The flags that only the command line has, and that take a value. */
interface OwnOptions {
  html?: string;
  rows?: string;
  threads?: number;
}

export const ownOptionTable: OptionTable<OwnOptions> = {
  html: { type: "text", placeholder: "FILE", help: "Also save the report, with plots, as HTML." },
  rows: {
    type: "text",
    placeholder: "FILE",
    help: "Also save each row's fit, residuals and influence as CSV.",
  },
  threads: {
    type: "integer",
    placeholder: "N",
    help: "Threads for a bootstrap or a simulation. The result does not depend on it.",
  },
};

export interface AnalysisCommand extends OwnOptions {
  kind: "analyze";
  file?: string;
  options: Options;
  json: boolean;
}

export interface SimulationCommand extends Pick<OwnOptions, "threads"> {
  kind: "simulate";
  options: SimulationOptions;
  json: boolean;
}

export type Command =
  | AnalysisCommand
  | SimulationCommand
  | { kind: "help"; of: "analyze" | "simulate" }
  | { kind: "version" };

const switches = ["json", "help", "h", "version", "v", "V"];
const spell = (flag: string) => `--${flag}`;

const takingValues = Object.fromEntries(
  Object.entries({ ...optionTable, ...simulationOptionTable, ...ownOptionTable })
    .filter(([, spec]) => spec.type !== "switch")
    .map(([name]) => [flagOf(name), { type: "string" as const }]),
);

function split(args: string[]) {
  const { tokens } = parseArgs({ args, options: takingValues, strict: false, tokens: true });
  const words: string[] = [];
  const pairs: [string, string][] = [];
  const on = new Set<string>();
  for (const token of tokens) {
    if (token.kind === "positional") words.push(token.value);
    if (token.kind !== "option") continue;
    const { name, value, inlineValue } = token;
    const typed = args[token.index] ?? "";
    if (/^-[^-]./.test(typed) || (/^-[^-]/.test(typed) && !switches.includes(name))) {
      refuse(`There is no option ${typed.slice(0, 60)}. Options start with two dashes.`);
    }
    if (switches.includes(name)) {
      if (inlineValue) refuse(`The option --${name} takes no value.`);
      on.add(name);
      continue;
    }
    const isBare = value === undefined || (!inlineValue && /^--[a-z]/.test(value));
    if (isBare && Object.hasOwn(takingValues, name)) refuse(`The option --${name} needs a value.`);
    pairs.push([name, value ?? ""]);
  }
  return { words, pairs, on };
}

function checkOwn({ html, rows, threads }: OwnOptions) {
  if (threads !== undefined && (threads < 1 || threads > 256)) {
    refuse(`The option --threads takes a number from 1 to 256, not ${threads}.`);
  }
  for (const [flag, path] of Object.entries({ html, rows })) {
    if (path === "" || path === "-") refuse(`The option --${flag} takes the name of a file.`);
  }
}

function refuseWord(word: string): never {
  refuse(
    `The word "${word.slice(0, 60)}" belongs to no option. Put quotes around a formula or a name ` +
      "with spaces, and repeat an option for each of its values.",
  );
}

function analysisCommand(words: string[], pairs: [string, string][], json: boolean): Command {
  const table: OptionTable<Options & OwnOptions> = { ...optionTable, ...ownOptionTable };
  const { html, rows, threads, ...options } = parseOptions(table, pairs, spell, ["json", "help"]);
  checkOwn({ html, rows, threads });
  const [file, extra] = words;
  if (extra !== undefined) refuseWord(extra);
  if (file === undefined && (options.statistic ?? options.n) === undefined) {
    refuse(
      "No table was named. Give a file, or - for standard input, or a published statistic with " +
        "--statistic and --n. For examples, see lackfit --help.",
    );
  }
  if (file === undefined && (options.statistic === undefined || options.n === undefined)) {
    refuse("A published statistic needs both --statistic and --n, the number of rows behind it.");
  }
  return { kind: "analyze", file, options, json, html, rows, threads };
}

function simulationCommand(words: string[], pairs: [string, string][], json: boolean): Command {
  const table: OptionTable<SimulationOptions & { threads?: number }> = {
    ...simulationOptionTable,
    threads: ownOptionTable.threads,
  };
  const { threads, ...options } = parseOptions(table, pairs, spell, ["json", "help"]);
  checkOwn({ threads });
  if (words[0] !== undefined) refuseWord(words[0]);
  return { kind: "simulate", options, json, threads };
}

export function parseCommand(args: string[]): Command {
  const { words, pairs, on } = split(args);
  const of = words[0] === "simulate" ? "simulate" : "analyze";
  if (args.length === 0 || on.has("help") || on.has("h")) return { kind: "help", of };
  if (on.has("version") || on.has("v") || on.has("V")) return { kind: "version" };
  return of === "simulate"
    ? simulationCommand(words.slice(1), pairs, on.has("json"))
    : analysisCommand(words, pairs, on.has("json"));
}
