import { number, text, type ValuesOf } from "./option_spec.ts";
import { optionTable } from "./option_table.ts";

export const poolOptionTable = {
  model: text("NAME", "The model to pool, where the reports hold several.", {
    default: "the first that they share",
  }),
  alpha: number("The pooled intervals are at 1 − X.", {
    range: optionTable.alpha.range,
    default: "that of the reports if they agree, or else 0.05",
  }),
};

export type PoolOptions = ValuesOf<typeof poolOptionTable>;
