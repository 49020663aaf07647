import type { Report } from "../../wasm/api/report.ts";
import { findingsOf } from "../../wasm/words/mended.ts";
import { type Content, figure, group, section } from "../document/content.ts";
import { advisedTests } from "./advised_tests.ts";
import { coefficientTable } from "./coefficients.ts";
import { fullName } from "./each_model.ts";
import { findingView } from "./findings.ts";
import { keyMeasures } from "./key_measures.ts";
import { notes } from "./notes.ts";
import { methods, results } from "./paper.ts";
import { paperFigure } from "./paper_figure.ts";
import type { Scene } from "./scene.ts";
import { scores } from "./scores.ts";
import { namedCoefficients } from "./term_names.ts";
import { verdicts } from "./verdict.ts";

/** More would run onto a third page. */
const mostCoefficients = 12;

/** The last model's likeliest fault; or, if it is alone and has none, its coefficients. */
function closerLook(scene: Scene): Content {
  const model = scene.report.models.at(-1);
  if (!model) return undefined;
  const whose = scene.report.models.length > 1 ? `: ${fullName(model.name, scene.report)}` : "";
  const [finding] = findingsOf(model);
  const found = finding && group("bare", findingView(finding, 0, model, scene));
  if (found) return section("search", `The likeliest fault${whose}`, found);
  const rows = namedCoefficients(model);
  const fits = !whose && rows.length > 0 && rows.length <= mostCoefficients;
  return (
    fits &&
    section("coefficients", "Coefficients", coefficientTable(rows, scene.report.settings.alpha))
  );
}

/** Two pages for print: the verdict and the figure on the first, and the words for a paper on the second. */
export function summaryDocument(
  report: Report,
  choice: Pick<Scene, "fileName" | "edits" | "pending">,
): Content {
  const scene: Scene = { ...choice, report, terse: true, shows: () => false };
  const made = paperFigure(scene)?.figure;
  const picture = made && group("bare", figure(made));
  const aside = group(
    "aside",
    section("key-measures", "", keyMeasures(scene)),
    section("advised-test", "", advisedTests(scene)),
  );
  const isSingle = made?.plot === "paper" && made.data.panels.length === 1;
  return [
    section("verdict", "", verdicts(scene)),
    isSingle
      ? group("overview", section("calibration", "", picture), aside)
      : [section("figure", "", picture), aside],
    section("scores", "", scores(scene)),
    section("notes", "", notes(scene)),
    closerLook(scene),
    !choice.pending && [
      section("results", "Results", results(scene)),
      section("methods", "Methods", methods(scene)),
    ],
  ];
}
