import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { button, fold } from "../controls/fields.ts";
import { isStep, progressView } from "../setup/notices.ts";
import type { Runner } from "../workers/runner.ts";
import { type Screen, screenOf } from "./screens.ts";
import { startView } from "./start_view.ts";
import type { Workspace } from "./workspace.ts";

export interface ScreenContext {
  /** The words of the `sections` attribute. */
  sections: string[];
  layout?: "compact";
  chooseFile(): void;
  /** Moves the focus, once the next drawing is done. */
  focusOn(selector: string): void;
}

function actionsView({ lesson }: Screen, workspace: Workspace, context: ScreenContext) {
  const source = workspace.analysis?.source;
  const close = () => {
    workspace.startOver();
    context.focusOn("h2");
  };
  return html`<div class="actions">
      ${source ? button(source.example ? "Open your own file" : "Open another file", context.chooseFile, "link") : nothing}
      ${button("Start over", close, "link")}
      ${button("Skip to the result", () => context.focusOn(".result"), "link skip")}
    </div>
    ${lesson ? html`<p class="lesson">${lesson}</p>` : nothing}`;
}

function jumpButton({ slow, refining, refusal, stopped }: Runner, jump: () => void) {
  if (slow && !refining) return button("Working: see the progress", jump, "primary jump");
  if (stopped || (refusal && isStep(refusal)))
    return button("See what is next", jump, "primary jump");
  return refusal
    ? button("See what is wrong", jump, "primary jump fault")
    : button("See the result", jump, "primary jump");
}

const followUps = {
  search: "Searching for what the model misses",
  validation: "Correcting for overfitting",
};

/** Work that will replace the result stands over it. Work that adds to it floats at the foot. */
function resultPanel({ result }: Screen, workspace: Workspace, keepFocus: () => void) {
  const { busy, slow, refining, progress } = workspace.runner;
  const awaited = refining ? workspace.analysis?.shown?.awaits : undefined;
  const cancel = () => {
    keepFocus();
    workspace.cancel();
  };
  const strip = slow ? progressView(progress, cancel, awaited && followUps[awaited]) : nothing;
  return html`<div class="result" role="group" aria-label="Result" tabindex="-1" aria-busy=${busy && !refining}>
    ${refining ? nothing : strip} ${result}
    ${refining ? html`<div class="follow-up" aria-busy="true">${strip}</div>` : nothing}
  </div>`;
}

/** The start screen; or the set-up beside its result; or just the sections that a host asked for. */
export function screenView(workspace: Workspace, context: ScreenContext) {
  const { task, runner, showsSetup, isHosts } = workspace;
  if (!task) return startView(workspace, context);
  const { sections, layout } = context;
  const keepFocus = () => context.focusOn(".result");
  const focusInSetup = (selector: string) => {
    workspace.showSetup(true);
    context.focusOn(`.setup :is(${selector})`);
  };
  const ofReport = sections.filter((name) => name !== "setup");
  const inResult = { ...context, sections: ofReport, keepFocus, focusInSetup };
  const screen = screenOf(task, workspace, inResult);
  const result = resultPanel(screen, workspace, keepFocus);
  if (!screen.setup) return keyed(task, result);
  const title = html`<h2 tabindex="-1">${screen.title}</h2>`;
  const actions = actionsView(screen, workspace, context);
  const setup = (foot: unknown) =>
    html`<div class="setup" role="group" aria-label="Set-up">${screen.setup} ${foot}</div>`;

  const wantsSetup = sections.length === 0 || sections.includes("setup");
  if (wantsSetup && !layout) {
    const jump = () => {
      workspace.showSetup(runner.refusal !== undefined);
      keepFocus();
    };
    const toggle = html`<button type="button" class="toggle" aria-expanded=${showsSetup}
      @click=${() => workspace.showSetup(!showsSetup)}>${screen.lesson ? "About & set-up" : "Set-up"}</button>`;
    return keyed(
      task,
      html`<div class="columns">
        <div class="ui side ${showsSetup ? "" : "shut"}">
          <div class="bar">${title}${toggle}${actions}</div>
          ${setup(jumpButton(runner, jump))}
        </div>
        ${result}
      </div>`,
    );
  }
  // Readers who bring their own data may need the set-up, so it is folded rather than left out.
  const folded = html`<div class="ui folded">${fold("Set-up", "", setup(nothing), showsSetup)}</div>`;
  if (isHosts) return keyed(task, html`${result}${wantsSetup ? folded : nothing}`);
  return keyed(task, html`<div class="ui bar">${title}${actions}</div>${folded}${result}`);
}
