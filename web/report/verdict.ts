import type { Model } from "../../wasm/api/report.ts";
import { byHorizon, designFacts, rowsLeftOut } from "../../wasm/words/facts.ts";
import { counted, formatCount } from "../../wasm/words/format.ts";
import { isMended } from "../../wasm/words/mended.ts";
import { paragraph, small, span, tag, unbroken, type VerdictBlock } from "../document/content.ts";
import { advisedTests } from "./advised_tests.ts";
import { shortName } from "./each_model.ts";
import { remediesView } from "./remedies.ts";
import type { ReportPart, Scene } from "./scene.ts";

/** What was analysed, so that a printed page or a screenshot says so too. */
function facts({ report, fileName }: Scene): string[] {
  const { data, settings, models } = report;
  const leftOut = rowsLeftOut(report);
  const [first] = models;
  const event = data.levels[1]?.level;
  const level = settings.trials === undefined ? ` = ${event}` : "";
  const outcome = settings.outcome && event ? ` (${settings.outcome}${level})` : "";
  return [
    first?.kind === "statistic" ? "A published statistic" : fileName,
    models.length === 1 && first?.kind === "formula" && first.name,
    `N = ${formatCount(data.n)}`,
    data.events !== null && counted(data.events, "event") + byHorizon(report) + outcome,
    data.censored !== undefined && `${formatCount(data.censored)} censored earlier`,
    settings.where !== undefined && `where ${settings.where}`,
    leftOut > 0 && `${counted(leftOut, "row")} left out`,
    data.rowsSetAside !== undefined && `${formatCount(data.rowsSetAside)} set aside`,
    settings.firth && "Firth's fit",
    data.levels.length > 2 &&
      `${settings.family} outcome: ${data.levels.map(({ level }) => level).join(", ")}`,
    ...designFacts(report).map((fact) => fact.replace(/^the /, "")),
  ].filter((fact) => typeof fact === "string");
}

function verdictOf(model: Model, { report }: Scene): VerdictBlock {
  const { finding, headline, details, remedies = [] } = model.verdict;
  // A verdict saved by an earlier release is several long paragraphs.
  const paragraphs = details.join(" ").length > 400 ? details : [details.join(" ")];
  return {
    kind: "verdict",
    finding,
    headline,
    body: paragraphs.map((text) => text && paragraph(unbroken(text))),
    actions: remediesView(remedies, model, report, true),
  };
}

function verdictTable(scene: Scene) {
  const { report } = scene;
  const rows = report.models.map((model) => {
    const short = shortName(model, report);
    const whose = [
      span("bold", short === model.name ? short : `${short},`),
      short !== model.name && [" ", span("muted", model.name)],
      isMended(model, report) && tag("chosen on these data"),
    ];
    return { ...verdictOf(model, scene), whose };
  });
  return { kind: "verdicts", rows } as const;
}

function asRead(model: string, reading: string) {
  const shown = reading.length > 400 ? `${reading.slice(0, 380)}…` : reading;
  return small(`${model}, as read: `, span("muted", shown));
}

const searching: VerdictBlock = {
  kind: "verdict",
  finding: "pending",
  headline: "Searching for what the model misses…",
  body: paragraph("The verdict follows. The figures below will not change."),
};

export const verdicts: ReportPart = (scene) => {
  const { report, pending, picked, shows } = scene;
  const [only, ...others] = report.models;
  const given = only && others.length === 0 ? verdictOf(only, scene) : verdictTable(scene);
  return [
    paragraph(unbroken(facts(scene).join(" · ")), "facts small"),
    report.data.equations?.map(({ model, reading }) => reading && asRead(model, reading)),
    pending ? searching : given,
    // A host that names the verdict alone still gets the test that it rests on.
    picked && !shows("advised-test") && advisedTests(scene),
  ];
};
