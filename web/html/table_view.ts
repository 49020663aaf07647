import { html, nothing, type TemplateResult } from "lit";
import { type Content, isEmpty } from "../document/content.ts";
import type { Table } from "../document/table.ts";

export type View = (content: Content) => unknown;

const alignment = ({ numeric }: { numeric: boolean }) => (numeric ? "number" : "words");

function rowView<Row>(row: Row, { columns, remark }: Table<Row>, view: View): TemplateResult {
  const cells = columns.map((column, index) =>
    index === 0
      ? html`<th scope="row" class=${alignment(column)}>${view(column.show(row))}</th>`
      : html`<td class=${alignment(column)}>${view(column.show(row))}</td>`,
  );
  const words = remark?.(row);
  return html`<tr>${cells}</tr>
    ${!isEmpty(words) ? html`<tr class="remark"><td colspan=${columns.length}><div>${view(words)}</div></td></tr>` : nothing}`;
}

/** A table too wide for the page scrolls, by keyboard too. */
export function tableView<Row>(table: Table<Row>, view: View, tools: unknown = nothing) {
  return html`<div class="table" data-table=${table.name}>
    ${table.untitled ? nothing : html`<p class="caption" aria-hidden="true">${table.caption}</p>`}
    <div class="scroll" role="group" aria-label=${table.caption} tabindex="0">
      <table aria-label=${table.caption}>
        <thead>
          <tr>
            ${table.columns.map((column) => html`<th scope="col" class=${alignment(column)}>${column.heading}</th>`)}
          </tr>
        </thead>
        <tbody>${table.rows.map((row) => rowView(row, table, view))}</tbody>
      </table>
    </div>
    <div class="beneath">${table.footnote ? html`<p class="small">${view(table.footnote)}</p>` : nothing}${tools}</div>
  </div>`;
}
