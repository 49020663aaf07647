import { html, nothing } from "lit";
import { ifAvailable } from "../../wasm/api/results.ts";
import type { ColumnPreview } from "../../wasm/api/table.ts";
import { counted } from "../../wasm/words/format.ts";

import { findColumn, listOf } from "./choices.ts";
import { columnsIn } from "./expression_text.ts";
import { equationColumns, type TableForm } from "./form.ts";
import { jobs } from "./roles.ts";

const mostRows = 4;
const mostColumns = 60;

function chosenColumns(form: TableForm) {
  const { preview, roles, options, report } = form;
  const { groupBy, trials, expected, by, time = "", over, across, where = "" } = options;
  const names = [
    ...[groupBy, trials, roles.outcome, ...roles.prob, expected],
    ...(findColumn(preview, time) ? [time] : columnsIn(time)),
    ...[over, ...(ifAvailable(report?.models[0]?.search)?.columns ?? listOf(across))],
    ...equationColumns(form),
    ...roles.formulas.flatMap(columnsIn),
    ...[by, ...jobs.map((job) => options[job]), ...columnsIn(where)],
  ];
  return new Set(names.flatMap((name) => findColumn(preview, name) ?? []));
}

/** Three figures, and never a round 0 or 100 for a risk that is neither. */
function inPercent(risk: number | undefined): string {
  if (risk === undefined) return "left out";
  if (risk < 1e-5) return "<0.001\u00a0%";
  return risk > 0.999 ? ">99.9\u00a0%" : `${Number((100 * risk).toPrecision(3))}\u00a0%`;
}

/** Names, codes and serial numbers, which tell the reader nothing about the set-up. */
const identifies = ({ name, kind, levels }: ColumnPreview) =>
  /(^|[^a-z])id($|[^a-z])/i.test(name) || (kind === "text" && !levels);

/** The head of the table, with the columns in use first and identifiers last. */
export function firstRows(form: TableForm) {
  const { preview, report } = form;
  const risks = report?.data.equations?.[0]?.firstRows;
  const riskAt = (place: number) =>
    risks?.find(({ line }) => line === preview.lines?.[place])?.predicted;
  const chosen = chosenColumns(form);
  const telling = preview.columns.filter((column) => !identifies(column));
  const columns = [...new Set([...chosen, ...telling, ...preview.columns])]
    .slice(0, mostColumns)
    .map((column) => ({
      ...column,
      at: preview.columns.indexOf(column),
      style: `${column.kind === "number" ? "figures" : ""} ${chosen.has(column) ? "used" : ""}`,
    }));
  const size = [
    report && counted(report.data.rowsRead, "row"),
    counted(preview.columns.length, "column"),
  ];
  const rowView = (row: string[], place: number) => html`<tr>
    ${risks ? html`<td class="figures worked">${inPercent(riskAt(place))}</td>` : nothing}
    ${columns.map(({ at, style }) => html`<td class=${style}>${row[at]?.slice(0, 200)}</td>`)}
  </tr>`;
  return html`<div class="first-rows">
    <p class="caption"><b>First rows</b> <span>${size.filter(Boolean).join(", ")}</span></p>
    <div class="scrolls" role="group" aria-label="First rows" tabindex="0">
      <table>
        <thead>
          <tr>
            ${risks ? html`<th scope="col" class="figures worked">Predicted</th>` : nothing}
            ${columns.map(({ name, label, at, style }) => html`<th scope="col" class=${style} title=${label ?? nothing}>${name || `(${at + 1})`}</th>`)}
          </tr>
        </thead>
        <tbody>${preview.rows.slice(0, mostRows).map(rowView)}</tbody>
      </table>
    </div>
    ${preview.columns.length > mostColumns ? html`<p class="hint">${mostColumns} of the columns are shown.</p>` : nothing}
  </div>`;
}
