import type { Options, Remedy } from "../../wasm/api/options.ts";
import { refusal } from "../../wasm/api/refusal.ts";
import { listed } from "../../wasm/words/format.ts";
import { hasManyLevels, listOf } from "./choices.ts";
import { wayOf } from "./modes.ts";
import { unfinishedScores } from "./risks_text.ts";

function ask(message: string, ...remedies: Remedy[]): never {
  throw refusal("incomplete", message, remedies);
}

/** Asks for the next step, where the set-up has a blank that cannot be guessed. */
export function checkComplete(options: Options, hasTable: boolean): void {
  if (!hasTable && (options.statistic === undefined || options.n === undefined)) {
    ask(
      "Type the Hosmer–Lemeshow statistic and the number of observations behind it. These two " +
        "tell whether a large study's misfit is big enough to matter.",
      {
        label: "Try the figures of Nattino et al. (2020)",
        options: { statistic: 25.35, n: 315_828, groups: null, sample: "development" },
      },
    );
  }

  const formulas = listOf(options.formula).map((formula) => formula.trim());
  if (formulas.some((formula) => formula === "" || (formula.startsWith("~") && !options.outcome))) {
    ask("Choose the outcome, the column that says what happened. Then tick the predictors.");
  }
  if (formulas.some((formula) => formula.endsWith("~"))) {
    ask("Tick the predictors of the model, or type its formula. It is fitted as you go.");
  }
  const way = wayOf(options);
  if (way === "equation" && listOf(options.equation).every((text) => text.trim() === "")) {
    ask(
      "Type or paste the equation as the paper prints it. It is worked out for each row, and never refitted.",
    );
  }
  if (way === "score" && !listOf(options.prob)[0]) ask("Choose the column that holds the score.");
  const waiting = unfinishedScores(options.risks ?? "");
  if (waiting.length > 0) ask(`Type the published risk for a score of ${listed(waiting)}.`);
  if (way === "rates" && !options.trials) {
    ask("Choose the columns that hold each group's size, observed events and predicted risk.");
  }
  if (way === "table" && !(options.trials && options.expected)) {
    ask("Choose the columns that hold each group's size, observed events and expected events.");
  }
  if (way === "predictions" && hasManyLevels(options) && listOf(options.prob).includes("")) {
    ask("Choose the column of predicted probabilities for each level.");
  }
}
