import type { TestKey } from "../../wasm/api/results.ts";
import type { Rate, SimulatedTest, SimulationReport } from "../../wasm/api/simulation.ts";
import { testTerms } from "../../wasm/api/test_table.ts";
import { threeDigits, twoPlaces } from "../../wasm/words/digits.ts";
import {
  formatCount,
  formatEstimate,
  formatLevel,
  formatPercent,
} from "../../wasm/words/format.ts";
import { coverageName, generalTerms } from "../../wasm/words/glossary.ts";
import { simulationConclusion } from "../../wasm/words/simulation_conclusion.ts";
import {
  type Content,
  figure,
  paragraph,
  section,
  sideBySide,
  small,
  span,
  table,
  unavailable,
} from "../document/content.ts";
import type { Column } from "../document/table.ts";
import { numberColumn, rangeColumn, riskColumn, textColumn } from "../document/table.ts";
import type { StatisticData } from "../plots/statistic_plot.ts";

type Row = SimulatedTest & { key: TestKey };

const rateColumns: Column<Row>[] = [
  textColumn("Test", ({ key }) => testTerms[key].name),
  riskColumn("Rejected", (row) => row.rejectionRate),
  riskColumn("Error", (row) => row.rejectionError),
];

function rejectionFigure(rows: Row[], alpha: number) {
  const rates = rows.map((row) => ({
    label: testTerms[row.key].name,
    rate: row.rejectionRate,
    error: row.rejectionError,
  }));
  return figure({
    name: "rejection",
    title: "How often each test rejects",
    caption:
      "Give or take two Monte Carlo errors. A test should reject a true model no more often than the line shows, and a badly wrong one nearly always.",
    plot: "rejection",
    data: { rates, alpha },
    size: "large",
    numbers: { rows, columns: rateColumns },
  });
}

function statisticFigure({ key, histogram = [], df }: Row) {
  // The large-sample test shares the classic statistic, but not the law drawn beside it.
  if (histogram.length === 0 || key === "largeSample") return undefined;
  return figure<StatisticData["histogram"][number]>({
    name: `statistic-${key}`,
    title: testTerms[key].name,
    caption: "The statistic in these runs, and the curve that its p-value assumes.",
    plot: "statistic",
    data: { histogram, df },
    size: "medium",
    numbers: {
      rows: histogram,
      columns: [
        rangeColumn("Statistic", (bin) => [bin.from, bin.to], threeDigits),
        numberColumn("Simulated", (bin) => bin.density, formatEstimate),
        numberColumn("Reference", (bin) => bin.reference, formatEstimate),
      ],
    },
  });
}

function testTable(rows: Row[]) {
  return table<Row>({
    name: "tests",
    caption: "Each test over the runs",
    rows,
    columns: [
      ...rateColumns,
      numberColumn("df", (row) => row.df, formatCount),
      numberColumn("Mean", (row) => row.mean, twoPlaces),
      numberColumn("Variance", (row) => row.variance, twoPlaces),
      numberColumn("Runs", (row) => row.runs, formatCount),
    ],
    remark: ({ key }) => testTerms[key].explanation,
    footnote:
      "The error is the rate's Monte Carlo standard error. A χ² statistic should have a mean of df and a variance of twice that.",
  });
}

type NamedRate = Rate & { name: string };

const namedRateColumns = (of: string, rate: string): Column<NamedRate>[] => [
  textColumn(of, (row) => row.name),
  riskColumn(rate, (row) => row.rate),
  riskColumn("Error", (row) => row.error),
];

function coverageTable({ coverage = {}, settings }: SimulationReport) {
  const rows = Object.entries(coverage).map(([key, row]) => ({
    ...row,
    name: coverageName(key as keyof typeof coverage),
  }));
  if (rows.length === 0) return undefined;
  const runs = numberColumn<NamedRate>("Runs", (row) => row.runs, formatCount);
  return table({
    name: "coverage",
    caption: `How often each ${formatLevel(settings.alpha)} interval held the truth`,
    rows,
    columns: [...namedRateColumns("Interval", "Held"), runs],
  });
}

const verdictNames = {
  misfit: "Misfit",
  named: "Misfit, with the true fault named first",
  overfitted: "Overfitted",
  mixed: "Mixed evidence",
  "no-evidence": "No evidence of misfit",
  none: "No verdict",
};

function verdictTable({ verdict }: SimulationReport) {
  if (!verdict) return undefined;
  const rows = Object.entries(verdictNames).flatMap(([key, name]) => {
    const rate = verdict[key as keyof typeof verdictNames];
    return rate ? { ...rate, name } : [];
  });
  const columns = namedRateColumns("Verdict", "Share");
  return table({ name: "verdicts", caption: "How often each verdict came", rows, columns });
}

function epsilonView({ epsilon }: SimulationReport) {
  if (!epsilon) return undefined;
  return paragraph(
    `Mean epsilon is ${threeDigits(epsilon.mean)} (error ${threeDigits(epsilon.error)}), against a tolerance of ${threeDigits(epsilon.epsilon0)}. Epsilon: ${generalTerms.epsilon.explanation}`,
  );
}

/** A simulation, finished or under way. */
export function simulationDocument(simulation: SimulationReport): Content {
  const { description, runs, eventRate, settings, tests } = simulation;
  const rows = (Object.keys(testTerms) as TestKey[]).flatMap((key) => {
    const test = tests[key];
    return test?.runs ? { ...test, key } : [];
  });
  const results =
    rows.length === 0
      ? unavailable("No test could be computed in these runs. Try more rows.")
      : [
          paragraph(span("bold", simulationConclusion(simulation))),
          verdictTable(simulation),
          rejectionFigure(rows, settings.alpha),
          settings.fault === undefined && sideBySide(rows.map(statisticFigure)),
          testTable(rows),
          epsilonView(simulation),
          coverageTable(simulation),
        ];
  const facts = `${formatCount(runs)} of ${formatCount(settings.runs)} runs · ${formatPercent(eventRate)} events · seed ${settings.seed}`;
  return section("simulation", "", paragraph(description), small(facts), results);
}
