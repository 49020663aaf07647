import { html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import { keyed } from "lit/directives/keyed.js";
import { counted } from "../../wasm/words/format.ts";
import { button, fold } from "../controls/fields.ts";
import { laboratoryResult, laboratorySetup } from "../lab/laboratory_view.ts";
import { isStep, progressView } from "../setup/notices.ts";
import { publishedSetup } from "../setup/published_setup.ts";
import type { Runner } from "../workers/runner.ts";
import { Analysis } from "./analysis.ts";
import { resultView } from "./result_view.ts";
import { startView } from "./start_view.ts";
import { tableSetup } from "./table_setup.ts";
import type { Workspace } from "./workspace.ts";

export interface ScreenContext {
  /** The words of the `sections` attribute. */
  sections: string[];
  chooseFile(): void;
  /** Moves the focus, once the next drawing is done. */
  focusOn(selector: string): void;
}

interface Screen {
  title: string;
  /** Words beneath the title. */
  lesson?: string;
  setup: unknown;
  result: unknown;
}

function analysisScreen(analysis: Analysis, { runner }: Workspace, context: ScreenContext): Screen {
  const { source, options, preview, report } = analysis;
  const sections = context.sections.filter((name) => name !== "setup");
  const keepFocus = () => context.focusOn(".result");
  const setup = () => (source ? tableSetup(analysis, runner.refusal) : publishedSetup(analysis));
  const ignored = source?.ignored
    ? `One file is read at a time, so ${counted(source.ignored, "other")} stayed closed.`
    : undefined;
  return {
    title: source?.title ?? source?.name ?? "A published statistic",
    lesson: source?.example?.lesson ?? ignored,
    setup: guard([options, preview, report, runner.refusal], setup),
    result: resultView(analysis, runner, { sections, keepFocus }),
  };
}

function barView(screen: Screen, workspace: Workspace, context: ScreenContext) {
  const source = workspace.analysis?.source;
  const close = () => {
    workspace.startOver();
    context.focusOn("h2");
  };
  return html`<div class="ui bar">
    <h2 tabindex="-1">${screen.title}</h2>
    <div class="actions">
      ${source ? button(source.example ? "Open your own file" : "Open another file", context.chooseFile) : nothing}
      ${button("Start over", close)}
      ${button("Skip to the result", () => context.focusOn(".result"), "link skip")}
    </div>
    ${screen.lesson ? html`<p class="lesson">${screen.lesson}</p>` : nothing}
  </div>`;
}

function jumpButton({ slow, refusal, stopped }: Runner, jump: () => void) {
  if (slow) return button("Working: see the progress", jump, "primary jump");
  if (stopped || (refusal && isStep(refusal)))
    return button("See what is next", jump, "primary jump");
  return refusal
    ? button("See what is wrong", jump, "primary jump fault")
    : button("See the result", jump, "primary jump");
}

/** The start screen; or the set-up beside its result; or just the sections that a host asked for. */
export function screenView(workspace: Workspace, context: ScreenContext) {
  const { task, runner } = workspace;
  if (!task) return startView(workspace, context);
  const keepFocus = () => context.focusOn(".result");
  const screen: Screen =
    task instanceof Analysis
      ? analysisScreen(task, workspace, context)
      : {
          title: "Simulation laboratory",
          lesson:
            "Draw many data sets from a known truth, and see how often each test rejects the model.",
          setup: guard([task.options], () => laboratorySetup(task)),
          result: laboratoryResult(task, runner, keepFocus),
        };
  const cancel = () => {
    keepFocus();
    runner.cancel();
  };
  const result = html`<div class="result" role="group" aria-label="Result" tabindex="-1" aria-busy=${runner.busy}>
    ${runner.slow ? progressView(runner.progress, cancel) : nothing} ${screen.result}
  </div>`;
  const setup = html`<div class="ui setup" role="group" aria-label="Set-up">
    ${screen.setup} ${jumpButton(runner, keepFocus)}
  </div>`;

  const { sections } = context;
  const bar = barView(screen, workspace, context);
  if (sections.length === 0 || sections.includes("setup")) {
    return keyed(task, html`${bar}<div class="columns">${setup}${result}</div>`);
  }
  // Readers who bring their own data may need the set-up, so it is folded rather than left out.
  return keyed(
    task,
    workspace.isHosts
      ? result
      : html`${bar}<div class="ui folded">${fold("Set-up", "", setup)}</div>${result}`,
  );
}
