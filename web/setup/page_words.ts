// The engine's refusals name options, as suits every door. The page names its fields.

import type { OptionTable } from "../../wasm/api/option_table.ts";
import type { Remedy } from "../../wasm/api/options.ts";
import type { RefusalDetail } from "../../wasm/api/refusal.ts";
import { type Adjustable, typedValues } from "../controls/option_fields.ts";
import { refusalView } from "./notices.ts";

const phrases = {
  "the nominal or ordinal family": "another “Kind of outcome”",
  "name the column of trials": "choose the “Trials” under “Counts and classes”",
  "Name the column that says": "Choose as the “Outcome” the column that says",
  "the events and the trials, if": "“Counts by group”, if",
};

const mentionOf = (name: string) =>
  new RegExp(String.raw`^The option "${name}"|^[^.(]* \(${name}\)(?= must)`);

function inPageWords<T>(
  refusal: RefusalDetail,
  table: OptionTable<T>,
  { options, inSight }: Adjustable<T>,
): RefusalDetail {
  const message = Object.entries(phrases).reduce(
    (text, pair) => text.replace(...pair),
    refusal.message,
  );
  const name = (Object.keys(table) as (keyof T & string)[]).find((one) =>
    mentionOf(one).test(message),
  );
  const label = name && inSight?.get(name);
  if (!name || !label) return { ...refusal, message };
  const typed = options[name];
  const readings = typeof typed === "string" ? typedValues(typed, table[name]) : [];
  if (readings.length < 2)
    return { ...refusal, message: message.replace(mentionOf(name), `“${label}”`) };
  return {
    ...refusal,
    message: `“${typed}” in “${label}” can be read in two ways. Which is meant?`,
    remedies: readings.map((value) => ({
      label: `Use ${[value].flat().join(" and ")}`,
      options: { [name]: value },
    })),
  };
}

/** The refusal of a set-up, with buttons that change it. */
export function fieldRefusalView<T>(
  refusal: RefusalDetail,
  table: OptionTable<T>,
  target: Adjustable<T>,
  more?: unknown,
) {
  const apply = ({ options }: Remedy) => target.change(options as Partial<T>);
  return refusalView(inPageWords(refusal, table, target), apply, more);
}
