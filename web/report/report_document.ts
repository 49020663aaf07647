import type { Report } from "../../wasm/api/report.ts";
import { counted } from "../../wasm/words/format.ts";
import type { Content, Place } from "../document/content.ts";
import { fold, group, heading, isEmpty, unavailable } from "../document/content.ts";
import { leadingOf } from "./leading_plot.ts";
import type { Scene } from "./scene.ts";
import { firstSections, laterSections, plotNames, type Section, saveSection } from "./sections.ts";

interface Choice extends Pick<Scene, "fileName" | "edits" | "pending" | "terse" | "leading"> {
  /** Sections and their parts. Without any, all are chosen. */
  chosen?: readonly string[];
  /** Sections and parts that have no place in this rendering. */
  without?: readonly string[];
  layout?: "compact";
}

function sectionOf(section: Section, report: Report, choice: Choice): Content {
  const { chosen = [], without = [] } = choice;
  const picked = chosen.length > 0;
  const whole = !picked || chosen.includes(section.name);
  const own = [section.name, ...(section.parts ?? [])];
  const shows = (name: string) =>
    (chosen.includes(name) || (whole && own.includes(name))) && !without.includes(name);
  if (!own.some(shows) || without.includes(section.name)) return undefined;
  const body = section.view({ ...choice, report, picked, shows });
  if (isEmpty(body)) return undefined;
  const { heading: words, hint, folded } = section.title?.(report) ?? {};
  const title = whole && chosen.length !== 1 && words && heading(words);
  // What was asked for by name is not folded away.
  const content =
    folded && !picked ? fold({ ...folded, summary: title, hint }, body) : [title, body];
  return { kind: "section", name: section.name, body: content };
}

function placesOf(report: Report, later: Content[]): Place[] {
  const listed = laterSections.flatMap(({ name, title }, index) => {
    const label = later[index] && title?.(report).label;
    return label ? { section: name, label } : [];
  });
  return [{ section: firstSections.verdict.name, label: "Verdict" }, ...listed];
}

export function reportDocument(report: Report, choice: Choice): Content {
  const { chosen = [], layout } = choice;
  const isWhole = chosen.length === 0 && !layout && !choice.terse && !choice.pending;
  const leading = isWhole ? leadingOf(report) : undefined;
  const made = (section: Section) => sectionOf(section, report, { ...choice, leading });
  const verdict = made(firstSections.verdict);
  const plot = made(firstSections.plot);
  const aside = group("aside", firstSections.aside.map(made));
  const later = laterSections.map(made);

  if (chosen.length > 0) {
    const all = [verdict, aside, plot, later, made(saveSection)];
    if (isEmpty(all))
      return unavailable(`This analysis has nothing to show under: ${chosen.join(", ")}.`);
    return chosen.length === 1 && plotNames.includes(chosen[0] ?? "") ? group("bare", all) : all;
  }
  if (layout === "compact") {
    const notes = report.notes.length > 0 ? `, with ${counted(report.notes.length, "note")}` : "";
    const rest = { summary: `Measures, tests and the rest${notes}` };
    return [verdict, group("bare", plot), fold(rest, [aside, later, made(saveSection)])];
  }
  const save = saveSection.view({ ...choice, report, shows: () => true });
  return [
    { kind: "bar", places: placesOf(report, later), save },
    verdict,
    group("overview", plot, aside),
    later,
  ];
}
