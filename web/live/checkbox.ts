import { html } from "lit";

export function checkbox(label: string, on: boolean, set: (on: boolean) => void) {
  const change = ({ target }: Event) => set((target as HTMLInputElement).checked);
  return html`<label class="option"><input type="checkbox" .checked=${on} @change=${change}>${label}</label>`;
}
