import { html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import { counted } from "../../wasm/words/format.ts";
import { Laboratory } from "../lab/laboratory.ts";
import { laboratoryResult, laboratorySetup } from "../lab/laboratory_view.ts";
import { Planner, plannerResult, plannerSetup } from "../lab/planner.ts";
import { inForceView } from "../setup/in_force.ts";
import { publishedSetup } from "../setup/prediction_fields.ts";
import type { Runner } from "../workers/runner.ts";
import type { Analysis } from "./analysis.ts";
import { type ResultContext, resultView } from "./result_view.ts";
import { SavedReports } from "./saved_reports.ts";
import { savedScreen } from "./saved_screen.ts";
import { tableSetup } from "./table_setup.ts";
import type { Task, Workspace } from "./workspace.ts";

/** What a task puts on the screen, wherever the layout places it. */
export interface Screen {
  title: string;
  /** Words beneath the title. */
  lesson?: string;
  /** A host's saved report has none. */
  setup: unknown;
  result: unknown;
}

function analysisScreen(analysis: Analysis, runner: Runner, context: ResultContext): Screen {
  const { source, options, preview, shown } = analysis;
  const setup = () => {
    analysis.inSight.clear();
    const fields = source ? tableSetup(analysis, runner.refusal) : publishedSetup(analysis);
    return html`${source && !preview ? nothing : inForceView(analysis)}${fields}`;
  };
  // A refusal names the fields, so they are made before it.
  const made = runner.refusal && setup();
  const ignored = source?.ignored
    ? `One table is read at a time, so ${counted(source.ignored, "other file")} stayed closed.`
    : undefined;
  return {
    title: source?.title ?? source?.name ?? "A published statistic",
    lesson: source?.example?.lesson ?? ignored,
    setup: guard([options, preview, shown, runner.refusal], () => made ?? setup()),
    result: resultView(analysis, runner, context),
  };
}

export function screenOf(task: Task, workspace: Workspace, context: ResultContext): Screen {
  const { runner } = workspace;
  if (task instanceof SavedReports) return savedScreen(task, workspace, context);
  if (task instanceof Planner)
    return {
      title: "How many rows?",
      lesson:
        "Plan a validation: how many rows will tell precisely enough whether a model's risks are right?",
      setup: guard([task.options], () => plannerSetup(task)),
      result: plannerResult(task, runner),
    };
  if (!(task instanceof Laboratory)) return analysisScreen(task, runner, context);
  return {
    title: "Simulation laboratory",
    lesson:
      "Draw many data sets from a known truth, and see how often each test rejects the model.",
    setup: guard([task.options], () => laboratorySetup(task)),
    result: laboratoryResult(task, runner, context.keepFocus),
  };
}
