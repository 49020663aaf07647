import type { OptionSpec } from "./option_spec.ts";
import { type Options, optionNames, optionTable } from "./option_table.ts";
import type { Reader, Shape } from "./shape.ts";
import { boolean, depending, list, number, oneOf, orNull, text } from "./shape.ts";

export type { Options };
export type GroupingRule = NonNullable<Options["grouping"]>;
export type SampleKind = NonNullable<Options["sample"]>;
export type Family = NonNullable<Options["family"]>;

/** A way out, as a change of options: one click in the page, flags on the command line. */
export interface Remedy {
  /** An imperative phrase: "Read them as percentages". */
  label: string;
  /** null removes the option. */
  options: { [Name in keyof Options]?: Options[Name] | null };
}

export const choiceOf = <Name extends keyof Options>(name: Name) =>
  oneOf(...(optionTable[name].choices ?? [])) as Reader<NonNullable<Options[Name]>>;

function optionShape({ type, choices = [], repeatable }: OptionSpec): Shape {
  const plain = { text, column: text, number, integer: number, switch: boolean };
  const one = depending((value) =>
    type === "choice" || choices.includes(value as string) ? oneOf(...choices) : plain[type],
  );
  return repeatable ? depending((value) => (Array.isArray(value) ? list(one) : one)) : one;
}

export const optionFields = (wrap = (shape: Shape) => shape) =>
  Object.fromEntries(optionNames.map((name) => [`${name}?`, wrap(optionShape(optionTable[name]))]));

export const remedies = list({ label: text, options: optionFields(orNull) }) as Reader<Remedy[]>;
