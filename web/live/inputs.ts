import { html } from "lit";
import { live } from "lit/directives/live.js";
import type { Remedy } from "../../wasm/api/options.ts";
import type { Edit, Edits, Slider } from "../document/content.ts";
import { withState } from "./with_state.ts";

export function checkbox(label: string, on: boolean, set: (on: boolean) => void) {
  const change = ({ target }: Event) => set((target as HTMLInputElement).checked);
  return html`<label class="option"><input type="checkbox" .checked=${on} @change=${change}>${label}</label>`;
}

/** Fields for a figure's labels and range. The figure follows each key press. */
export function editFields(fields: Edit[], edits: Edits, setEdits: (edits: Edits) => void) {
  const field = ({ key, label, preset, choices, numeric }: Edit) => {
    const value = edits[key] ?? "";
    const take = ({ target }: Event) =>
      setEdits({ ...edits, [key]: (target as HTMLInputElement).value });
    const chosen = choices?.includes(value) ? value : preset;
    const control = choices
      ? html`<select @change=${take}>${choices.map((choice) => html`<option .selected=${choice === chosen}>${choice}</option>`)}</select>`
      : html`<input type="text" inputmode=${numeric ? "decimal" : "text"} .value=${value} placeholder=${preset} @input=${take}>`;
    return html`<label class=${numeric ? "short" : ""}><span>${label}</span>${control}</label>`;
  };
  return html`<div class="edits">${fields.map(field)}</div>`;
}

/** The stop under the reader's hand, and the option's value when it was taken hold of. */
interface Drag {
  stop: number;
  from?: number;
  /** Once it is let go, it holds only until the next report brings its own stops. */
  releasedOn?: number[];
}

/** It shows its value while it is dragged, and changes the option once it is let go. */
export function slider(
  { label, option, values, value, format }: Slider,
  apply: (remedy: Remedy) => void,
) {
  const gaps = values.map((each) => Math.abs(each - (value ?? 0)));
  const nearest = gaps.indexOf(Math.min(...gaps));
  return withState<Drag | undefined>((drag, setDrag) => {
    const isHeld = drag && drag.from === value && (drag.releasedOn ?? values) === values;
    const held = isHeld ? drag.stop : undefined;
    const shown = held === undefined ? value : values[held];
    const words = shown === undefined ? "none" : format(shown);
    const stopOf = ({ target }: Event) => Number((target as HTMLInputElement).value);
    const change = (event: Event) => {
      const chosen = values[stopOf(event)];
      setDrag({ stop: stopOf(event), from: value, releasedOn: values });
      if (chosen !== undefined) apply({ label, options: { [option]: [chosen] } });
    };
    return html`<label class="slider">
      <span>${label}</span>
      <input type="range" min="0" max=${values.length - 1} .value=${live(String(held ?? nearest))} aria-valuetext=${words}
        @input=${(event: Event) => setDrag({ stop: stopOf(event), from: value })} @change=${change}>
      <b aria-hidden="true">${words}</b>
    </label>`;
  });
}
