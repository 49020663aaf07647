import type { Options } from "../../wasm/api/options.ts";
import { isPooled } from "../../wasm/api/pooling.ts";
import type { RefusalDetail } from "../../wasm/api/refusal.ts";
import type { Report } from "../../wasm/api/report.ts";
import type { SizeOptions } from "../../wasm/api/size.ts";
import { isSavedReport } from "../../wasm/saved/open_files.ts";
import type { Example } from "../examples/examples.ts";
import { Laboratory } from "../lab/laboratory.ts";
import { Planner } from "../lab/planner.ts";
import { only, without } from "../setup/choices.ts";
import { isStep } from "../setup/notices.ts";
import { Runner } from "../workers/runner.ts";
import { Analysis, type Start } from "./analysis.ts";
import { SavedReports, type SavedStart } from "./saved_reports.ts";
import { exampleSource, fileSource, pastedSource, type TableSource } from "./sources.ts";

interface WorkspaceHost {
  /** What the element's attributes say. */
  options(): Options;
  /** The table that the embedding page supplies, if it does. */
  table(): TableSource | undefined;
  onChange(): void;
  /** The reader has gone to another screen. */
  onMove(): void;
  onReport(report: Report): void;
  onRefusal(refusal: RefusalDetail): void;
}

export type Task = Analysis | SavedReports | Laboratory | Planner;

/** Somewhere that the reader has been, and can go back to. */
export interface Place {
  task?: Task;
  options?: Options;
}

const ofAStatistic = [
  ...["statistic", "n", "groups", "sample"],
  ...["df", "dfReduce", "alpha", "n0", "epsilon0"],
] as (keyof Options)[];

/** What one element has open, and the ways to open something else. */
export class Workspace {
  readonly runner: Runner;
  /** With nothing open, the start screen shows. */
  task?: Task;
  /** Settings that outlived their table, as in a reload. The next table takes them. */
  kept?: Options;
  /** A link's settings serve the first thing opened. A host's attributes serve every table. */
  link?: "waiting" | "spent";
  /** Whether the set-up is open, where the layout folds it. */
  showsSetup = false;
  /** Hears that the place has changed: by a step, or only in being put right. */
  onPlace?: (isStep: boolean) => void;

  readonly #host: WorkspaceHost;

  constructor(host: WorkspaceHost) {
    this.#host = host;
    this.runner = new Runner(host.onChange, (refusal) => {
      // With no button to press, the next step lies in the set-up.
      const needsSetup =
        this.analysis &&
        isStep(refusal) &&
        (refusal.remedies.length === 0 || !this.analysis.source);
      if (needsSetup) this.showsSetup = true;
      host.onRefusal(refusal);
    });
  }

  get analysis(): Analysis | undefined {
    return this.task instanceof Analysis ? this.task : undefined;
  }

  /** Whether what is open was put there by the embedding page. */
  get isHosts(): boolean {
    const { analysis, task } = this;
    if (task instanceof SavedReports) return task.start.from === "host";
    if (analysis?.source) return analysis.source.from === "host";
    return analysis !== undefined && this.#host.options().statistic !== undefined;
  }

  /** The attributes' options, unless they have had their turn. */
  get given(): Options {
    return this.link === "spent" ? {} : this.#host.options();
  }

  get example(): Example | undefined {
    return this.task instanceof SavedReports
      ? this.task.start.example
      : this.analysis?.source?.example;
  }

  get place(): Place {
    return { task: this.task, options: this.task ? this.analysis?.options : this.kept };
  }

  returnTo({ task, options }: Place): void {
    if (task instanceof Analysis && options && task === this.task) {
      task.replace(options);
      return;
    }
    if (task instanceof Analysis && options) task.options = options;
    this.#begin(task, task ? undefined : options);
  }

  showSetup(isShown: boolean): void {
    this.showsSetup = isShown;
    this.#host.onChange();
  }

  cancel(): void {
    const { analysis } = this;
    if (analysis?.shown?.awaits === "validation") analysis.validatesUnasked = false;
    this.runner.cancel();
  }

