// Over many seeded analyses, each thing that the verdict and the two paragraphs say is checked
// against the same report's numbers, by rules that are written out afresh here.
import { expect, test } from "vitest";
import { analyze, isAvailable } from "../../../wasm/index.ts";
import { kindsOfStudy, study } from "../support/studies.ts";

const plain = (text: string) =>
  text
    .replaceAll("\u00a0", " ")
    .replaceAll("−", "-")
    .replace(/(\d),(?=\d{3})/g, "$1");
const sum = (groups, key) => groups.reduce((all, group) => all + group[key], 0);
const leavesOut = (measure, ideal) =>
  isAvailable(measure) &&
  !measure.byConstruction &&
  measure.lower !== null &&
  (measure.lower > ideal || measure.upper < ideal);
const halfWidths = ({ estimate, lower, upper }) =>
  Math.abs((estimate - 1) / (estimate - (estimate > 1 ? lower : upper)));
const near = (text: string, value: number) =>
  expect(Math.abs(Number(text) - value)).toBeLessThanOrEqual(
    0.5001 * 10 ** -(text.split(".")[1]?.length ?? 0),
  );

/** The outcome that the verdict names, of several. */
function subjectOf(model) {
  const { headline, details } = model.verdict;
  const [, level] = /the outcome being above "(\w+)"/.exec([headline, ...details].join(" ")) ?? [];
  return model.outcomes?.find((one) => one.level === level) ?? model;
}

/** [a pattern, what must hold wherever it is said]. */
const verdictClaims = [
  [
    /isks are too (high|low): ([\d.]+) events? predicted, (\d+) observed/g,
    ([, side, predicted, observed], model) => {
      const { curves, measures } = subjectOf(model);
      near(predicted, sum(curves.groups, "expected"));
      near(observed, sum(curves.groups, "observed"));
      expect(measures.oeRatio.estimate < 1).toBe(side === "high");
    },
  ],
  [
    /isks are too (high|low): ([\d.]+) % predicted, ([\d.]+) % observed/g,
    ([, side, predicted, observed], { curves: { groups }, measures }) => {
      near(predicted, (100 * sum(groups, "expected")) / sum(groups, "n"));
      near(observed, (100 * sum(groups, "observed")) / sum(groups, "n"));
      expect(measures.oeRatio.estimate < 1).toBe(side === "high");
    },
  ],
  [
    /^Risks are too (high|low): /g,
    (_, { measures: { oeRatio, slope } }) => {
      if (isAvailable(slope)) expect(halfWidths(oeRatio)).toBeGreaterThanOrEqual(halfWidths(slope));
    },
  ],
  [
    /too (extreme|cautious) \(slope ([\d.]+)\)/g,
    ([, side, value], model) => {
      const { slope } = subjectOf(model).measures;
      near(value, slope.estimate);
      expect(slope.estimate < 1).toBe(side === "extreme");
    },
  ],
  [
    /too (high|low) where site is (\w+)/g,
    ([, side, level], { subgroups }) =>
      expect(subgroups.find((one) => one.level === level).measures.oeRatio.estimate < 1).toBe(
        side === "high",
      ),
  ],
  [
    /rade ([\d+-]+)(?: \(site (\w+)\))? has (more|fewer) events than predicted: (\d+) against ([\d.]+\d|\d)/g,
    ([, label, site, side, observed, expected], model) => {
      const group = (
        model.subgroups?.find(({ level }) => level === site) ?? model
      ).curves.groups.find((one) => one.label === label);
      near(observed, group.observed);
      near(expected, group.expected);
      expect(group.observed > group.expected).toBe(side === "more");
    },
  ],
  [
    /found nothing in (\d+) check/g,
    ([, count], { search }) =>
      expect([search.checked, search.findings.length]).toEqual([Number(count), 0]),
  ],
  [
    /were not searched for/g,
    (_, { search, fit }) => expect(Boolean(fit) && isAvailable(search)).toBe(false),
  ],
  [/its AUC of ([\d.]+\d)/g, ([, value], { measures }) => near(value, measures.auc.estimate)],
] as const;

const resultNames = {
  "ratio of observed to expected events": "oeRatio",
  "calibration intercept": "intercept",
  "calibration slope": "slope",
  AUC: "auc",
  "Brier score": "brier",
};

