import { checkOptions, checkRanges, refuseOption } from "./check_options.ts";
import { number, type ValuesOf } from "./option_spec.ts";
import { optionTable } from "./option_table.ts";

const width = (name: string, usual: string, most: number) =>
  number(`The width wanted for the interval of ${name}.`, {
    range: [0.001, most, `The width for ${name}`],
    default: usual,
  });

export const sizeOptionTable = {
  prevalence: number("The share of rows that are expected to be events, such as 0.1. Required.", {
    range: [0.0001, 0.9999, "The share of events"],
  }),
  auc: number("The AUC that is expected. Required.", { range: [0.51, 0.99, "The AUC"] }),
  oeWidth: width("O:E", "0.2", 2),
  slopeWidth: width("the slope", "0.2", 2),
  aucWidth: width("the AUC", "0.1", 0.5),
  alpha: number("The intervals are at 1 − X.", { range: optionTable.alpha.range, default: "0.05" }),
};

export type SizeOptions = ValuesOf<typeof sizeOptionTable>;

export type SizeMeasure = "oeRatio" | "slope" | "auc";
type ByMeasure = Record<SizeMeasure, number>;

/** The rows that an external validation needs. */
export interface SizeReport {
  schema: 1;
  kind: "size";
  settings: Required<SizeOptions> & { version: string };
  /** For each interval to have the width that is wanted. */
  rows: ByMeasure;
  /** The most of those, and the events among them. */
  n: number;
  events: number;
  /** Each interval's width at `n`; and at other sizes. */
  widths: ByMeasure;
  curve: (ByMeasure & { n: number })[];
  /** To paste into a protocol. */
  paragraph: string;
}

export function checkedSizeOptions(given: SizeOptions): SizeOptions {
  const options = checkRanges(sizeOptionTable, checkOptions<SizeOptions>(sizeOptionTable, given));
  if (options.prevalence === undefined || options.auc === undefined)
    refuseOption(
      "A plan needs both the share of events (prevalence) and the AUC (auc) that are expected.",
    );
  return options;
}
