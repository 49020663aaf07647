import { html, nothing } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { Family } from "../../wasm/api/options.ts";
import {
  asChoices,
  button,
  type Choice,
  fieldset,
  selectField,
  signButton,
  switchField,
} from "../controls/fields.ts";
import { findColumn, hasManyLevels, listOf } from "./choices.ts";
import { columnField, columnSelect, type TableForm } from "./form.ts";
import { outcomeChanges } from "./roles.ts";
import { statusFields } from "./study_fields.ts";

const families: Choice[] = [
  ["binary", "Two levels: event or not"],
  ["nominal", "Levels with no order"],
  ["ordinal", "Ordered: proportional odds"],
  ["adjacent", "Ordered: adjacent categories"],
];

/** The report has seen the whole file; the preview, only its head. */
function levelsOf({ options, report, preview, roles }: TableForm): string[] {
  if (hasManyLevels(options) && options.level) return listOf(options.level);
  const column = findColumn(preview, roles.outcome);
  const isCurrent = report && findColumn(preview, report.settings.outcome) === column;
  return isCurrent ? report.data.levels.map(({ level }) => level) : (column?.levels ?? []);
}

function eventField(form: TableForm, levels: string[]) {
  if (levels.length !== 2) return nothing;
  const used = form.report?.data.levels[1]?.level;
  const asked = levels.find((level) => level.toLowerCase() === form.options.event?.toLowerCase());
  const field = form.field("event", "The event is");
  // The report puts the event last; the switch must not change sides when it is pressed.
  const sides = levels.toSorted((one, other) => one.localeCompare(other, "en", { numeric: true }));
  return switchField({ ...field, value: asked ?? used ?? "" }, asChoices(sides));
}

function levelList(form: TableForm, levels: string[]) {
  const { options, roles, change, refusal } = form;
  const isOrdered = options.family !== "nominal";
  const takesProb = roles.way === "predictions";
  const prob = levels.map(
    (_, at) => (roles.prob.length === levels.length ? roles.prob[at] : "") ?? "",
  );
  const move = (from: number, to: number) => (event: Event) => {
    const moved = (list: string[]) => list.toSpliced(from, 1).toSpliced(to, 0, list[from] ?? "");
    change({ level: moved(levels), ...(takesProb && { prob: moved(prob) }) });
    // Moving a row in the document takes the focus off its button.
    const pressed = event.currentTarget as HTMLElement;
    requestAnimationFrame(() => pressed.focus());
  };
  const probOf = (level: string, at: number) =>
    columnSelect(form, {
      id: `level-prob-${at}`,
      label: `Predictions for ${level}`,
      value: prob[at] ?? "",
      // Until the reader has ordered the levels they stand by the alphabet, which must not be used.
      set: (column) =>
        change({ ...(!isOrdered && { level: levels }), prob: prob.with(at, column) }),
    });
  const row = (level: string, at: number) => html`<li>
    <span class="name">${level}</span>
    ${takesProb ? probOf(level, at) : nothing}
    ${signButton("up", `Move ${level} up`, move(at, at - 1), at > 0)}
    ${signButton("down", `Move ${level} down`, move(at, at + 1), at < levels.length - 1)}
  </li>`;
  const { label } = form.field("level", isOrdered ? "Levels, from lowest to highest" : "Levels");
  if (takesProb) form.field("prob", label);
  const needsAssent = refusal?.code === "level-order-needed";
  const list = html`<ol class="levels">${repeat(levels, (level) => level, row)}</ol>
    ${needsAssent ? button("This order is right", () => change({ level: levels }), "primary") : nothing}`;
  return fieldset(takesProb ? `${label}, and their predictions` : label, list);
}

function familyFields(form: TableForm, levels: string[]) {
  const { options, field, change, roles } = form;
  const set = (family: string) => {
    const isMany = family !== "binary";
    const keepsProb =
      roles.way !== "predictions" || (isMany && roles.prob.length === levels.length);
    change({
      family: isMany ? (family as Family) : null,
      event: null,
      ref: null,
      ...(!isMany && { level: null }),
      ...(!keepsProb && { prob: isMany ? levels.map(() => "") : null }),
    });
  };
  const reference = () =>
    field("ref", "Reference level", "The one that the others are compared with.");
  return html`${selectField({ ...field("family", "Kind of outcome"), value: options.family ?? "binary", set }, families)}
    ${hasManyLevels(options) ? levelList(form, levels) : nothing}
    ${options.family === "nominal" ? selectField({ ...reference(), value: options.ref ?? levels[0] ?? "" }, asChoices(levels)) : nothing}`;
}

export function outcomeFields(form: TableForm) {
  const { options, roles, field, change } = form;
  const isCount = options.trials !== undefined;
  const outcome = columnField(form, {
    ...field("outcome", "Outcome", isCount ? "The number of events in each row." : undefined),
    value: roles.outcome,
    set: (column) => change(outcomeChanges(column, roles)),
  });
  const statuses = findColumn(form.preview, roles.outcome)?.levels ?? [];
  if (options.time && !hasManyLevels(options) && (statuses.length > 2 || options.competing))
    return html`${outcome} ${statusFields(form)}`;
  const levels = isCount ? [] : levelsOf(form);
  const isMany = levels.length > 2 || hasManyLevels(options);
  if (isMany) return html`${outcome} ${familyFields(form, levels)}`;
  const fitsBeside = levels.length === 2 && levels.every((level) => level.length <= 5);
  return html`<div class=${fitsBeside ? "pairs" : "stack"}>${outcome} ${eventField(form, levels)}</div>`;
}
