// How often the verdict itself is right, beside the Hosmer–Lemeshow test.
import { table, whole } from "./figures.js";
import { simulate } from "./simulate.js";

const settings = [
  { n: 1000, prevalence: "common", predictors: "normal" },
  { n: 200, prevalence: "common", predictors: "normal" },
  { n: 1000, prevalence: "rare", predictors: "normal" },
  { n: 1000, prevalence: "common", predictors: "skewed" },
  { n: 1000, prevalence: "rare", predictors: "skewed" },
  { n: 1000, prevalence: "common", predictors: "correlated" },
  { n: 1000, prevalence: "common", predictors: "factors" },
  { n: 200, prevalence: "common", predictors: "factors" },
];
const labelOf = ({ n, prevalence, predictors }) => `${whole(n)}, ${prevalence}, ${predictors}`;
const inPercent = (rate, places = 1) => (100 * rate).toFixed(places);
const classicOf = ({ tests }) => (tests.hosmerLemeshow ?? tests.raoScott).rejectionRate;

function alarmsOf(flags) {
  const report = simulate({ ...flags, runs: 1000 });
  const { misfit, mixed } = report.verdict;
  return [misfit.rate, misfit.rate + mixed.rate, classicOf(report)].map((rate) => inPercent(rate));
}

function falseAlarms() {
  const designs = [
    ...settings.map((setting) => [`Fitted: ${labelOf(setting)}`, { fault: "none", ...setting }]),
    ...settings
      .slice(0, 5)
      .map((setting) => [
        `External, four subgroups: ${labelOf(setting)}`,
        { fault: "none", sample: "external", ...setting },
      ]),
    ...[200, 1000].flatMap((n) =>
      ["common", "rare"].map((prevalence) => [
        `Ordinal: ${whole(n)}, ${prevalence}`,
        { "true-model": "ordinal", n, prevalence },
      ]),
    ),
    ...Object.entries({
      clustered: "External, five visits each",
      "case-control": "External, cases and controls",
      survey: "Fitted, a survey",
      censored: "External, censored",
    }).flatMap(([kind, name]) =>
      [200, 1000].flatMap((n) =>
        ["common", "rare"].map((prevalence) => [
          `${name}: ${whole(n)}, ${prevalence}`,
          { "true-model": kind, n, prevalence },
        ]),
      ),
    ),
  ];
  return table(
    [
      "True model",
      "`misfit`",
      "`misfit` or `mixed`",
      "Hosmer–Lemeshow, or Rao–Scott under a design",
    ],
    designs.map(([label, flags]) => [label, ...alarmsOf(flags)]),
  );
}

function power() {
  const faults = ["bend", "interaction", "link", "slope", "subgroup"];
  const cell = (fault, setting) => {
    const report = simulate({ fault, ...setting, runs: 400 });
    const [caught, named, classic] = [
      report.verdict.misfit.rate,
      report.verdict.named.rate,
      classicOf(report),
    ].map((rate) => inPercent(rate, 0));
    return `**${caught}** (${named}), ${classic}`;
  };
  return table(
    ["Rows, outcome, predictors", ...faults.map((fault) => `\`${fault}\``)],
    settings.map((setting) => [labelOf(setting), ...faults.map((fault) => cell(fault, setting))]),
  );
}

export const verdictParts = { "false-alarms": falseAlarms, power };
