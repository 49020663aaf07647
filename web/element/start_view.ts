import { html, nothing } from "lit";
import { optionPairs } from "../../wasm/api/option_table.ts";
import { button } from "../controls/fields.ts";
import { examples } from "../examples/examples.ts";
import { withoutBlanks } from "../setup/choices.ts";
import { sketch } from "../start/sketches.ts";
import type { ScreenContext } from "./screen_view.ts";
import { pastedSource } from "./sources.ts";
import type { Workspace } from "./workspace.ts";

const specimen = html`<figure class="specimen">
  <table>
    <thead><tr><th scope="col">died</th><th scope="col">risk</th></tr></thead>
    <tbody>
      <tr><td>0</td><td>0.12</td></tr>
      <tr><td>1</td><td>0.71</td></tr>
      <tr><td>0</td><td>0.35</td></tr>
      <tr><td>1</td><td>0.48</td></tr>
    </tbody>
  </table>
  <figcaption>
    <b>Two columns are enough:</b> what happened, and the probability that the model gave it. With no
    predictions, bring the raw data: apply a published equation or score to it, or fit a model here.
  </figcaption>
</figure>`;

function pasteBox(workspace: Workspace) {
  const onPaste = (event: ClipboardEvent) => {
    const isEmpty = (event.target as HTMLTextAreaElement).value === "";
    if (isEmpty && event.clipboardData && workspace.receive(event.clipboardData))
      event.preventDefault();
  };
  // Not a form, which a sandboxed frame would refuse to submit.
  const useTyped = (event: Event) => {
    const box = (event.target as Element).previousElementSibling as HTMLTextAreaElement;
    workspace.openTable(pastedSource(box.value));
  };
  return html`<div class="paste">
    <textarea aria-label="Paste a table" placeholder="or paste cells here" rows="1" wrap="off" spellcheck="false" @paste=${onPaste}></textarea>
    <button type="button" @click=${useTyped}>Use this table</button>
  </div>`;
}

function card(name: string, title: string, teaser: string, open: () => void) {
  return html`<li>
    <button type="button" class="card" @click=${open}>${sketch(name)}<span><b>${title}</b> <span>${teaser}</span></span></button>
  </li>`;
}

/** After a reload, or a step back to before one; or from a link. */
function keptView({ kept, link, given }: Workspace, forget: () => void) {
  const settings = optionPairs(withoutBlanks(kept ?? (link ? given : {})));
  if (settings.length === 0) return nothing;
  const words = settings.map(([name, value]) => `${name}: ${value}`).join(" · ");
  const lead = kept
    ? html`<b>Your settings were kept, but your data never is.</b> Open the table again to go on.`
    : html`<b>This link brings settings, and no data.</b> They apply to the table that you open.`;
  return html`<div class="kept" role="status">
    <p>${lead}</p>
    <p class="hint">${words.replace(/^(.{240}).+$/su, "$1…")}</p>
    ${button("Forget these settings", forget, "link")}
  </div>`;
}

export function startView(
  workspace: Workspace,
  { chooseFile, focusOn, sections, layout }: ScreenContext,
) {
  const going = (open: () => void, selector: string) => () => {
    open();
    focusOn(selector);
  };
  const forget = going(() => workspace.forget(), "h2");
  const toLaboratory = going(() => workspace.openLaboratory(), "h2");
  const toStatistic = going(() => workspace.openPublished(), "#option-statistic");
  const toPlanner = going(() => workspace.openPlanner(), "#option-prevalence");
  const samples = html`<h3>Or learn from a sample</h3>
    <ul class="cards">
      ${examples.filter(({ unlisted }) => !unlisted).map((example) => card(example.name, example.title, example.teaser, () => workspace.openExample(example, "reader")))}
      ${card("laboratory", "Simulation laboratory", "Watch each test at work on thousands of data sets.", toLaboratory)}
    </ul>`;
  return html`<div class="ui start">
    <h2 tabindex="-1">Can this model’s probabilities be trusted?</h2>
    <p class="standfirst">
      Compare a model’s predicted risks with what really happened, and learn whether they are off, where, and by how much.
    </p>
    ${keptView(workspace, forget)}
    <div class="ways">
      <div class="drop">
        <p class="invite">Drop a table here</p>
        <p class="hint">CSV, Excel, SPSS, Stata, SAS, Parquet or a zip, up to millions of rows</p>
        ${button("Choose a file", chooseFile, "primary")} ${pasteBox(workspace)}
      </div>
      <div class="beside">
        ${specimen}
        <p><b>Several hospitals or banks?</b> Drop the JSON reports that each has saved, and they are pooled.</p>
        <p><b>Your data stays on this computer.</b> Everything is worked out in this browser tab.</p>
        ${button("I only have a published statistic", toStatistic, "link")}
        ${button("I am planning a study: how many rows?", toPlanner, "link")}
      </div>
    </div>
    ${sections.length === 0 && !layout ? samples : nothing}
  </div>`;
}
