import type { Options } from "../../wasm/api/options.ts";
import type { Preview } from "../../wasm/api/table.ts";
import { type Changes, findColumn, listOf } from "./choices.ts";
import { FormulaText } from "./formula_text.ts";
import { type Way, wayOf } from "./modes.ts";

/** The main roles as they stand: chosen, or else guessed. An unknown outcome is "". */
export interface Roles {
  way: Way;
  outcome: string;
  prob: string[];
  formulas: string[];
}

export function rolesOf(options: Options, { guess }: Preview): Roles {
  const way = wayOf(options);
  const formulas = listOf(options.formula);
  const inFormula = new FormulaText(formulas[0] ?? "").outcome;
  const guessesProb = way === "predictions" || way === "rates";
  return {
    way,
    outcome: inFormula ?? options.outcome ?? (way === "formula" ? "" : guess.outcome) ?? "",
    prob: listOf(options.prob ?? (guessesProb ? guess.prob : undefined)),
    formulas,
  };
}

/** A column with one of these jobs is a predictor only where a formula is made to name it. */
export const jobs = ["freq", "trials", "weight", "strata", "cluster", "imputation"] as const;

/** The predictors to which the changes give a job, and the formulas without them. */
export function promoted(options: Options, changes: Changes, preview: Preview) {
  const formulas =
    wayOf(options) === "formula" && !("formula" in changes) ? listOf(options.formula) : [];
  const uses = (text: string, column: string) => new FormulaText(text).uses(column);
  const columns = jobs
    .flatMap((job) => findColumn(preview, changes[job] ?? undefined)?.name ?? [])
    .filter((column) => formulas.some((text) => uses(text, column)));
  const lacking = (text: string, column: string) =>
    uses(text, column) ? new FormulaText(text).without(column) : text;
  return { columns, formula: formulas.map((text) => columns.reduce(lacking, text)) };
}

/** Another outcome has other levels, so what was said of the last one's goes. */
export function outcomeChanges(outcome: string, { way, formulas }: Roles): Changes {
  const levels = { event: null, competing: null, level: null, ref: null, family: null };
  if (formulas.length === 0) return { ...levels, outcome };
  const formula = formulas.map((text) => new FormulaText(text).withOutcome(outcome));
  return { ...levels, outcome: way === "formula" ? null : outcome, formula };
}
