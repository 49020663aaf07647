// Settings that the fields alone would not bring to the reader's eye.

import { html, nothing } from "lit";
import type { Options } from "../../wasm/api/options.ts";
import { listed } from "../../wasm/words/format.ts";
import { button, signButton } from "../controls/fields.ts";
import type { Adjustable } from "../controls/option_fields.ts";
import { withoutBlanks } from "./choices.ts";
import { setting, shortName } from "./option_folds.ts";

interface Target extends Adjustable<Options> {
  leftBehind: (keyof Options)[];
  broughtAlong: (keyof Options)[];
  sideEffect?: string;
  replace(options: Options): void;
}

/** Call it once the fields are made: whatever is set and has none is listed, and can be removed. */
export function inForceView(target: Target) {
  const { options, inSight, leftBehind, broughtAlong, sideEffect } = target;
  const names = Object.keys(withoutBlanks(options)) as (keyof Options)[];
  const unseen = (name: keyof Options) => html`<p class="row">
    <span class="name">Also set: ${setting(options, name)}</span>
    ${signButton("remove", `Remove ${shortName(name)}`, () => target.change({ [name]: null }))}
  </p>`;
  const lines = [
    sideEffect && html`<p>${sideEffect}</p>`,
    broughtAlong.length > 0 &&
      html`<p>Kept from the last file: ${listed(broughtAlong.map(shortName))}. ${button("Start afresh", () => target.replace({}), "link")}</p>`,
    leftBehind.length > 0 &&
      html`<p>Not kept from the last file, as it does not fit this one: ${listed(leftBehind.map(shortName))}.</p>`,
    ...names.filter((name) => !inSight?.has(name)).map(unseen),
  ].filter(Boolean);
  return lines.length > 0 ? html`<div class="aside" role="status">${lines}</div>` : nothing;
}
