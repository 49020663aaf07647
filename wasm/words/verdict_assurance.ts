// What "no evidence of misfit" does and does not rule out.
import type { Model, Report } from "../api/report.ts";
import { isAvailable } from "../api/results.ts";
import { counted, formatFixed, formatPoints, type MaybeText } from "./format.ts";
import { hasClasses } from "./miscalibration.ts";

export interface Said {
  headline: string;
  /** The most needed first: the last give way where the words run over. */
  details: MaybeText[];
}

/** The rows outside the commonest outcome, by name. */
export function rarerOutcome({ data: { n, events, levels } }: Report) {
  const count = n - Math.max(0, ...levels.map((level) => level.n));
  if (events === null)
    return { count, words: `${counted(count, "row")} outside the commonest outcome` };
  return { count, words: counted(count, count === events ? "event" : "non-event") };
}

/** With fewer rows of the rarer outcome, only a gross fault would show. */
const ample = 100;

function onNewRows(report: Report, model: Model, opening: string): Said | undefined {
  const { ici, iciBound, oeRatio } = model.measures;
  if (isAvailable(ici) && isAvailable(iciBound) && !hasClasses(model)) {
    const rate = rarerOutcome(report).count / report.data.n;
    const gap = `the average gap between predicted and observed risk is about ${formatPoints(ici.estimate)} points`;
    const bound = formatPoints(Math.max(iciBound.estimate, ici.estimate));
    const subgroups = "Subgroups can be further off.";
    return iciBound.estimate > Math.min(0.05, 0.4 * rate)
      ? {
          headline: `${opening}, but these data cannot rule out a large one`,
          details: [`On these rows ${gap}, and could be as much as ${bound}.`, subgroups],
        }
      : { headline: `${opening}: ${gap}, and at most ${bound}`, details: [subgroups] };
  }
  if (!isAvailable(oeRatio) || oeRatio.lower === null || oeRatio.upper === null) return undefined;
  return {
    headline: opening,
    details: [
      `In all, the true risk is between ${formatFixed(oeRatio.lower)} and ${formatFixed(oeRatio.upper)} times the predicted.`,
      "These data cannot tell that each group is as close.",
    ],
  };
}

function searchSentence({ search, fit, kind }: Model): string | undefined {
  if (kind === "statistic") return "A statistic alone cannot tell how close the risks are.";
  if (!fit || !isAvailable(search))
    return "Bends and interactions were not searched for, and this test can miss them.";
  const skipped = search.unchecked ? `; ${search.unchecked} more went unchecked` : "";
  return search.checked > 0
    ? `The search for bends and interactions found nothing in ${counted(search.checked, "check")}${skipped}.`
    : undefined;
}

export function assurance(report: Report, model: Model): Said {
  const isLarge = model.advice.tests[0] === "largeSample";
  const opening = isLarge
    ? "No evidence of misfit large enough to matter"
    : "No evidence of misfit";
  const external =
    model.sample === "external" &&
    onNewRows(report, model, isLarge ? "No evidence of misfit beyond the tolerance" : opening);
  if (external) return external;
  const rarer = rarerOutcome(report);
  const isOpen = !model.fit && report.settings.defaulted.includes("sample");
  return {
    headline: opening,
    details: [
      searchSentence(model),
      report.data.levels.length > 0 &&
        rarer.count < ample &&
        `With ${rarer.words}, only a gross fault would show.`,
      model.sample === "development" &&
        model.kind !== "statistic" &&
        `${isOpen ? "If the model was fitted on these rows, they" : "The rows that it was fitted on"} cannot tell how it does on new ones.`,
    ],
  };
}
