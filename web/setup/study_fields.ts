// The fields for follow-up times, a design, other columns and periods.
import { html, nothing } from "lit";
import type { Options, Remedy } from "../../wasm/api/options.ts";
import type { Preview } from "../../wasm/api/table.ts";
import { horizonWords } from "../../wasm/words/horizon.ts";
import { selectField, textField, tickField } from "../controls/fields.ts";
import { findColumn, listOf } from "./choices.ts";
import { optionalColumnField, type TableForm } from "./form.ts";

/** The horizons that papers use, in each unit. */
const usualHorizons: Record<string, number[]> = {
  days: [30, 90, 365, 730, 1826, 3652],
  months: [6, 12, 24, 36, 60, 120],
  years: [1, 2, 3, 5, 10],
};

/** The longest few that the first rows reach. */
export function horizonOffers({ time = "" }: Options, preview: Preview): Remedy[] {
  const longest = findColumn(preview, time)?.range?.[1] ?? 0;
  const named = Object.keys(usualHorizons).find((unit) =>
    time.toLowerCase().includes(unit.slice(0, -1)),
  );
  const unit = named ?? (longest < 30 ? "years" : longest < 300 ? "months" : "days");
  return (usualHorizons[unit] ?? [])
    .filter((horizon) => horizon <= longest)
    .slice(-4)
    .map((horizon) => ({ label: `Risk ${horizonWords(horizon, named)}`, options: { horizon } }));
}

/** A tick for each of some values, which together are a repeatable option. */
function ticks(form: TableForm, name: "across" | "competing", legend: string, values: string[]) {
  const chosen = listOf(form.options[name]);
  const tick = (value: string, at: number) =>
    tickField({ id: `option-${name}-${at}`, label: value }, chosen.includes(value), (isOn) => {
      const all = isOn ? [...chosen, value] : chosen.filter((one) => one !== value);
      form.change({ [name]: all.length > 0 ? all : null });
    });
  return html`<fieldset class="field">
    <legend>${legend}</legend>
    ${[...new Set([...values, ...chosen])].map(tick)}
  </fieldset>`;
}

export function timeField(form: TableForm) {
  const field = form.field(
    "time",
    "Follow-up time",
    "If some were followed for less time than the risks cover.",
  );
  const set = (time: string) =>
    form.change(time ? { time } : { time: null, horizon: null, competing: null, censoring: null });
  return optionalColumnField(form, { ...field, set });
}

/** In sight beside the outcome, once there is a follow-up time. */
export function horizonFields(form: TableForm) {
  const { options, field, preview, roles, report } = form;
  if ([options.time, options.horizon, options.competing, options.censoring].every((one) => !one))
    return nothing;
  const levels = findColumn(preview, roles.outcome)?.levels ?? [];
  const others = levels.filter((level) => level !== (options.event ?? report?.settings.event));
  return html`${textField(field("horizon", "Risk by", `The time that the risks cover, in the unit of ${options.time ?? "the follow-up"}.`), "such as 5")}
    ${levels.length > 2 || options.competing ? ticks(form, "competing", "Competing events", others) : nothing}
    ${selectField(field("censoring", "Censoring curves"), [
      ["", "As the data suggest"],
      ["common", "One for all"],
      ["groups", "One for each group of risk"],
    ])}`;
}

/** A file of an outcome and its predictions has nothing to search. */
export function searchFields(form: TableForm) {
  const { options, field, change, preview, roles } = form;
  const across = listOf(options.across);
  const isSet = options.across || options.over || options.dateOrder;
  const takesCorrelation = options.correlation || (options.trials && roles.way !== "formula");
  if (preview.columns.length <= 2 && !isSet && !takesCorrelation) return nothing;
  const all = {
    id: "option-across",
    label: "Search all other columns",
    hint: "For kinds of person whose risks are wrong. Only columns known when the risk was predicted should count.",
  };
  return html`${tickField(all, across.includes("all"), (isOn) => change({ across: isOn ? ["all"] : null }))}
    ${across.length > 0 && !across.includes("all") ? ticks(form, "across", "Search these columns", []) : nothing}
    ${optionalColumnField(form, field("over", "Check over", "A date or a number, to see whether the risks have drifted."))}
    ${
      options.dateOrder
        ? selectField(field("dateOrder", "Order of dates"), [
            ["", "As the dates show"],
            ["dmy", "Day first"],
            ["mdy", "Month first"],
          ])
        : nothing
    }
    ${takesCorrelation ? textField(field("correlation", "Asset correlation", "For defaults that move together with the economy, such as 0.12."), "independent") : nothing}`;
}
