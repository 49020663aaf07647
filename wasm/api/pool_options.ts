import { text } from "./option_spec.ts";
import { type OptionTable, optionTable } from "./option_table.ts";
import type { PoolOptions } from "./pooling.ts";

export const poolOptionTable: OptionTable<PoolOptions> = {
  model: text("NAME", "The model to pool, where the reports hold several.", {
    default: "the first that they share",
  }),
  alpha: {
    ...optionTable.alpha,
    help: "The pooled intervals are at 1 − X.",
    default: "that of the reports if they agree, or else 0.05",
  },
};
