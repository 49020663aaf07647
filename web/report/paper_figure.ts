import { byHorizon } from "../../wasm/words/facts.ts";
import { counted, formatLevel, listed } from "../../wasm/words/format.ts";
import { type Edit, type Edits, sentences } from "../document/content.ts";
import type { Figure } from "../document/figure.ts";
import type { Axis } from "../plots/calibration_axis.ts";
import { axisTitles, calibrationAxis, isLog, mostIntervals } from "../plots/calibration_axis.ts";
import { percentTick } from "../plots/labels.ts";
import { calibrationNumbers, histogramOf, seriesOf } from "./calibration_figure.ts";
import { shortName } from "./each_model.ts";
import { panelChoices, type Subject, subjectsOf } from "./paper_panels.ts";
import type { Scene } from "./scene.ts";

/** As many as there are letters to spare, and more than a page can hold. */
const mostPanels = 24;
const scales = { Plain: "plain", Logarithmic: "log" } as const;

const typed = (edits: Edits, key: string) => edits[key]?.trim() || undefined;
const letterOf = (index: number) => String.fromCharCode(65 + index);
const titleKey = ({ title }: Subject) => `title ${title}`;

/** The reader's range, in per cent. One that cannot be drawn is not used, and the fault says why. */
function editedAxis(preset: Axis, edits: Edits): { axis: Axis; fault?: string } {
  const end = (key: string, otherwise: number) => {
    const text = typed(edits, key);
    return text === undefined
      ? otherwise
      : Number(text.replace(",", ".").replace(/\s*%$/, "")) / 100;
  };
  const [low, high] = [end("from", preset[0]), end("to", preset[1])];
  const unused = (why: string) => ({
    axis: preset,
    fault: `${why} The full range is shown instead.`,
  });
  if (!(low >= 0 && high - low > 1e-9 && high <= 1))
    return unused("The range must rise, within 0 to 100.");
  if (isLog(preset) && low === 0) return unused("A logarithmic axis cannot start at 0.");
  return { axis: [low, high, preset[2]] };
}

function captionOf(subjects: Subject[], [low, high, log]: Axis, { report }: Scene): string {
  const level = formatLevel(report.settings.alpha);
  const groups = subjects.flatMap(({ curves }) => curves.groups);
  const hasIntervals = subjects.some(({ curves }) => curves.groups.length <= mostIntervals);
  const intervals = hasIntervals ? `, with ${level} confidence intervals` : "";
  const beyond = (risk: number) =>
    risk > high + 1e-12 || (risk < low - 1e-12 && !(log && risk === 0));
  const outside = groups.filter(({ predicted, rate }) => beyond(predicted) || beyond(rate)).length;
  const key = report.models.flatMap((model) => {
    const short = shortName(model, report);
    return report.models.length > 1 && short !== model.name ? `${short} is ${model.name}` : [];
  });
  return sentences(
    `Observed against predicted risk${byHorizon(report)}. Points are groups of rows${intervals}; the diagonal is perfect calibration.`,
    report.settings.weight !== undefined && "Risks are weighted.",
    "The bars show how the predictions are spread, each outcome on its own scale.",
    log && groups.some(({ rate }) => rate === 0) && "A hollow point on the floor had no events.",
    outside > 0 && `The range leaves out ${counted(outside, "group")}.`,
    `In brackets are ${level} confidence intervals.`,
    key.length > 0 && `${listed(key)}.`,
  );
}

/** A row for each model, if its panels fit in one. */
function columnsFor(byModel: Subject[][], count: number): number {
  const each = byModel[0]?.length ?? 1;
  if (byModel.length > 1 && each > 1 && each <= 3) return each;
  return count === 4 ? 2 : Math.min(3, count);
}

/** One figure with a panel for each model or subgroup, as the reader has edited it; and the fields that edit it. */
export function paperFigure(scene: Scene) {
  const { report, edits = {} } = scene;
  const { alpha } = report.settings;
  const byModel = subjectsOf(report, edits.panels ?? panelChoices[0]);
  const subjects = byModel.flat().slice(0, mostPanels);
  if (subjects.length === 0) return undefined;
  const scale = Object.entries(scales).find(([name]) => name === edits.scale)?.[1];
  const allCurves = subjects.map(({ curves }) => curves);
  const preset = calibrationAxis(allCurves, scale);
  const { axis, fault } = editedAxis(preset, edits);
  const own = axisTitles(axis, byHorizon(report));
  const titles = { x: typed(edits, "x") ?? own.x, y: typed(edits, "y") ?? own.y };
  const several = subjects.length > 1;

  const panels = subjects.map((subject, index) => {
    const { curves, statistics, validation, outcomes } = subject;
    const name = typed(edits, titleKey(subject)) ?? subject.title;
    const series = [seriesOf(name, curves, { validation })];
    return {
      title: several ? `${letterOf(index)}. ${name}` : name,
      statistics,
      data: { series, histogram: histogramOf(curves, axis), axis, alpha, outcomes, titles },
    };
  });
  const total = byModel.flat().length;
  const cut = total > mostPanels ? ` These are the first ${mostPanels} of ${total} panels.` : "";
  const allSeries = panels.flatMap(({ data }) => data.series);
  const figure: Figure = {
    name: "figure",
    title: "Calibration",
    caption: captionOf(subjects, axis, scene) + cut,
    plot: "paper",
    data: { panels, columns: columnsFor(byModel, subjects.length) },
    size: "wide",
    numbers: calibrationNumbers(allSeries, alpha, "Panel"),
  };
  const hasSubgroups = report.models.some(({ subgroups }) => subgroups?.length);
  const fields: Edit[] = [
    ...(hasSubgroups
      ? [{ key: "panels", label: "Panels", preset: panelChoices[0], choices: panelChoices }]
      : []),
    { key: "x", label: "Horizontal axis", preset: own.x },
    { key: "y", label: "Vertical axis", preset: own.y },
    { key: "from", label: "From (%)", preset: percentTick(preset[0]), numeric: true },
    { key: "to", label: "To (%)", preset: percentTick(preset[1]), numeric: true },
    {
      key: "scale",
      label: "Scale",
      preset: isLog(preset) ? "Logarithmic" : "Plain",
      choices: Object.keys(scales),
    },
    ...subjects.map((subject, index) => ({
      key: titleKey(subject),
      label: several ? `Title of ${letterOf(index)}` : "Title",
      preset: subject.title,
    })),
  ];
  return { figure, fields, fault };
}
