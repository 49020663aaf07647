import { html } from "lit";
import { fold, heading, type VerdictBlock } from "../document/content.ts";
import type { View } from "./table_view.ts";

export function verdictView({ finding, headline, body, actions }: VerdictBlock, view: View) {
  return html`<div class="verdict" data-finding=${finding}><h3>${view(headline)}</h3>${view(body)}${view(actions)}</div>`;
}

/** A row for each model. Their details would push the plot out of sight, so they are folded. */
export function verdictTable(rows: VerdictBlock[], view: View) {
  const rowView = ({ finding, whose, headline, body, actions }: VerdictBlock) =>
    html`<tr class="verdict" data-finding=${finding}>
      <th scope="row">${view(whose)}</th>
      <td>${view([fold({ summary: heading(headline), open: finding === "none" }, body), actions])}</td>
    </tr>`;
  return html`<table class="verdicts" aria-label="The verdict on each model"><tbody>${rows.map(rowView)}</tbody></table>`;
}
