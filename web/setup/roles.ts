import { optionNames, optionTable } from "../../wasm/api/option_table.ts";
import type { Options } from "../../wasm/api/options.ts";
import type { Preview } from "../../wasm/api/table.ts";
import { type Changes, listOf, type Mode, modeOf } from "./choices.ts";
import { FormulaText } from "./formula_text.ts";

/** The main roles as they stand: chosen, or else guessed. An unknown outcome is "". */
export interface Roles {
  mode: Mode;
  outcome: string;
  prob: string[];
  formulas: string[];
}

export function rolesOf(options: Options, { guess }: Preview): Roles {
  const mode = modeOf(options);
  const formulas = listOf(options.formula);
  const inFormula = new FormulaText(formulas[0] ?? "").outcome;
  return {
    mode,
    outcome: inFormula ?? options.outcome ?? (mode === "formula" ? "" : guess.outcome) ?? "",
    prob: mode === "predictions" ? listOf(options.prob ?? guess.prob) : [],
    formulas,
  };
}

function emptyFormula(outcome: string): string {
  return outcome ? new FormulaText("").withOutcome(outcome) : "~";
}

/** Goes over to another way of giving the model, and clears what belongs to the others. */
export function modeChanges(mode: Mode, { outcome }: Roles): Changes {
  const foreign = optionNames.filter((name) => optionTable[name].modes?.includes(mode) === false);
  const cleared = {
    ...Object.fromEntries(foreign.map((name) => [name, null])),
    outcome: outcome || null,
  };
  if (mode === "formula") return { ...cleared, outcome: null, formula: [emptyFormula(outcome)] };
  return mode === "table" ? { ...cleared, expected: "" } : { ...cleared, prob: null, scale: null };
}

/** Another outcome has other levels, so what was said of the last one's goes. */
export function outcomeChanges(outcome: string, { formulas }: Roles): Changes {
  const levels = { event: null, level: null, ref: null, family: null };
  if (formulas.length === 0) return { ...levels, outcome };
  const formula = formulas.map((text) => new FormulaText(text).withOutcome(outcome));
  return { ...levels, outcome: null, formula };
}
