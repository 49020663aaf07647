import { didYouMean } from "./did_you_mean.ts";
import type { OptionSpec } from "./option_spec.ts";
import { flagOf, type OptionTable } from "./option_table.ts";
import { refuse } from "./refusal.ts";

/** How a door writes an option's API name in a message. */
type Spelling = (name: string) => string;

type Value = string | number | boolean;

const inQuotes = (value: unknown) => {
  const text = typeof value === "string" ? JSON.stringify(value) : describe(value);
  return text.length > 62 ? `${text.slice(0, 60)}…"` : text;
};

function describe(value: unknown): string {
  if (Array.isArray(value)) return "a list";
  return value !== null && ["object", "function"].includes(typeof value)
    ? "an object"
    : String(value);
}

export function refuseOption(message: string): never {
  refuse("bad-option", message);
}

function refuseUnknown(spelt: string, hint: string): never {
  refuseOption(`There is no option ${spelt}.${hint}`);
}

function wanted({ type, choices = [] }: OptionSpec): string {
  const kinds = {
    text: ["text"],
    column: ["a column's heading or number"],
    number: ["a number"],
    integer: ["a whole number"],
    choice: [],
    switch: ["true", "false"],
  };
  const all = [...kinds[type], ...choices];
  return all.length > 1 ? `${all.slice(0, -1).join(", ")} or ${all.at(-1)}` : all.join("");
}

function checkValue(spec: OptionSpec, value: unknown, label: string): Value {
  if (spec.type === "switch" && typeof value === "boolean") return value;
  if (typeof value === "string" && spec.choices?.includes(value)) return value;
  if (spec.type === "number" && Number.isFinite(value)) return value as number;
  if (spec.type === "integer" && Number.isSafeInteger(value)) return value as number;
  const isText = spec.type === "text" || spec.type === "column";
  if (isText && ["string", "number", "boolean"].includes(typeof value)) return String(value);
  const hint = typeof value === "string" ? didYouMean(value, spec.choices ?? [], String) : "";
  refuseOption(`The option ${label} takes ${wanted(spec)}, not ${inQuotes(value)}.${hint}`);
}

/**
 * Refuses unknown names and values of the wrong type. In what it returns, repeatable options are
 * arrays, and options that were null, undefined or empty lists are absent.
 */
export function checkOptions<T>(
  table: OptionTable<T>,
  options: unknown,
  spell: Spelling = inQuotes,
): T {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    refuseOption(`The options must be an object, not ${inQuotes(options)}.`);
  }
  const checked: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(table, name)) {
      refuseUnknown(spell(name.slice(0, 60)), didYouMean(name, Object.keys(table), spell));
    }
    const spec = table[name as keyof T];
    const values = [value ?? []].flat().map((one) => checkValue(spec, one, spell(name)));
    if (values.length > 1 && !spec.repeatable) {
      refuseOption(`The option ${spell(name)} takes one value, but was given ${values.length}.`);
    }
    if (values.length > 0) checked[name] = spec.repeatable ? values : values[0];
  }
  return checked as T;
}

const shown = (value: number) =>
  Number.isSafeInteger(value) ? value.toLocaleString("en") : String(value);

/** Apart from `checkOptions`, so that a set-up with a value out of range can still be shown. */
export function checkRanges<T extends object>(table: OptionTable<T>, options: T): T {
  for (const [name, value] of Object.entries(options)) {
    const { range } = table[name as keyof T];
    for (const one of [value].flat()) {
      if (!range || typeof one !== "number" || (one >= range[0] && one <= range[1])) continue;
      const bound =
        one < range[0] ? `at least ${shown(range[0])}` : `within the limit of ${shown(range[1])}`;
      refuseOption(`${range[2]} (${name}) must be ${bound}, not ${shown(one)}.`);
    }
  }
  return options;
}

const decimalNumber = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

function fromText({ type, choices }: OptionSpec, text: string): Value {
  if (type === "text" || type === "column") return text;
  const word = text.trim().toLowerCase();
  if (choices?.includes(word)) return word;
  if (type === "switch") return word === "false" ? false : ["", "true"].includes(word) || text;
  return type !== "choice" && decimalNumber.test(word) ? Number(word) : text;
}

/**
 * Checked options from [flag, text] pairs: flags, attributes or a link's parameters. `switches` are
 * the door's other names, which a misspelling may have meant.
 */
export function parseOptions<T>(
  table: OptionTable<T>,
  pairs: Iterable<readonly [string, string]>,
  spellFlag: Spelling = inQuotes,
  switches: readonly string[] = [],
): T {
  const names = Object.keys(table);
  const spell = (name: string) => spellFlag(flagOf(name));
  const values: Record<string, Value[]> = {};
  for (const [flag, text] of pairs) {
    const name = names.find((known) => flagOf(known) === flag);
    if (name === undefined) {
      const hint = didYouMean(flag, [...names, ...switches], spell);
      refuseUnknown(spellFlag(flag.slice(0, 60)), hint);
    }
    values[name] = [...(values[name] ?? []), fromText(table[name as keyof T], text)];
  }
  return checkOptions(table, values, spell);
}
