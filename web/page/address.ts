import { flagOf } from "../../wasm/api/option_table.ts";
import { linkedAttributes, optionsOn, planOn } from "../element/attributes.ts";
import { exampleNamed, type HostLink } from "../element/host_link.ts";
import type { Place, Workspace } from "../element/workspace.ts";
import { Planner } from "../lab/planner.ts";
import { withoutBlanks } from "../setup/choices.ts";
import { readLink, settingsLink } from "./settings_link.ts";

/** All that an entry of the browser's history holds, besides its address. */
interface Entry {
  id: string;
  /** The address was written here, from the reader's choices, and was not given as a link. */
  isOwn: boolean;
}

const ofThePage = ["sections", "theme", "layout"];

/**
 * Keeps the settings in the address, a step of the history for each change. The tables that Back
 * returns to are held in this page's memory alone, so a reload keeps the settings and no data.
 */
export class Address {
  readonly #element: Element;
  readonly #workspace: Workspace;
  readonly #link: HostLink;
  readonly #onFollow: (fault: string | undefined) => void;
  readonly #places = new Map<string, Place>();
  #isFollowing = false;

  constructor(
    element: Element,
    { workspace, link }: { workspace: Workspace; link: HostLink },
    onFollow: (fault: string | undefined) => void,
  ) {
    this.#element = element;
    this.#workspace = workspace;
    this.#link = link;
    this.#onFollow = onFollow;
    workspace.onPlace = (isStep) => this.#isFollowing || this.#write(isStep);
  }

  /** The link to the settings as they stand. */
  get current(): string {
    const { task, options } = this.#workspace.place;
    const display = [
      ["example", this.#workspace.example?.name],
      ...Object.entries(task instanceof Planner ? task.options : {}).map(([name, value]) => [
        flagOf(name),
        String(value),
      ]),
      ...ofThePage.map((name) => [name, this.#element.getAttribute(name)]),
    ].filter(([, value]) => value);
    const settings = withoutBlanks(options ?? (task ? {} : this.#workspace.given));
    return settingsLink(location.href, settings, Object.fromEntries(display));
  }

  /** Brings the page to where the address says. */
  follow(): void {
    const entry: Entry | null = history.state;
    const place = entry && this.#places.get(entry.id);
    const { attributes, fault } = readLink(new URL(location.href));
    this.#isFollowing = true;
    this.#workspace.link = entry?.isOwn ? "spent" : "waiting";
    try {
      if (entry?.isOwn) {
        this.#setAttributes(ofThePage, attributes);
        this.#link.follow();
        if (!place) this.#restore(attributes);
      } else {
        this.#setAttributes(linkedAttributes, attributes);
        this.#link.followAfresh();
      }
      if (place) this.#workspace.returnTo(place);
    } finally {
      if (this.#workspace.task) this.#workspace.link = "spent";
      this.#isFollowing = false;
    }
    if (!place) this.#record("replaceState", location.href, entry?.isOwn ?? false);
    this.#onFollow(fault);
  }

  #setAttributes(names: string[], attributes: Map<string, string>): void {
    for (const name of names) {
      const value = attributes.get(name);
      if (value === undefined) this.#element.removeAttribute(name);
      else this.#element.setAttribute(name, value);
    }
  }

  /** Goes on from settings that were chosen before the page was last loaded. */
  #restore(attributes: Map<string, string>): void {
    const workspace = this.#workspace;
    const linked = { getAttribute: (name: string) => attributes.get(name) ?? null };
    const [options, plan] = [optionsOn(linked), planOn(linked)];
    const example = exampleNamed(attributes.get("example"));
    const { analysis } = workspace;
    const isSet = Object.keys(options).length > 0;
    if (example) workspace.openExample(example, "reader", options);
    else if (plan) workspace.openPlanner(plan);
    else if (options.statistic !== undefined) workspace.openPublished(options);
    else if (isSet && analysis?.source && !workspace.example) analysis.replace(options);
    else workspace.returnTo({ options: isSet ? options : undefined });
  }

  #write(isStep: boolean): void {
    const { task, options } = this.#workspace.place;
    const last = this.#places.get(history.state?.id);
    const isNew = last?.task !== task || JSON.stringify(last?.options) !== JSON.stringify(options);
    // In a frame, the Back button is the host's.
    const isOwnStep = isStep && isNew && window.parent === window;
    this.#record(isOwnStep ? "pushState" : "replaceState", this.current, true);
  }

  #record(how: "pushState" | "replaceState", link: string, isOwn: boolean): void {
    const id = Math.random().toString(36);
    this.#places.set(id, this.#workspace.place);
    try {
      history[how]({ id, isOwn } satisfies Entry, "", link.slice(link.search(/#|$/)) || undefined);
    } catch {
      // A sandbox forbids it, and Safari limits its rate. The page works on without.
    }
  }
}
