import { flagOf, optionNames, optionTable } from "../../wasm/api/option_table.ts";
import { examples } from "../examples/examples.ts";
import { changed } from "../setup/choices.ts";
import { changesFrom, optionsOn, planOn } from "./attributes.ts";
import { inlineSource, linkedSource, type TableSource } from "./sources.ts";
import type { Workspace } from "./workspace.ts";

/** Known only while the script first runs, and not at all if it is inline or a module. */
const scriptAddress = (document.currentScript as HTMLScriptElement | null)?.src || undefined;

/** Keeps a workspace in step with the attributes and the inline table of its element. */
export class HostLink {
  readonly #element: Element;
  readonly #workspace: Workspace;
  #seen = new Map<string, string | null>();

  constructor(element: Element, workspace: Workspace) {
    this.#element = element;
    this.#workspace = workspace;
  }

  /** Acts on what has changed since the last call. The reader's other choices stand. */
  follow(reopens = false): void {
    const element = this.#element;
    const workspace = this.#workspace;
    const names = optionNames.filter((name) =>
      this.#isNew(name, element.getAttribute(flagOf(name))),
    );
    const example = element.getAttribute("example");
    const plan = planOn(element);
    const news = [
      this.#isNew("plan", plan ? JSON.stringify(plan) : null),
      this.#isNew("src", element.getAttribute("src")),
      this.#isNew("report", element.getAttribute("report")),
      this.#isNew("src-base", element.getAttribute("src-base")),
      this.#isNew("inline", inlineText(element)),
      this.#isNew("example", example),
    ];
    const isPublished = optionsOn(element).statistic !== undefined;

    if (reopens || news.includes(true)) {
      const table = tableOn(element);
      const sample = exampleNamed(example);
      const linked = linkedOn(element, "report", "report");
      if (linked) workspace.openSaved({ from: "host", linked });
      else if (table) workspace.openTable(table);
      else if (sample) workspace.openExample(sample, "host");
      else if (isPublished) workspace.openPublished();
      else if (plan) workspace.openPlanner(plan);
      else workspace.close();
    } else if (names.includes("statistic") && isPublished && !workspace.analysis) {
      workspace.openPublished();
    } else if (names.length > 0) {
      const { analysis } = workspace;
      analysis?.replace(changed(analysis.options, changesFrom(element, optionTable, names)));
    }
  }

  /** Puts the attributes in place of all the reader's choices. The reader's own table stays open. */
  followAfresh(): void {
    const workspace = this.#workspace;
    const { analysis } = workspace;
    const options = optionsOn(this.#element);
    const namesData =
      this.#element.hasAttribute("example") ||
      (options.statistic ?? planOn(this.#element)) !== undefined;
    const keepsTable = analysis?.source && !analysis.source.example && !namesData;
    this.follow(!keepsTable);
    if (keepsTable) analysis.replace(options);
  }

  #isNew(key: string, value: string | null): boolean {
    const before = this.#seen.get(key) ?? null;
    this.#seen.set(key, value);
    return value !== before;
  }
}

const inlineText = (element: Element) =>
  element.querySelector(':scope > script[type="text/csv"]')?.textContent ?? null;

function linkedOn(element: Element, attribute: string, what: string): TableSource | undefined {
  const address = element.getAttribute(attribute);
  const base = element.getAttribute("src-base") === "script" ? scriptAddress : undefined;
  return address ? linkedSource(address, base, what) : undefined;
}

export function tableOn(element: Element): TableSource | undefined {
  const text = inlineText(element);
  return linkedOn(element, "src", "table") ?? (text === null ? undefined : inlineSource(text));
}

export const exampleNamed = (name: string | null | undefined) =>
  examples.find((one) => one.name === name?.trim());
