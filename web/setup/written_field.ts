import { html, nothing } from "lit";
import type { RefusalDetail } from "../../wasm/api/refusal.ts";
import { type Field, signButton } from "../controls/fields.ts";
import { typed } from "../controls/typed.ts";

/** The formula at fault, with the place marked. */
export function formulaPointer({ formula, position }: RefusalDetail) {
  if (formula === undefined || position === undefined) return nothing;
  const characters = [...formula];
  const before = characters.slice(0, position).join("");
  const rest = characters.slice(position).join("");
  const marked = rest.match(/^(`[^`]*`|[\p{L}\p{N}._]+|.)/su)?.[0] ?? "";
  const shown = [
    before.replace(/^.+(.{80})$/su, "…$1"),
    rest.slice(marked.length).replace(/^(.{80}).+$/su, "$1…"),
  ];
  return html`<p class="pointer"><code>${shown[0]}<mark>${marked || "\u00a0"}</mark>${shown[1]}</code></p>`;
}

interface Written extends Omit<Field, "hint"> {
  hint?: unknown;
  placeholder?: string;
  removal?: false | { name: string; remove(): void };
}

/** A box for a formula, an equation or a condition. It points at its own fault. */
export function writtenField(refusal: RefusalDetail | undefined, field: Written) {
  const { id, label, value, set, hint, placeholder, removal } = field;
  const isAtFault = refusal?.formula === value;
  const help = hint ? html`<p class="hint">${hint}</p>` : nothing;
  return html`<div class="field">
    <div class="row">
      <label for=${id}>${label}</label>
      ${removal ? signButton("remove", removal.name, removal.remove) : nothing}
    </div>
    <textarea id=${id} class="formula" rows="3" spellcheck="false" autocapitalize="off" autocorrect="off" placeholder=${placeholder ?? nothing}
      aria-invalid=${isAtFault} aria-describedby="${id}-hint" ${typed(value, set)}></textarea>
    <div id="${id}-hint">${isAtFault ? formulaPointer(refusal) : help}</div>
  </div>`;
}