  /** `options` are the whole set-up, where the sample's own is not wanted. */
  openExample(example: Example, from: TableSource["from"], options?: Options): void {
    if (example.sites) this.openSaved({ example, from });
    else this.openTable(exampleSource(example, from), options);
  }

  openTable(source: TableSource, options?: Options): void {
    this.#analyze({ source, ...(options ? { options } : this.#setupFor(source)) });
    if (source.from === "reader") this.#host.onMove();
  }

  /** Saved reports join those that are open, as they may well arrive one by one. */
  async openFiles(files: File[]): Promise<void> {
    const [first, ...others] = files;
    const areSaved = await Promise.all(files.map(isSavedReport));
    if (areSaved.includes(true)) {
      const earlier = this.task instanceof SavedReports && !this.example ? this.task : undefined;
      const open = earlier?.files ?? [];
      const isPooling =
        open.length > 1 && earlier?.report && isPooled(earlier.report) && !earlier.obstacle;
      const newcomer = open.length > 0 && others.length === 0 && !isPooling ? first : undefined;
      this.openSaved({ from: "reader", files: [...open, ...files], earlier, newcomer });
    } else if (first) this.openTable({ ...fileSource(first), ignored: others.length });
  }

  openSaved(start: SavedStart): void {
    if (start.files?.length === 0) this.close();
    else this.#begin(new SavedReports(start, this.runner, this.#host.onReport));
    if (start.from === "reader") this.#host.onMove();
  }

  /** Opens what was dropped or pasted, and says whether it held a table to open. */
  receive(data: DataTransfer): boolean {
    // A spreadsheet puts a picture of the copied cells beside their text.
    const files = Array.from(data.files);
    const [file] = files;
    const text = data.getData("text/plain");
    const isCells = /[\r\n]/.test(text.trim()) && (!file || file.type.startsWith("image/"));
    if (isCells) this.openTable(pastedSource(text));
    else if (file) this.openFiles(files);
    return isCells || file !== undefined;
  }

  openPublished(given = this.given): void {
    this.#analyze({ options: only(given, ofAStatistic) });
  }

  openPlanner(options: SizeOptions = { prevalence: 0.1, auc: 0.75 }): void {
    this.#begin(new Planner(options, this.runner, () => this.onPlace?.(false)));
  }

  openLaboratory(): void {
    this.#begin(new Laboratory(this.runner));
  }

  /** Goes back to the host's table, to which the start screen would have no way. */
  startOver(): void {
    const table = this.#host.table();
    if (table) this.openTable(table);
    else this.close();
  }

  /** Drops the settings that wait for a table. */
  forget(): void {
    this.link &&= "spent";
    this.close();
  }

  close(): void {
    this.#begin(undefined);
    this.runner.workers.end();
  }

  #setupFor({ from, example }: TableSource): Start {
    const given = without(this.given, ["statistic", "n"]);
    // A host's options describe its own table, not a sample that the reader picks.
    if (example && from === "reader") return { options: example.options };
    const namesModel =
      (given.prob ?? given.formula ?? given.expected ?? given.equation) !== undefined;
    if (example && !namesModel) return { options: { ...example.options, ...given } };
    if (this.kept) return { options: this.kept, chosenFor: "unknown" };
    const last = this.analysis;
    const follows = from === "reader" && last?.source && !last.source.example;
    return follows ? { options: last.options, chosenFor: last.chosenFor } : { options: given };
  }

  #analyze(start: Start): void {
    const { onReport } = this.#host;
    const onOptions = (isStep: boolean) => this.onPlace?.(isStep);
    this.#begin(new Analysis(start, this.runner, { onReport, onOptions }));
  }

  #begin(task: Task | undefined, kept?: Options): void {
    this.runner.clear();
    this.task = task;
    this.kept = kept;
    if (task) this.link &&= "spent";
    this.showsSetup = task instanceof Laboratory || task instanceof Planner;
    task?.run();
    this.onPlace?.(true);
  }
}
