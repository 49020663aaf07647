import type { Mode } from "../../wasm/api/option_spec.ts";
import { optionNames, optionTable } from "../../wasm/api/option_table.ts";
import type { Options } from "../../wasm/api/options.ts";
import { changed, ofReading, without } from "./choices.ts";
import { FormulaText } from "./formula_text.ts";

/** The ways of giving a model, each with the mode under which the set-up offers it. */
const modes = {
  predictions: "predictions",
  equation: "equation",
  score: "equation",
  formula: "formula",
  rates: "table",
  table: "table",
} as const satisfies Record<string, Mode>;

export type Way = keyof typeof modes;

export const modeOf = (way: Way): Mode => modes[way];

/** A formula beside supplied predictions is a second model, and leaves the way as it was. */
export function wayOf({ equation, risks, formula, prob, expected, trials, groupBy }: Options): Way {
  if (equation !== undefined) return "equation";
  if (risks !== undefined) return "score";
  if (formula !== undefined && prob === undefined) return "formula";
  if (expected !== undefined) return "table";
  return trials !== undefined && groupBy !== undefined ? "rates" : "predictions";
}

/** These say what the table holds, whatever is done with it. */
const ofTheTable = [...ofReading, "where", "missing", "notMissing"] as const;

/** These describe one model, and mean nothing for another. */
const ofTheModel = [
  ...["prob", "scale", "equation", "risks", "formula", "firth", "validate", "expected"],
  ...["sample", "groupBy", "df", "dfReduce"],
] as (keyof Options)[];

/** The set-up with which a way starts: what still applies of the last, and blanks for the rest. */
export function firstOptions(way: Way, last: Options, outcome: string): Options {
  const mode = way === "rates" ? "predictions" : modeOf(way);
  const foreign = optionNames.filter((name) => optionTable[name].modes?.includes(mode) === false);
  const kept = changed(without(last, [...ofTheModel, ...foreign]), { outcome: outcome || null });
  const binary = without(kept, ["family", "level", "ref"]);
  const counts = { ...without(binary, ["event"]), trials: last.trials ?? "" };
  const { sample } = last;
  const starts: Record<Way, Options> = {
    predictions: kept,
    equation: { ...binary, equation: [""] },
    score: { ...binary, prob: [""], risks: "none" },
    formula: {
      ...without(kept, ["outcome"]),
      formula: [outcome ? new FormulaText("").withOutcome(outcome) : "~"],
    },
    rates: { ...without(counts, ["grouping", "binEps"]), groupBy: "", sample },
    table: { ...counts, expected: "", sample },
  };
  return changed(starts[way], {});
}

/** The choices made in each way, kept while another is tried. */
export class Shelf {
  /** The way left last comes last. */
  readonly #kept = new Map<Way, Options>();

  put(options: Options): void {
    this.#kept.delete(wayOf(options));
    this.#kept.set(wayOf(options), options);
  }

  /** The way's choices, for the table as `current` reads it. */
  take(way: Way, current: Options): Options | undefined {
    const kept = this.#kept.get(way);
    const table = Object.fromEntries(ofTheTable.map((name) => [name, current[name]]));
    return kept && changed(kept, table);
  }

  /** The way of this mode that was left last, or else its first. */
  wayIn(mode: Mode): Way {
    const ways = [...[...this.#kept.keys()].reverse(), ...(Object.keys(modes) as Way[])];
    return ways.find((way) => modeOf(way) === mode) ?? "predictions";
  }
}
