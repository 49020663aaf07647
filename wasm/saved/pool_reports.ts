import { version } from "../../package.json";
import { checkOptions, checkRanges } from "../api/check_options.ts";
import { type PoolOptions, poolOptionTable } from "../api/pool_options.ts";
import type { PooledReport, Site, Summary } from "../api/pooling.ts";
import { isPooled, mostSites, pooledKeys } from "../api/pooling.ts";
import { refuse } from "../api/refusal.ts";
import type { Report } from "../api/report.ts";
import { ifAvailable, isAvailable } from "../api/results.ts";
import type { Engine } from "../engine/engine.ts";
import { formatCount, listed } from "../words/format.ts";
import { poolingNotes, refuseMixedHorizons } from "./pooling_notes.ts";
import { isSummary, quoted, readSaved } from "./read_saved.ts";
import { summaryOf } from "./summary.ts";

/** A report or a summary, as JSON text or parsed, under the name of its file. It is untrusted. */
export interface Given {
  name: string;
  value: unknown;
  /** What to call the site, if not after its file. */
  site?: string;
}

interface Shared {
  file: string;
  summary: Summary;
}

function sharedOf({ name, value }: Given): Shared {
  const saved = readSaved(name, value);
  if (isPooled(saved)) {
    refuse("not-poolable", `${quoted(name)} is pooled already. Give each site's own report.`);
  }
  return { file: name, summary: isSummary(saved) ? saved : summaryOf(saved, quoted(name)) };
}

/** Why no data could give these figures, or none that should be pooled; as a clause. */
function flawIn({ n, events, measures }: Site): string | undefined {
  if (!Number.isInteger(n) || n < 1 || !Number.isInteger(events))
    return "its numbers of rows and events must be whole";
  if (events > n) return "it has more events than rows";
  for (const key of pooledKeys) {
    const measure = measures[key];
    if (!isAvailable(measure)) continue;
    const { estimate } = measure;
    const [lower, upper] = [measure.lower ?? estimate, measure.upper ?? estimate];
    if (lower > estimate || upper < estimate) return `its ${key} lies outside its own interval`;
    if (((key === "auc" || key === "oeRatio") && lower < 0) || (key === "auc" && upper > 1))
      return `its ${key} is out of range`;
    if (key === "auc" && (measure.upper ?? 1) < 0.5)
      return "its predictions run the wrong way. Check which level is the event";
  }
  return undefined;
}

/** The files' names without folder and ending, as far as that keeps them apart. */
export function siteNames(given: readonly Omit<Given, "value">[]): string[] {
  const lacking = (...parts: RegExp[]) =>
    given.map(
      ({ name, site }) =>
        site || parts.reduce((rest, part) => rest.replace(part, "") || rest, name),
    );
  const [ending, kind, folder] = [/\.json$/i, /[-_. ](summary|report)$/i, /^.*[/\\]/];
  const bare = lacking(ending);
  const choices = [lacking(ending, folder, kind), lacking(ending, folder), bare];
  const distinct = choices.find((names) => new Set(names).size === names.length);
  return distinct ?? bare.map((name, index) => `${name} (${index + 1})`);
}

const modelNames = ({ summary }: Shared) => summary.models.map(({ name }) => name);

/** A report with one model needs no name to match, unless the user chose one. */
function siteOf(shared: Shared, name: string, wanted: string | undefined, chosen: boolean): Site {
  const { models, schema, kind, version, ...totals } = shared.summary;
  const model =
    models.length === 1 && !chosen ? models[0] : models.find((one) => one.name === wanted);
  if (!model) {
    refuse(
      "unknown-model",
      `${quoted(shared.file)} has no model ${quoted(wanted ?? "")}. It has ${listed(modelNames(shared).slice(0, 8).map(quoted))}.`,
    );
  }
  if (model.sample !== "external") {
    refuse("not-poolable", `${quoted(shared.file)} cannot be pooled: it is of development data.`);
  }
  const { name: modelName, sample: _, ...assessed } = model;
  const site = { name, model: modelName, ...totals, ...assessed };
  const flaw = flawIn(site);
  if (flaw) refuse("not-poolable", `${quoted(shared.file)} cannot be pooled: ${flaw}.`);
  return site;
}

