import { didYouMean } from "../../wasm/api/did_you_mean.ts";
import { flagOf, type OptionTable, optionNames, optionTable } from "../../wasm/api/option_table.ts";
import type { Options } from "../../wasm/api/options.ts";
import type { RefusalDetail } from "../../wasm/api/refusal.ts";
import { type SizeOptions, sizeOptionTable } from "../../wasm/api/size.ts";
import { type ChangesTo, valueFrom } from "../controls/option_fields.ts";
import { examples } from "../examples/examples.ts";
import { sectionNames } from "../report/sections.ts";
import { changed } from "../setup/choices.ts";

/** The attributes that are not options of the analysis, with the words that each takes. */
const displayAttributes: Record<string, readonly string[]> = {
  example: examples.map(({ name }) => name),
  sections: ["setup", ...sectionNames, "pooled", "sites"],
  theme: ["auto", "light", "dark"],
  layout: ["full", "compact"],
};

/** Headings and formulas can hold any separator, so several values are written as a JSON array. */
function listFrom(text: string): unknown[] | undefined {
  try {
    const list = JSON.parse(text);
    return Array.isArray(list) ? list.map(String) : undefined;
  } catch {
    return undefined;
  }
}

type Attributed = Pick<Element, "getAttribute">;

/** What the attributes say of these options: null, where one is absent. */
export function changesFrom<T>(
  element: Attributed,
  table: OptionTable<T>,
  names = Object.keys(table) as (keyof T & string)[],
): ChangesTo<T> {
  const entries = names.map((name) => {
    const given = element.getAttribute(flagOf(name));
    // As in HTML, a switch is on by being there.
    const text = given === "" && table[name].type === "switch" ? "true" : (given ?? "");
    const list = table[name].repeatable && listFrom(text);
    return [name, list || valueFrom(table, name, text)];
  });
  return Object.fromEntries(entries);
}

export const optionsOn = (element: Attributed) =>
  changed<Options>({}, changesFrom(element, optionTable));

/** Those that only a plan has. */
const planAttributes = Object.keys(sizeOptionTable)
  .filter((name) => name !== "alpha")
  .map(flagOf);

/** All that a link can set. A table's address is not among them. */
export const linkedAttributes = [
  ...optionNames.map(flagOf),
  ...Object.keys(displayAttributes),
  ...planAttributes,
];

/** The plan that the attributes describe, if they do. */
export function planOn(element: Attributed): SizeOptions | undefined {
  if (!planAttributes.some((name) => element.getAttribute(name))) return undefined;
  return changed({}, changesFrom<SizeOptions>(element, sizeOptionTable));
}

export const wordsOf = (element: Element, attribute: string): string[] =>
  element.getAttribute(attribute)?.match(/[^\s,]+/g) ?? [];

export function displayFault(element: Element): RefusalDetail | undefined {
  const table = ["src", "example", "statistic"].find((name) => element.hasAttribute(name));
  if (table && element.hasAttribute("report")) {
    const message = `A saved report is shown as it was, so "report" does not go with "${table}".`;
    return { code: "conflicting-options", message, remedies: [] };
  }
  if (table && planOn(element)) {
    const message = `A plan, from "prevalence" and "auc", is for a study with no data yet, so it does not go with "${table}".`;
    return { code: "conflicting-options", message, remedies: [] };
  }
  const worded = { ...displayAttributes, "src-base": ["page", "script"] };
  for (const [attribute, known] of Object.entries(worded)) {
    const value = wordsOf(element, attribute).find((word) => !known.includes(word));
    if (value === undefined) continue;
    const hint = didYouMean(value, known, String) || ` It takes ${known.join(", ")}.`;
    const message = `The attribute "${attribute}" does not take "${value}".${hint}`;
    return { code: "bad-option", message, value, remedies: [] };
  }
  return undefined;
}
