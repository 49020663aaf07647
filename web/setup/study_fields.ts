// The fields for follow-up times, a design, other columns and periods.
import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { Options, Remedy } from "../../wasm/api/options.ts";
import type { Preview } from "../../wasm/api/table.ts";
import { horizonWords } from "../../wasm/words/facts.ts";
import type { Choice } from "../controls/fields.ts";
import { asChoices, fieldset, selectField, textField, tickField } from "../controls/fields.ts";
import { findColumn, hasManyLevels, listOf } from "./choices.ts";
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

const mostTicks = 200;

/** A tick for each of some values, which together are a repeatable option. */
function ticks(
  name: "across" | "competing",
  legend: string,
  values: string[],
  chosen: string[],
  set: (all: string[] | null) => void,
) {
  const tick = (value: string) => {
    const isOn = chosen.includes(value);
    const all = isOn ? chosen.filter((one) => one !== value) : [...chosen, value];
    return html`<label class="tick">
      <input type="checkbox" name=${name} value=${value} aria-label=${name === "across" ? `Search ${value}` : nothing}
        .checked=${live(isOn)} @change=${() => set(all.length > 0 ? all : null)} />
      <span class="name">${value}</span>
    </label>`;
  };
  const offered = [...new Set([...values.slice(0, mostTicks), ...chosen])];
  return fieldset(legend, html`<div class="ticks">${offered.map(tick)}</div>`);
}

const dateOrders: Choice[] = [
  ["", "As the dates show"],
  ["dmy", "Day first"],
  ["mdy", "Month first"],
];

const censorings: Choice[] = [
  ["", "As the data suggest"],
  ["common", "One for all"],
  ["groups", "One for each group of risk"],
];

export function timeFields(form: TableForm) {
  const hint = "If some were followed for less time than the risks cover.";
  const set = (time: string) =>
    form.change(time ? { time } : { time: null, horizon: null, competing: null, censoring: null });
  const field = { ...form.field("time", "Follow-up time", hint), set };
  const written = { ...field, id: "time-text", label: "The time, written out" };
  return html`${optionalColumnField(form, field)}
    ${textField({ ...written, hint: "One date less another gives days." }, "such as end - start")}
    ${form.options.time ? selectField(form.field("censoring", "Censoring curves"), censorings) : nothing}`;
}

/** With follow-up times, the outcome's levels are the event, censoring, and any that compete. */
export function statusFields({ options, field, change, preview, roles, report }: TableForm) {
  const competing = listOf(options.competing);
  const levels = findColumn(preview, roles.outcome)?.levels ?? [];
  const asked = options.event ?? report?.settings.event ?? "";
  const event = levels.find((level) => level.toLowerCase() === asked.toLowerCase()) ?? asked;
  // The two change places, so that the last event is not taken for censoring.
  const set = (chosen: string) => {
    const others = competing.map((one) => (one === chosen ? event : one)).filter(Boolean);
    change({ event: chosen, competing: others.length > 0 ? others : null });
  };
  const others = levels.filter((level) => level !== event);
  return html`${selectField({ ...field("event", "The event is"), value: event, set }, asChoices(levels))}
    ${ticks("competing", field("competing", "Competing events").label, others, competing, (all) => change({ competing: all }))}`;
}

/** In sight beside the predictions, once there is a follow-up time. */
export function horizonField({ options, field }: TableForm) {
  if ((options.time ?? options.horizon) === undefined) return nothing;
  const hint = `The time that the risks cover, in the unit of “${options.time ?? "Follow-up time"}”.`;
  return textField(field("horizon", "Horizon", hint), "such as 5");
}

function acrossFields({ options, field, change, preview, roles, columns }: TableForm) {
  const chosen = listOf(options.across);
  const named = chosen.filter((one) => one !== "all");
  const hint =
    "For kinds of person whose risks are wrong. Only columns known when the risk was predicted should count.";
  const set = (across: string[] | null) => change({ across, ...(across && { search: null }) });
  const taken = [roles.outcome, ...roles.prob, options.trials, options.expected, options.time].map(
    (name) => findColumn(preview, name),
  );
  const free = columns.filter((_, at) => !taken.includes(preview.columns[at])).map(([one]) => one);
  const isAll = chosen.includes("all");
  return html`${tickField(field("across", "Search all other columns", hint), isAll, (isOn) => set(isOn ? ["all"] : null))}
    ${isAll && named.length === 0 ? nothing : ticks("across", "Or only these", free, named, set)}`;
}

/** A file of an outcome and its predictions has nothing to search. */
export function searchFields(form: TableForm) {
  const { options, field, change, preview, roles } = form;
  const isSet = options.across || options.over || options.dateOrder;
  const takesCorrelation =
    options.correlation !== undefined || (options.trials && roles.way !== "formula");
  const hasOthers = preview.columns.length > 2 && !hasManyLevels(options);
  if (!hasOthers && !isSet && !takesCorrelation) return nothing;
  const over = field("over", "Check over", "A date or a number, to see if the risks have drifted.");
  const setOver = (column: string) => change({ over: column || null, dateOrder: null });
  return html`${acrossFields(form)} ${optionalColumnField(form, { ...over, set: setOver })}
    ${options.dateOrder ? selectField(field("dateOrder", "Order of dates"), dateOrders) : nothing}
    ${takesCorrelation ? textField(field("correlation", "Asset correlation", "For defaults that move together with the economy, such as 0.12."), "independent") : nothing}`;
}