/** The same for a report and its summary, at any level and in any order of rows. */
function fingerprintOf({ n, events, measures }: Site): string {
  const estimates = pooledKeys.map((key) => ifAvailable(measures[key])?.estimate.toPrecision(8));
  return [n, events, ...estimates].join();
}

function refuseTwins(sites: Site[], files: string[]) {
  const prints = sites.map(fingerprintOf);
  prints.forEach((print, index) => {
    const first = prints.indexOf(print);
    if (first === index) return;
    const [one = "", other = ""] = [files[first], files[index]];
    const cause =
      one === other
        ? `The same report, ${quoted(one)}, is given twice`
        : `${quoted(one)} and ${quoted(other)} have the same totals and measures, so the same site is given twice`;
    refuse("same-site-twice", `${cause}. Leave one out.`);
  });
}

export function checkSiteCount(count: number) {
  if (count <= mostSites) return;
  refuse("too-many-sites", `At most ${formatCount(mostSites)} reports can be pooled.`);
}

export async function poolReports(
  engine: Pick<Engine, "poolSites">,
  given: readonly Given[],
  poolOptions: PoolOptions = {},
): Promise<PooledReport> {
  const options = checkOptions<PoolOptions>(poolOptionTable, poolOptions);
  checkRanges(poolOptionTable, options);
  checkSiteCount(given.length);
  const shared = given.map(sharedOf);
  const files = shared.map(({ file }) => file);
  const offered = shared.map(modelNames).filter((names) => names.length > 1);
  const models = (offered[0] ?? []).filter((name) => offered.every((all) => all.includes(name)));
  const wanted = options.model ?? models[0] ?? offered[0]?.[0];
  const names = siteNames(given);
  const sites = shared.map((one, index) =>
    siteOf(one, names[index] ?? one.file, wanted, options.model !== undefined),
  );
  refuseMixedHorizons(sites, files);
  refuseTwins(sites, files);
  if (sites.length < 3) {
    const had =
      files.length === 0
        ? "none was given"
        : `there ${files.length === 1 ? "is" : "are"} only ${listed(files.map(quoted))}`;
    refuse(
      "too-few-sites",
      `Pooling takes the reports or summaries of at least three sites, and ${had}. With fewer than 3, the spread between sites cannot be estimated.`,
    );
  }

  const [ownAlpha = 0.05, otherAlpha] = new Set(sites.map(({ alpha }) => alpha));
  const alpha = options.alpha ?? (otherAlpha === undefined ? ownAlpha : 0.05);
  const passedOver =
    options.model === undefined ? offered[0]?.filter((name) => name !== wanted) : [];
  return {
    schema: 1,
    kind: "pooled",
    settings: { version, alpha },
    sites,
    pooled: await engine.poolSites(sites, alpha),
    ...(models.length > 1 && { models }),
    notes: poolingNotes(sites, passedOver ?? [], wanted),
  };
}

/** A whole report that is alone is opened as it was. */
export async function openOrPool(
  engine: Pick<Engine, "poolSites" | "conclude">,
  given: readonly Given[],
  options?: PoolOptions,
): Promise<Report | PooledReport> {
  const only = given.length === 1 && given[0] && readSaved(given[0].name, given[0].value);
  if (!only || isSummary(only)) return poolReports(engine, given, options);
  // Earlier releases saved no conclusion.
  for (const pooled of isPooled(only)
    ? [only.pooled]
    : only.models.flatMap((model) => model.pooled ?? []))
    pooled.conclusion ??= await engine.conclude(pooled, only.settings.alpha);
  return only;
}
