import { type PooledReport, pooledKeys, type Site } from "../../wasm/api/pooling.ts";
import { isAvailable } from "../../wasm/api/results.ts";
import { horizonWords } from "../../wasm/words/facts.ts";
import { counted, formatCount, formatLevel } from "../../wasm/words/format.ts";
import { pooledConclusion } from "../../wasm/words/pooled_conclusion.ts";
import {
  type Content,
  fold,
  group,
  isEmpty,
  paragraph,
  section,
  table,
  unavailable,
} from "../document/content.ts";
import { numberColumn, textColumn } from "../document/table.ts";
import { briefMeasureColumn } from "./measure_columns.ts";
import { pooledFigures, pooledTable } from "./pooled_measures.ts";

const total = (sites: Site[], key: "n" | "events") =>
  sites.reduce((sum, site) => sum + site[key], 0);

const byCommonHorizon = ([site]: Site[]) =>
  site?.horizon === undefined ? "" : ` ${horizonWords(site.horizon, site.timeUnit)}`;

export function pooledFacts({ sites }: PooledReport): string {
  const [model, otherModel] = new Set(sites.map((site) => site.model));
  return [
    counted(sites.length, "site"),
    `N = ${formatCount(total(sites, "n"))}`,
    counted(total(sites, "events"), "event") + byCommonHorizon(sites),
    ...(otherModel === undefined ? [`model: ${model}`] : []),
  ].join(" · ");
}

function siteTable({ sites }: PooledReport) {
  const levels = new Set(sites.map(({ alpha }) => formatLevel(alpha)));
  const isMixed = levels.size > 1;
  return table<Site>({
    name: "sites",
    caption: "Each site, as it reported",
    rows: sites,
    columns: [
      textColumn("Site", (site) => site.name),
      numberColumn("Size", (site) => site.n, formatCount),
      numberColumn("Events", (site) => site.events, formatCount),
      ...pooledKeys.map((key) => briefMeasureColumn<Site>(key, (site) => site.measures[key])),
      ...(isMixed ? [textColumn<Site>("Level", (site) => formatLevel(site.alpha))] : []),
    ],
    footnote: isMixed
      ? "Beneath each estimate is its confidence interval, at the site's own level. The plots put all at one level."
      : `Beneath each estimate is its ${[...levels][0]} confidence interval.`,
  });
}

function methodsText({ sites, settings, pooled: { oeRatio } }: PooledReport): string {
  const isPlain = isAvailable(oeRatio) && oeRatio.plainScale;
  return (
    `External validations at ${counted(sites.length, "site")} (N = ${formatCount(total(sites, "n"))}, ` +
    `${counted(total(sites, "events"), "event")}${byCommonHorizon(sites)}) were pooled from each site's estimates and ` +
    `intervals with lackfit ${settings.version}, without individual data. The calibration ` +
    `intercept, the calibration slope, the ${isPlain ? "" : "logarithm of the "}ratio of observed to expected events ` +
    (isPlain ? "(with variances from the expected counts, as the sites had few events) " : "") +
    "and the logit of the AUC were each combined in a random-effects model, with the variance " +
    `between sites estimated by restricted maximum likelihood. The ${formatLevel(settings.alpha)} ` +
    "confidence intervals use Hartung and Knapp's method, with the standard error kept at or " +
    "above the conventional one. Prediction intervals for a new site use the t distribution on " +
    "two degrees of freedom fewer than there are sites. Differences between sites were tested " +
    "with Cochran's Q."
  );
}

interface Choice {
  inTerminal?: boolean;
  /** Names of sections. Without any, all are chosen. */
  chosen?: readonly string[];
  layout?: "compact";
}

/** The report on several sites. A terminal has no use for the plots or the methods. */
export function pooledDocument(
  report: PooledReport,
  { inTerminal, chosen = [], layout }: Choice = {},
): Content {
  const setting = { noun: "site", alpha: report.settings.alpha } as const;
  const { finding, headline, details } = pooledConclusion(report.pooled, "site", setting.alpha);
  const items = report.notes.map(({ code, message }) => ({ note: code, body: paragraph(message) }));
  const methods = methodsText(report);
  const copy = { kind: "copy", what: "the paragraph", text: methods } as const;
  const shows = (...names: string[]) =>
    chosen.length === 0 || names.some((name) => chosen.includes(name));
  const titled = (title: string) => (chosen.length === 1 ? "" : title);
  const verdict =
    shows("verdict") &&
    section("verdict", "", paragraph(pooledFacts(report), "facts small"), {
      kind: "verdict",
      finding,
      headline,
      body: details.map((text) => paragraph(text)),
    });
  const figures =
    !inTerminal && shows("pooled", "calibration") && pooledFigures(report.pooled, setting);
  const isCompact = layout === "compact" && chosen.length === 0;
  const rest = [
    shows("notes") &&
      items.length > 0 &&
      section("notes", "", { kind: "list", style: "notes", label: "Notes", items }),
    section(
      "pooled",
      titled("Pooled measures"),
      !isCompact && figures,
      shows("pooled", "key-measures", "measures") && pooledTable(report.pooled, setting),
    ),
    shows("sites") && section("sites", titled("Sites"), siteTable(report)),
    !inTerminal &&
      shows("paper", "methods") &&
      section("methods", titled("Methods"), paragraph(methods, "methods"), copy),
  ];
  const summary = "Measures, sites and the rest";
  if (isCompact) return [verdict, group("bare", figures), fold({ summary }, rest)];
  if (isEmpty([verdict, rest]) && !shows("downloads"))
    return unavailable(`A pooled report has nothing to show under: ${chosen.join(", ")}.`);
  return [verdict, rest];
}
