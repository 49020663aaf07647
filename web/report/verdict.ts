import type { Model } from "../../wasm/api/report.ts";
import { counted, formatCount } from "../../wasm/words/format.ts";
import { type Content, fold, paragraph, span } from "../document/content.ts";
import type { ReportPart, Scene } from "./scene.ts";

/** What was analysed, so that a printed page or a screenshot says so too. */
function facts({ report: { data, settings, models }, fileName }: Scene): string[] {
  const [first] = models;
  const event = data.levels[1]?.level;
  const level = settings.trials === undefined ? ` = ${event}` : "";
  const outcome = settings.outcome && event ? ` (${settings.outcome}${level})` : "";
  return [
    first?.kind === "statistic" ? "A published statistic" : fileName,
    models.length === 1 && first?.kind === "formula" && first.name,
    `N = ${formatCount(data.n)}`,
    data.events !== null && counted(data.events, "event") + outcome,
    data.levels.length > 2 &&
      `${settings.family} outcome: ${data.levels.map(({ level }) => level).join(", ")}`,
    data.survey &&
      `${counted(data.survey.clusters, "cluster")} in ${formatCount(data.survey.strata)} ${data.survey.strata === 1 ? "stratum" : "strata"}`,
  ].filter((fact) => typeof fact === "string");
}

/** Keeps "p < 0.001" on one line. */
function unbroken(text: string) {
  const pieces = text.split(/(\b\w{1,12} [=<>] [−\d∞]\S{0,15})/);
  return pieces.map((piece, index) => (index % 2 ? span("unbroken", piece) : piece));
}

/** With more, their paragraphs would push the plot far out of sight. */
const mostUnfolded = 2;

function verdictView(model: Model, { report }: Scene): Content {
  const { finding, headline, details } = model.verdict;
  const body = details.map((text) => paragraph(unbroken(text)));
  return {
    kind: "verdict",
    finding,
    headline: [report.models.length > 1 && [span("whose", model.name), " "], headline],
    body: report.models.length > mostUnfolded ? fold({ summary: "Why, and where" }, body) : body,
  };
}

export const verdicts: ReportPart = (scene) => [
  paragraph(unbroken(facts(scene).join(" · ")), "facts small"),
  scene.report.models.map((model) => verdictView(model, scene)),
];
