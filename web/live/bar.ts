import { html, nothing } from "lit";
import type { Place } from "../document/content.ts";
import { withState } from "./with_state.ts";

/** Buttons, not links: the address belongs to the host, and an anchor cannot reach a shadow root. */
function goTo({ currentTarget }: Event, name: string) {
  const report = (currentTarget as Element).closest(".report");
  const section = report?.querySelector<HTMLElement>(`[data-section="${name}"]`);
  if (!section) return;
  const fold = section.querySelector<HTMLDetailsElement>(":scope > details");
  if (fold) fold.open = true;
  section.tabIndex = -1;
  section.focus({ preventScroll: true });
  // A fold near the end leaves the page long enough to scroll only once it has been drawn.
  requestAnimationFrame(() => setTimeout(() => section.scrollIntoView()));
}

function saveMenu(items: () => unknown) {
  return withState<boolean>((open = false, setOpen) => {
    const closeOnEscape = ({ key, currentTarget }: KeyboardEvent) => {
      if (key !== "Escape") return;
      setOpen(false);
      (currentTarget as Element).querySelector("button")?.focus();
    };
    const closeOnLeaving = ({ currentTarget, relatedTarget }: FocusEvent) => {
      if (relatedTarget && !(currentTarget as Element).contains(relatedTarget as Node))
        setOpen(false);
    };
    return html`<div class="save" @keydown=${closeOnEscape} @focusout=${closeOnLeaving}>
      <button type="button" class="plain" aria-expanded=${open} @click=${() => setOpen(!open)}>Save</button>
      <div class="outside" ?hidden=${!open} @pointerdown=${() => setOpen(false)}></div>
      <div class="menu" ?hidden=${!open}>${items()}</div>
    </div>`;
  });
}

/** The contents and Save, which stay in view. */
export function bar(places: Place[], save?: () => unknown) {
  return html`<div class="contents">
    <div class="places" role="group" aria-label="Contents">
      ${places.map(({ section, label }) => html`<button type="button" class="link" @click=${(event: Event) => goTo(event, section)}>${label}</button>`)}
    </div>
    ${save ? saveMenu(save) : nothing}
  </div>`;
}
