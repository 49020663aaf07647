import { html } from "lit";
import type { Edit, Edits } from "../document/content.ts";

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
