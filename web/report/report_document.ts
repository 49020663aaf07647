import type { Report } from "../../wasm/api/report.ts";
import { type Content, fold, isEmpty, paragraph } from "../document/content.ts";
import type { Scene } from "./scene.ts";
import { type Section, sections } from "./sections.ts";

function sectionOf(
  section: Section,
  scene: Omit<Scene, "shows">,
  chosen: readonly string[],
): Content {
  const whole = chosen.length === 0 || chosen.includes(section.name);
  const shows = (part: string) => whole || chosen.includes(part);
  if (!whole && !section.parts?.some(shows)) return undefined;
  const body = section.view({ ...scene, shows });
  if (isEmpty(body)) return undefined;
  const { heading, hint, folded } = section.title?.(scene.report) ?? {};
  const title: Content = whole &&
    chosen.length !== 1 &&
    heading && { kind: "heading", level: 3, body: heading };
  // What was asked for by name is not folded away.
  const content =
    folded && chosen.length === 0 ? fold({ ...folded, summary: title, hint }, body) : [title, body];
  return { kind: "section", name: section.name, body: content };
}

interface Choice {
  fileName?: string;
  /** Sections and their parts. Without any, all are chosen. */
  chosen?: readonly string[];
  /** Sections that have no place in this rendering. */
  without?: readonly string[];
}

export function reportDocument(
  report: Report,
  { fileName, chosen = [], without = [] }: Choice,
): Content {
  const all = sections.map(
    (section) =>
      !without.includes(section.name) && sectionOf(section, { report, fileName }, chosen),
  );
  return [
    all,
    isEmpty(all) &&
      paragraph(`This analysis has nothing to show under: ${chosen.join(", ")}.`, "unavailable"),
  ];
}
