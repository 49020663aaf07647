import { parseOptions } from "../../wasm/api/check_options.ts";
import type { OptionSpec } from "../../wasm/api/option_spec.ts";
import { flagOf, type OptionTable } from "../../wasm/api/option_table.ts";
import type { Field } from "./fields.ts";
import { listReadingsOf, readingsOf } from "./typed_number.ts";

/** null removes an option. */
export type ChangesTo<T> = { [Name in keyof T]?: T[Name] | null };

/** Something with options that the reader can change. */
export interface Adjustable<T> {
  options: T;
  change(changes: ChangesTo<T>): void;
  /** Filled in as the fields are made: the options that have one, with its label. */
  inSight?: Map<keyof T, string>;
}

/** Text that is no value of the option passes through, for the engine to refuse in its words. */
export function valueFrom<T>(table: OptionTable<T>, name: keyof T & string, text: string): unknown {
  if (text === "" || (text.trim() === "" && table[name].type !== "text")) return null;
  try {
    return parseOptions(table, [[flagOf(name), text]])[name];
  } catch {
    return text;
  }
}

export const typedValues = (text: string, spec: OptionSpec): (number | number[])[] =>
  spec.repeatable ? listReadingsOf(text, spec) : readingsOf(text, spec);

/** Makes the fields that show and set the target's options. */
export function fieldsFor<T>(table: OptionTable<T>, target: Adjustable<T>) {
  return (name: keyof T & string, label: string, hint?: string): Field => {
    target.inSight?.set(name, label);
    return {
      id: `option-${name}`,
      label,
      hint,
      value: [target.options[name] ?? []].flat().join("; "),
      set(text) {
        const [only, other] = typedValues(text, table[name]);
        const value = other === undefined ? only : text;
        target.change({ [name]: value ?? valueFrom(table, name, text) } as Partial<T>);
      },
    };
  };
}