async function checkVerdict(model, said: Set<unknown>, rows, options) {
  const { finding, headline, details, reason } = model.verdict;
  const text = plain([`${headline}.`, ...details].join(" "));
  for (const [pattern, check] of verdictClaims) {
    for (const match of text.matchAll(pattern)) {
      said.add(pattern);
      check(match, model);
    }
  }
  const findings = isAvailable(model.search) ? model.search.findings : [];
  if (
    findings[0]?.p >= 0.01 &&
    ["search", "advised-test"].includes(reason) &&
    !/disagree/.test(headline)
  )
    expect(headline).toContain("hint");
  if (finding === "misfit" && reason === "search") {
    for (const one of findings.filter(
      ({ kind, columns, p }) => kind === "level" && columns[0] === "grade" && p < 0.01,
    ))
      expect(text).toContain(`rade ${one.level} `);
  }
  if (reason === "open-sample")
    expect(
      (await analyze(rows, { ...options, sample: "external" })).models[0].verdict.finding,
    ).not.toBe("misfit");
  if (finding !== "no-evidence") return;
  const { measures, curves, subgroups = [] } = model;
  const marked =
    model.sample === "external" &&
    [model, ...subgroups].some((one) => one.curves.groups.some(({ label, mark }) => label && mark));
  const stray = curves
    ? marked ||
      leavesOut(measures.slope, 1) ||
      leavesOut(measures.intercept, 0) ||
      [model, ...subgroups].some((one) => leavesOut(one.measures.oeRatio, 1))
    : model.outcomes.some(
        ({ measures: own }) => leavesOut(own.slope, 1) || leavesOut(own.oeRatio, 1),
      );
  expect(text.includes("Taken alone")).toBe(Boolean(stray));
}

function checkResults({ paragraphs, models: [model, second], data }) {
  const [text] = plain(paragraphs.results).split(`For "${second?.name}"`);
  if (text === "" || text.includes("could not be assessed")) return;
  expect(text).toContain(`${data.n} observations`);
  for (const [name, key] of Object.entries(resultNames)) {
    const match = new RegExp(
      `[Tt]he (?:apparent )?${name} was (-?[\\d.]+) \\((?:95 % CI )?(-?[\\d.]+) to (-?[\\d.]+)\\)`,
    ).exec(text);
    const measure = model.measures[key];
    expect(match !== null, name).toBe(
      isAvailable(measure) && !measure.byConstruction && measure.lower !== null,
    );
    for (const [at, end] of match ? ["estimate", "lower", "upper"].entries() : [])
      near(match[at + 1], measure[end]);
  }
  for (const [, no, p] of text.matchAll(/gave (no )?evidence of [^(]*\([^)]*?p [=<>] ([\d.]+\d)/g))
    expect(Number(p) >= 0.05).toBe(no !== undefined);
  if (text.includes("A directed search"))
    expect(text.includes("found no significant fault")).toBe(model.search.findings.length === 0);
}

function checkMethods({ paragraphs, models, settings, data }) {
  const [model] = models;
  const searched = isAvailable(model.search) && model.search.checked > 0;
  const done = {
    'the weights "': settings.weight,
    'strata of "': settings.strata,
    'clusters of "': settings.cluster,
    "We searched": searched,
    "tested against a tolerance": searched && data.n > 25_000,
    "Firth's penalised": settings.firth,
    "corrected for optimism by": isAvailable(model.validation),
    "We fitted": model.fit,
    "published risk": settings.risks,
    "from the equation": settings.equation,
    "Each subgroup": model.subgroups,
    "at or above a threshold": isAvailable(model.thresholds),
    "DeLong's interval": isAvailable(model.measures.auc) && !data.survey,
    "were external": model.sample === "external",
  };
  for (const [words, was] of Object.entries(done))
    expect(paragraphs.methods.includes(words), words).toBe(Boolean(was));
}

test("what is said of a report is true of its numbers", async () => {
  const said = new Set();
  for (let seed = 0; seed < 2 * kindsOfStudy; seed++) {
    const [rows, options] = study(seed);
    const report = await analyze(rows, options);
    const words = JSON.stringify([
      report.models.map(({ verdict }) => [verdict.headline, verdict.details]),
      report.paragraphs,
      report.notes.map(({ message }) => message),
    ]);
    try {
      expect(words).not.toMatch(/\de-\d|\d\.\d*000\s%|NaN|undefined/);
      await checkVerdict(report.models[0], said, rows, options);
      checkResults(report);
      checkMethods(report);
    } catch (error) {
      throw new Error(`Seed ${seed}, ${JSON.stringify(options)}: ${words}`, { cause: error });
    }
  }
  // A pattern that never matched has checked nothing.
  expect(
    verdictClaims.filter(([pattern]) => !said.has(pattern)).map(([pattern]) => pattern.source),
  ).toEqual([]);
}, 120_000);
