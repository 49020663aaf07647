import { parseArgs } from "node:util";
import { parseOptions, refuseOption as refuse } from "../wasm/api/check_options.ts";
import { integer, text, type ValuesOf } from "../wasm/api/option_spec.ts";
import type { OptionTable } from "../wasm/api/option_table.ts";
import { flagOf, optionTable, simulationOptionTable } from "../wasm/api/option_table.ts";
import type { Options } from "../wasm/api/options.ts";
import { type PoolOptions, poolOptionTable } from "../wasm/api/pool_options.ts";
import type { SimulationOptions } from "../wasm/api/simulation.ts";
import { type SizeOptions, sizeOptionTable } from "../wasm/api/size.ts";

/** The flags that only the command line has, and that take a value. */
export const ownOptionTable = {
  html: text("FILE", "Also save the report, with plots, as HTML."),
  svg: text("FILE", "Also save the figure for a paper, as SVG."),
  report: text(
    "FILE",
    "Also save the report as JSON without single rows' figures, to show in a document.",
  ),
  rows: text("FILE", "Also save each row's fit, residuals and influence as CSV."),
  summary: text(
    "FILE",
    "Also save a summary for sharing, as JSON: only the totals and the four measures that lackfit pool needs.",
  ),
  threads: integer("Threads for a bootstrap or a simulation. The result does not depend on it."),
};

type OwnOptions = ValuesOf<typeof ownOptionTable>;

/** The files to save. */
export type Targets = Omit<OwnOptions, "threads">;

export const analysisFlags: OptionTable<Options & OwnOptions> = {
  ...optionTable,
  ...ownOptionTable,
};

export const simulationFlags: OptionTable<SimulationOptions & Pick<OwnOptions, "threads">> = {
  ...simulationOptionTable,
  threads: ownOptionTable.threads,
};

export const poolFlags: OptionTable<PoolOptions & Pick<OwnOptions, "html">> = {
  ...poolOptionTable,
  html: ownOptionTable.html,
};

export type AnalysisCommand = ReturnType<typeof analysisCommand>;
export type SimulationCommand = ReturnType<typeof simulationCommand>;
export type PoolCommand = ReturnType<typeof poolCommand>;
export type SizeCommand = ReturnType<typeof sizeCommand>;

const switches = ["json", "full", "help", "h", "version", "v", "V"];
const spell = (flag: string) => `--${flag}`;

const takingValues = Object.fromEntries(
  Object.entries({
    ...optionTable,
    ...simulationOptionTable,
    ...poolOptionTable,
    ...sizeOptionTable,
    ...ownOptionTable,
  })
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

function checkOwn({ threads, ...targets }: OwnOptions) {
  if (threads !== undefined && (threads < 1 || threads > 256)) {
    refuse(`The option --threads takes a number from 1 to 256, not ${threads}.`);
  }
  for (const [flag, path] of Object.entries(targets)) {
    if (path === "" || path === "-") refuse(`The option --${flag} takes the name of a file.`);
  }
}

function refuseWord(word: string): never {
  refuse(
    `The word "${word.slice(0, 60)}" belongs to no option. Put quotes around a formula or a name ` +
      "with spaces, and repeat an option for each of its values.",
  );
}

type Arguments = ReturnType<typeof split>;

/** Tells the files to save, and the threads, from the options of the analysis. */
export function sorted(given: Options & OwnOptions) {
  const { html, svg, report, rows, summary, threads, ...options } = given;
  const targets: Targets = { html, svg, report, rows, summary };
  checkOwn({ threads, ...targets });
  return { targets, threads, options };
}

function analysisCommand({ words, pairs, on }: Arguments) {
  const given = sorted(parseOptions(analysisFlags, pairs, spell, ["json", "full", "help"]));
  const { options } = given;
  const [file, extra] = words;
  if (extra?.endsWith(".json") && file?.endsWith(".json")) {
    refuse(
      "To combine saved reports, put the word pool before them: lackfit pool A.json B.json C.json",
    );
  }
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
  return { kind: "analyze", file, json: on.has("json"), full: on.has("full"), ...given } as const;
}

function simulationCommand({ words, pairs, on }: Arguments) {
  const { threads, ...options } = parseOptions(simulationFlags, pairs, spell, ["json", "help"]);
  checkOwn({ threads });
  if (words[1] !== undefined) refuseWord(words[1]);
  return { kind: "simulate", options, json: on.has("json"), threads } as const;
}

function poolCommand({ words, pairs, on }: Arguments) {
  const { html, ...options } = parseOptions(poolFlags, pairs, spell, ["json", "help"]);
  checkOwn({ html });
  return { kind: "pool", files: words.slice(1), options, json: on.has("json"), html } as const;
}

function sizeCommand({ words, pairs, on }: Arguments) {
  const options = parseOptions<SizeOptions>(sizeOptionTable, pairs, spell, ["json", "help"]);
  if (words[1] !== undefined) refuseWord(words[1]);
  return { kind: "size", options, json: on.has("json") } as const;
}

const commands = {
  analyze: analysisCommand,
  simulate: simulationCommand,
  pool: poolCommand,
  size: sizeCommand,
};

export function parseCommand(args: string[]) {
  if (args.join() === "--client") return { kind: "client" } as const;
  const given = split(args);
  const { words, on } = given;
  const of = (["simulate", "pool", "size"] as const).find((word) => word === words[0]) ?? "analyze";
  if (args.length === 0 || on.has("help") || on.has("h")) return { kind: "help", of } as const;
  if (on.has("version") || on.has("v") || on.has("V")) return { kind: "version" } as const;
  return commands[of](given);
}
