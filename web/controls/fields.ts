import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { typed } from "./typed.ts";

export type Choice = readonly [value: string, label: string];

export interface Field {
  /** Unique within the element. */
  id: string;
  label: string;
  /** One line for a reader who is no statistician. */
  hint?: string;
  value: string;
  set(value: string): void;
}

/** A control alone, whose label is only for screen readers. */
type BareField = Omit<Field, "id"> & { id?: string };

export const asChoices = (values: string[]) => values.map((value): Choice => [value, value]);

const hintView = ({ id, hint }: Pick<Field, "id" | "hint">) =>
  hint ? html`<p class="hint" id="${id}-hint">${hint}</p>` : nothing;
const hintOf = ({ id, hint }: Pick<BareField, "id" | "hint">) => (hint ? `${id}-hint` : nothing);

const labelled = (field: Field, control: unknown) =>
  html`<div class="field"><label for=${field.id}>${field.label}</label>${control}${hintView(field)}</div>`;

export const fieldset = (legend: string, body: unknown) =>
  html`<fieldset class="field"><legend>${legend}</legend>${body}</fieldset>`;

export function button(label: string, act: () => void, kind = "") {
  return html`<button type="button" class=${kind} @click=${() => act()}>${label}</button>`;
}

const signs = {
  up: "M8 13V3M4 7l4-4 4 4",
  down: "M8 3v10M4 9l4 4 4-4",
  remove: "M4 4l8 8M12 4l-8 8",
};

/** A button whose face is a sign, so that its name must be given apart. */
export function signButton(
  sign: keyof typeof signs,
  name: string,
  act: (event: Event) => void,
  enabled = true,
) {
  return html`<button type="button" class="sign" aria-label=${name} title=${name} aria-disabled=${!enabled}
    @click=${(event: Event) => enabled && act(event)}>
    <svg viewBox="0 0 16 16" aria-hidden="true"><path d=${signs[sign]} /></svg>
  </button>`;
}

/** A value that is not among the choices is added to them, so that the list shows what is set. */
function selectView(field: BareField, choices: readonly Choice[], name?: string) {
  const { id, value, set } = field;
  const all = choices.some(([one]) => one === value)
    ? choices
    : [[value, value || "Choose…"], ...choices];
  return html`<select id=${id ?? nothing} aria-label=${name ?? nothing} aria-describedby=${hintOf(field)}
    @change=${(event: Event) => set((event.target as HTMLSelectElement).value)}>
    ${all.map(([one, label]) => html`<option value=${one} .selected=${live(one === value)}>${label}</option>`)}
  </select>`;
}

export const selectField = (field: Field, choices: readonly Choice[]) =>
  labelled(field, selectView(field, choices));

export const bareSelect = (field: BareField, choices: readonly Choice[]) =>
  selectView(field, choices, field.label);

function textView(field: BareField, placeholder: string, name?: string) {
  return html`<input id=${field.id ?? nothing} type="text" placeholder=${placeholder || nothing} autocomplete="off" autocapitalize="off" spellcheck="false"
    aria-label=${name ?? nothing} aria-describedby=${hintOf(field)} ${typed(field.value, field.set)} />`;
}

export const textField = (field: Field, placeholder = "") =>
  labelled(field, textView(field, placeholder));

export const bareText = (field: BareField, placeholder = "") =>
  textView(field, placeholder, field.label);

export function tickField(
  field: Omit<Field, "value" | "set">,
  isOn: boolean,
  set: (isOn: boolean) => void,
) {
  return html`<div class="field">
    <label class="tick">
      <input id=${field.id} type="checkbox" .checked=${live(isOn)} aria-describedby=${hintOf(field)} @change=${() => set(!isOn)} />
      ${field.label}
    </label>
    ${hintView(field)}
  </div>`;
}

/** A few choices side by side. With a value that is none of them, none is marked. */
export function switchField(field: Field, choices: readonly Choice[]) {
  const { id, label, value, set } = field;
  return html`<fieldset class="field" aria-describedby=${hintOf(field)}>
    <legend>${label}</legend>
    <div class="switch">
      ${choices.map(
        ([one, words]) => html`<label>
          <input type="radio" name=${id} .checked=${live(one === value)} @change=${() => set(one)} />
          <span>${words}</span>
        </label>`,
      )}
    </div>
    ${hintView(field)}
  </fieldset>`;
}

/** `state` says, while it is shut, what is set inside. */
export function fold(title: string, state: string, body: unknown, open = false) {
  return html`<details class="fold" ?open=${open}>
    <summary><span class="title">${title}</span> <span class="state">${state}</span></summary>
    <div class="body">${body}</div>
  </details>`;
}
