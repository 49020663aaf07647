import type { Curves } from "../../wasm/api/curves.ts";
import type { Validation } from "../../wasm/api/overfitting.ts";
import type { Model, Report } from "../../wasm/api/report.ts";
import { ifAvailable } from "../../wasm/api/results.ts";
import { isApparent } from "../../wasm/words/facts.ts";
import { formatCount } from "../../wasm/words/format.ts";
import { statisticsOf } from "./calibration_figure.ts";
import { shortName } from "./each_model.ts";

/** What one panel of the figure for a paper shows. */
export interface Subject {
  title: string;
  curves: Curves;
  statistics: [string, string][];
  validation?: Validation;
  outcomes?: [string, string];
}

export const panelChoices = ["Each subgroup", "All rows, then each subgroup", "All rows"] as const;

const size = (events: number, n: number): [string, string] => [
  "Events",
  `${formatCount(events)} of ${formatCount(n)}`,
];

function subjectsOfModel(model: Model, choice: string, report: Report): Subject[] {
  const { data, settings, models } = report;
  const name = models.length > 1 ? shortName(model, report) : model.name;
  const titled = (part: string) => (models.length > 1 ? `${name}, ${part}` : part);
  const apparent = isApparent(model, report);
  if (model.levels) {
    return model.levels.map(({ level, curves }) => ({
      title: titled(level),
      curves,
      statistics: data.levels
        .filter((each) => each.level === level)
        .map(({ n }) => size(n, data.n)),
      outcomes: ["Level", "Others"],
    }));
  }
  const parts = (choice === "All rows" ? [] : (model.subgroups ?? [])).map(
    ({ level, n, events, curves, measures }) => ({
      title: titled(`${settings.by}: ${level}`),
      curves,
      statistics: [size(events, n), ...statisticsOf(measures, apparent)],
    }),
  );
  if (!model.curves || (choice === "Each subgroup" && parts.length > 0)) return parts;
  const whole = {
    title: parts.length > 0 ? titled("All") : name,
    curves: model.curves,
    statistics: [
      size(data.events ?? 0, data.n),
      ...statisticsOf(model.measures, apparent, model.validation),
    ],
    validation: ifAvailable(model.validation),
  };
  return [whole, ...parts];
}

/** For each model, its panels: one, or one for each subgroup or level. */
export function subjectsOf(report: Report, choice: string): Subject[][] {
  return report.models
    .map((model) =>
      subjectsOfModel(model, choice, report).filter(({ curves }) => curves.groups.length > 0),
    )
    .filter((subjects) => subjects.length > 0);
}
