import { html } from "lit";

export function checkbox(label: string, on: boolean, set: (on: boolean) => void) {
  const change = (event: Event) => {
    // The element's set-up may listen for changes too.
    event.stopPropagation();
    set((event.target as HTMLInputElement).checked);
  };
  return html`<label class="option"><input type="checkbox" .checked=${on} @change=${change}>${label}</label>`;
}
