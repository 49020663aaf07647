// Every test's level and every interval's coverage, under true models.
import { table, whole } from "./figures.js";
import { simulate } from "./simulate.js";

const kinds = [
  "development",
  "external",
  "grouped",
  "nominal",
  "ordinal",
  "adjacent",
  "survey",
  "clustered",
  "case-control",
  "censored",
];
const settings = ["common", "rare"].flatMap((prevalence) =>
  [200, 1000, 10_000].map((n) => ({ prevalence, n })),
);
const headings = settings.map(({ prevalence, n }) => `${whole(n)}, ${prevalence}`);

const reportsOn = (kind) =>
  settings.map(({ prevalence, n }) =>
    simulate({ "true-model": kind, prevalence, n, runs: n > 1000 ? 1000 : 2000, seed: n }),
  );

/** Beyond 3 to 7 % by more than two Monte Carlo errors. */
function isOff(rate, runs) {
  const margin = (edge) => 2 * Math.sqrt((edge * (1 - edge)) / runs);
  return rate < 0.03 - margin(0.03) || rate > 0.07 + margin(0.07);
}

const inPercent = (rate) => (100 * rate).toFixed(1);
const runsNote = (runs, all) => (runs < 0.95 * all ? ` (${whole(runs)})` : "");

function levelCell(test, all) {
  if (!test) return "–";
  const { rejectionRate, runs, uncautioned } = test;
  const rate = inPercent(rejectionRate);
  const warned = uncautioned.runs < runs / 2 ? " †" : "";
  return `${isOff(rejectionRate, runs) ? `**${rate}**` : rate}${warned}${runsNote(runs, all)}`;
}

function coverageCell(coverage, all) {
  if (!coverage) return "–";
  const rate = inPercent(coverage.rate);
  return `${isOff(1 - coverage.rate, coverage.runs) ? `**${rate}**` : rate}${runsNote(coverage.runs, all)}`;
}

function tableOf(field, heading, cell) {
  const rows = kinds.flatMap((kind) => {
    const reports = reportsOn(kind);
    const keys = new Set(reports.toReversed().flatMap((report) => Object.keys(report[field])));
    return [...keys].map((key, index) => [
      index === 0 ? kind : "",
      `\`${key}\``,
      ...reports.map((report) => cell(report[field][key], report.runs)),
    ]);
  });
  return table(["Data", heading, ...headings], rows);
}

export const levelParts = {
  levels: () => tableOf("tests", "Test", levelCell),
  coverage: () => tableOf("coverage", "Interval", coverageCell),
};
