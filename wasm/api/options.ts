import type { Options } from "./option_table.ts";

export type { Options };
export type GroupingRule = NonNullable<Options["grouping"]>;
export type SampleKind = NonNullable<Options["sample"]>;
export type Family = NonNullable<Options["family"]>;
export type Smooth = NonNullable<Options["smooth"]>;

/** A way out, as a change of options: one click in the page, flags on the command line. */
export interface Remedy {
  /** An imperative phrase: "Read them as percentages". */
  label: string;
  /** null removes the option. */
  options: { [Name in keyof Options]?: Options[Name] | null };
}
