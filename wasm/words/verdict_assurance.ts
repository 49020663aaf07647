// What "no evidence of misfit" does and does not rule out.

import type { Model, Report } from "../api/report.ts";
import { isAvailable } from "../api/results.ts";
import {
  counted,
  formatFixed,
  formatPoints,
  listed,
  listedUpTo,
  present,
  uncapitalized,
} from "./format.ts";
import { claimTitle } from "./miscalibration.ts";
import type { Case, Said } from "./verdict_faults.ts";

/** The rows outside the commonest outcome, by name. */
export function rarerOutcome({ data: { n, events, levels } }: Report) {
  const count = n - Math.max(0, ...levels.map((level) => level.n));
  if (events === null)
    return { count, words: `${counted(count, "row")} outside the commonest outcome` };
  return { count, words: counted(count, count === events ? "event" : "non-event") };
}

const claimed = ({ claims }: Case, wanted: string) => claims.some(({ kind }) => kind === wanted);

function rowsSentence({ model, report }: Case) {
  const needed = Math.max(0, ...Object.values(model.needed ?? {}));
  return (
    needed > report.data.n && `The usual precision would take about ${counted(needed, "row")}.`
  );
}

function onNewRows(given: Case, opening: string): Said | undefined {
  const { ici, iciBound, oeRatio } = given.model.measures;
  const isWide = claimed(given, "wide-gap");
  if (isAvailable(ici) && isAvailable(iciBound) && (isWide || claimed(given, "small-gap"))) {
    const points = formatPoints(ici.estimate);
    const gap = `the average gap between predicted and observed risk is about ${points} ${points === "1" ? "point" : "points"}`;
    const bound = formatPoints(Math.max(iciBound.estimate, ici.estimate));
    const subgroups = "Subgroups can be further off.";
    if (!isWide)
      return { headline: `${opening}: ${gap}, and at most ${bound}`, details: [subgroups] };
    return {
      headline: `${opening}, but these data cannot rule out a large one`,
      details: [
        `On these rows ${gap}, and could be as much as ${bound}.`,
        rowsSentence(given),
        subgroups,
      ],
    };
  }
  if (!isAvailable(oeRatio) || oeRatio.lower === null || oeRatio.upper === null) return undefined;
  return {
    headline: isWide ? `${opening}, but these data cannot rule out a large one` : opening,
    details: [
      `In all, the true risk is between ${formatFixed(oeRatio.lower)} and ${formatFixed(oeRatio.upper)} times the predicted.`,
      isWide && rowsSentence(given),
      "These data cannot tell that each group is as close.",
    ],
  };
}

function searchSentence({ search, fit, kind, outcomes }: Model): string | undefined {
  if (kind === "statistic") return "A statistic alone cannot tell how close the risks are.";
  if (!fit && isAvailable(search)) {
    if (outcomes)
      return `The intercept and slope of each outcome showed no fault, in ${counted(search.checked, "check")}.`;
    if (search.kinds.includes("pocket") || search.kinds.includes("drift")) return undefined;
  }
  if (!fit || !isAvailable(search)) {
    const why =
      search && "unavailable" in search ? search.unavailable : "That takes the model's formula.";
    return `Bends and interactions were not searched for, and this test can miss them. ${why}`;
  }
  const skipped = search.unchecked ? `; ${search.unchecked} more went unchecked` : "";
  return search.checked > 0
    ? `The search ${search.columns || search.kinds.includes("drift") ? "" : "for bends and interactions "}found nothing in ${counted(search.checked, "check")}${skipped}.`
    : undefined;
}

/** What the tables mark all the same. */
function straySentence({ claims, model, report }: Case) {
  const titles = claims.flatMap((claim) => claimTitle(claim, model, report.settings) ?? []);
  const why =
    model.advice.tests[0] === "largeSample" || (isAvailable(model.search) && model.search.tolerance)
      ? "may be chance, or too small to matter"
      : "may be chance, among so many figures";
  return titles.length > 0 && `Taken alone, ${listed(titles.map(uncapitalized))}; that ${why}.`;
}

/** Of the columns and the periods that the user asked to have searched. */
function askedSentence({ model: { search, periods }, report: { settings } }: Case) {
  if (!isAvailable(search)) return undefined;
  const places = present([
    search.kinds.includes("pocket") && `across ${counted(search.columns?.length ?? 0, "column")}`,
    search.kinds.includes("drift") &&
      `over ${counted(periods?.length ?? 0, "period")} of ${settings.over}`,
  ]);
  const skipped = search.skipped?.map(({ column }) => column) ?? [];
  return present([
    places.length > 0 && `The search found nothing ${places.join(" or ")}.`,
    skipped.length > 0 && `It skipped ${listedUpTo(skipped, 3)}.`,
  ]).join(" ");
}

export function assurance(given: Case): Said {
  const { headline, details } = ruledOut(given);
  return { headline, details: [straySentence(given), askedSentence(given), ...details] };
}

function ruledOut(given: Case): Said {
  const { report, model } = given;
  const isLarge = model.advice.tests[0] === "largeSample";
  const opening = isLarge
    ? "No evidence of misfit large enough to matter"
    : "No evidence of misfit";
  const external =
    model.sample === "external" &&
    onNewRows(given, isLarge ? "No evidence of misfit beyond the tolerance" : opening);
  if (external) return external;
  const rarer = rarerOutcome(report);
  const isOpen = !model.fit && report.settings.defaulted.includes("sample");
  return {
    headline: opening,
    details: [
      searchSentence(model),
      claimed(given, "few-events") && `With ${rarer.words}, only a gross fault would show.`,
      model.sample === "development" &&
        model.kind !== "statistic" &&
        `${isOpen ? "If the model was fitted on these rows, they" : "The rows that it was fitted on"} cannot tell how it does on new ones.`,
    ],
  };
}
