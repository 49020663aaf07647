import { html, nothing } from "lit";
import { bareText } from "../controls/fields.ts";
import { findColumn } from "./choices.ts";
import { columnField, type TableForm } from "./form.ts";
import { coverOf, type RiskRow, riskRows, risksText } from "./risks_text.ts";

function risksTable({ options, preview, roles, change, field }: TableForm) {
  const scores = findColumn(preview, roles.prob[0])?.levels;
  const rows = riskRows(options.risks ?? "", scores ?? []);
  // The rest of the file may hold a score that its head does not.
  const shown = scores && preview.whole ? rows : [...rows, { score: "", percent: "" }];
  const rowView = (row: RiskRow, at: number) => {
    const cell = (part: keyof RiskRow, label: string, placeholder?: string) => {
      const set = (text: string) =>
        change({ risks: risksText(rows.toSpliced(at, 1, { ...row, [part]: text.trim() })) });
      return html`<td>${bareText({ label, value: row[part], set }, placeholder)}</td>`;
    };
    const riskLabel = row.score
      ? `Risk for a score of ${row.score}, in percent`
      : "Risk, in percent";
    const cover = coverOf(row, rows);
    return html`<tr>${cell("score", `Score in row ${at + 1}`)}${cell("percent", riskLabel, cover && `as for ${cover}`)}</tr>`;
  };
  return html`<div>
    <table class="risks">
      <thead><tr><th scope="col">Score</th><th scope="col">${field("risks", "Published risk, %").label}</th></tr></thead>
      <tbody>${shown.map(rowView)}</tbody>
    </table>
    <p class="hint">A row can cover several scores: 2-3, 4+ or ≥4. With no risks, you get the observed ones and no verdict.</p>
  </div>`;
}

export function scoreFields(form: TableForm) {
  const [value = ""] = form.roles.prob;
  // One score's risks say nothing of another's.
  const set = (column: string) => form.change({ prob: [column], ...(value && { risks: "none" }) });
  return html`${columnField(form, { ...form.field("prob", "Score"), value, set })} ${value ? risksTable(form) : nothing}`;
}
