import { html, nothing, type TemplateResult } from "lit";
import type { Block, Content, Fold, VerdictBlock } from "../document/content.ts";
import { fold, heading, isList } from "../document/content.ts";
import type { Figure } from "../document/figure.ts";
import type { Table } from "../document/table.ts";
import type { View } from "./table_view.ts";

function verdictView({ finding, headline, body, actions }: VerdictBlock, view: View) {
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

/** The blocks that only a page with a script can offer. */
export type Control = Block & {
  kind: "copy" | "remedies" | "edits" | "bar" | "slider" | "downloads";
};

/** All that differs between a report in the page and one saved as a file. */
export interface Widgets {
  figure(figure: Figure, view: View, bare: boolean): unknown;
  panels(figures: Figure[], view: View, bare: boolean): unknown;
  table(table: Table<unknown>, view: View): unknown;
  fold(how: Omit<Fold, "summary">, summary: unknown, body: () => unknown): unknown;
  option(label: string, body: (on: boolean) => unknown): unknown;
  control(control: Control, view: View, bare: boolean): unknown;
}

/** What a group hands down to all that it holds. */
interface Surroundings {
  filePrefix: string;
  bare: boolean;
}

function viewOf(content: Content, widgets: Widgets, around: Surroundings): unknown {
  const { filePrefix, bare } = around;
  const view: View = (inner) => viewOf(inner, widgets, around);
  const named = <Named extends { name: string }>(one: Named) => ({
    ...one,
    name: filePrefix + one.name,
  });
  if (!content) return nothing;
  if (typeof content === "string") return content;
  if (isList(content)) return content.map(view);
  switch (content.kind) {
    case "span":
      return content.style === "bold"
        ? html`<b>${content.text}</b>`
        : html`<span class=${content.style}>${content.text}</span>`;
    case "gauge":
      return html`<svg class="gauge" viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true"><rect height="1" width=${content.share}></rect></svg><span class="share">${content.text}</span>`;
    case "mark":
      return html`<mark><span role="img" aria-label=${content.meaning}>${content.sign}</span> ${view(content.body)}</mark>`;
    case "break":
      return html`<br>`;
    case "section":
      return html`<section data-section=${content.name}>${view(content.body)}</section>`;
    case "heading":
      return content.level === 3
        ? html`<h3>${view(content.body)}</h3>`
        : html`<h4>${view(content.body)}</h4>`;
    case "paragraph":
      return html`<p class=${content.style ?? ""}>${view(content.body)}</p>`;
    case "verdict":
      return verdictView(content, view);
    case "verdicts":
      return verdictTable(content.rows, view);
    case "list":
      return html`<ul class=${content.style} aria-label=${content.label}>${content.items.map(({ note, body }) => (note ? html`<li data-note=${note}>${view(body)}</li>` : html`<li>${view(body)}</li>`))}</ul>`;
    case "definitions":
      return html`<dl class="reasons">${content.entries.map(([term, meaning]) => html`<dt>${term}</dt><dd>${meaning}</dd>`)}</dl>`;
    case "code":
      return html`<pre><code>${content.text}</code></pre>`;
    case "table":
      return widgets.table(named(content.table), view);
    case "figure":
      return widgets.figure(named(content.figure), view, bare);
    case "panels":
      return widgets.panels(content.figures.map(named), view, bare);
    case "group": {
      const body = viewOf(content.body, widgets, {
        filePrefix: content.filePrefix ?? filePrefix,
        bare: bare || content.style === "bare",
      });
      return content.filePrefix ? body : html`<div class=${content.style ?? ""}>${body}</div>`;
    }
    case "fold": {
      const hint = content.hint ? html`<span class="hint">${content.hint}</span>` : nothing;
      return widgets.fold(content, [view(content.summary), hint], () => view(content.body));
    }
    case "option":
      if (bare) return view(content.body(false));
      return widgets.option(content.label, (on) => view(content.body(on)));
    default:
      return widgets.control(content, view, bare);
  }
}

export function documentView(content: Content, widgets: Widgets, after?: unknown): TemplateResult {
  return html`<div class="report">${viewOf(content, widgets, { filePrefix: "", bare: false })}${after ?? nothing}</div>`;
}
