/** The ways of giving a model, between which the page's set-up switches. */
export type Mode = "predictions" | "equation" | "formula" | "table";

export interface Details {
  /** The least and the most, and the words that begin a refusal. */
  range?: readonly [least: number, most: number, meaning: string];
  /** In words. The core holds the value. */
  default?: string;
  /** Where it applies, if not everywhere. */
  modes?: readonly Mode[];
  /** It is the number of runs of the core's job of the same name, which workers can share. */
  isJob?: true;
}

/** An option as every door sees it. Its flag and its attribute are `flagOf` its API name. */
export interface OptionSpec extends Details {
  /** What it takes besides its `choices`. */
  type: "text" | "column" | "number" | "integer" | "choice" | "switch";
  choices?: readonly string[];
  repeatable?: true;
  /** Stands for the value in help, unless the choices do. */
  placeholder?: string;
  help: string;
}

interface Types {
  text: string;
  column: string;
  number: number;
  integer: number;
  choice: never;
  switch: boolean;
}

type OneValue<Spec> =
  | (Spec extends { type: infer Type extends keyof Types } ? Types[Type] : never)
  | (Spec extends { choices: readonly (infer Choice)[] } ? Choice : never);

/** The options that a table of specs describes. */
export type ValuesOf<Table> = {
  -readonly [Name in keyof Table]?: Table[Name] extends { repeatable: true }
    ? OneValue<Table[Name]> | OneValue<Table[Name]>[]
    : OneValue<Table[Name]>;
};

export type Spec<Type extends OptionSpec["type"]> = Details & {
  type: Type;
  placeholder?: string;
  help: string;
};

const ofType =
  <Type extends OptionSpec["type"]>(type: Type, placeholder?: string) =>
  (help: string, details?: Details): Spec<Type> => ({ type, placeholder, help, ...details });

export const column = ofType("column", "COL");
export const number = ofType("number", "X");
export const integer = ofType("integer", "N");
/** On or off: a flag or an attribute needs no value. */
export const toggle = ofType("switch");
export const text = (placeholder: string, help: string, details?: Details) =>
  ofType("text", placeholder)(help, details);

export function choice<const Choice extends string>(
  choices: Choice[],
  help: string,
  details?: Details,
): Spec<"choice"> & { choices: Choice[] } {
  return { type: "choice", choices, help, ...details };
}

export const repeatable = <One>(spec: One): One & { repeatable: true } => ({
  ...spec,
  repeatable: true,
});
