import { didYouMean } from "../../wasm/api/did_you_mean.ts";
import { flagOf, optionNames, optionTable } from "../../wasm/api/option_table.ts";
import type { Options } from "../../wasm/api/options.ts";
import type { RefusalDetail } from "../../wasm/api/refusal.ts";
import { type SizeOptions, sizeOptionTable } from "../../wasm/api/size.ts";
import { valueFrom } from "../controls/option_fields.ts";
import { examples } from "../examples/examples.ts";
import { sectionNames } from "../report/sections.ts";
import { type Changes, changed } from "../setup/choices.ts";

/** The attributes that are not options of the analysis, with the words that each takes. */
export const displayAttributes: Record<string, readonly string[]> = {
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

export function changesFrom(element: Attributed, names: (keyof Options)[]): Changes {
  const entries = names.map((name) => {
    const given = element.getAttribute(flagOf(name));
    // As in HTML, a switch is on by being there.
    const text = given === "" && optionTable[name].type === "switch" ? "true" : (given ?? "");
    const list = optionTable[name].repeatable && listFrom(text);
    return [name, list || valueFrom(optionTable, name, text)];
  });
  return Object.fromEntries(entries);
}

export const optionsOn = (element: Attributed) =>
  changed<Options>({}, changesFrom(element, optionNames));

const sizeNames = Object.keys(sizeOptionTable) as (keyof SizeOptions)[];

/** Those that only a plan has. */
export const planAttributes = sizeNames.filter((name) => name !== "alpha").map(flagOf);

/** The plan that the attributes describe, if they do. */
export function planOn(element: Attributed): SizeOptions | undefined {
  if (!planAttributes.some((name) => element.getAttribute(name))) return undefined;
  const entries = sizeNames.map((name) => [
    name,
    valueFrom<SizeOptions>(sizeOptionTable, name, element.getAttribute(flagOf(name)) ?? ""),
  ]);
  return changed<SizeOptions>({}, Object.fromEntries(entries));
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
  for (const [attribute, known] of Object.entries({
    ...displayAttributes,
    "src-base": ["page", "script"],
  })) {
    const value = wordsOf(element, attribute).find((word) => !known.includes(word));
    if (value === undefined) continue;
    const hint = didYouMean(value, known, String) || ` It takes ${known.join(", ")}.`;
    const message = `The attribute "${attribute}" does not take "${value}".${hint}`;
    return { code: "bad-option", message, value, remedies: [] };
  }
  return undefined;
}
