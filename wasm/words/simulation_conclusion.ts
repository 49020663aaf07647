import type { TestKey } from "../api/results.ts";
import type { SimulatedTest, SimulationReport } from "../api/simulation.ts";
import { testTerms } from "../api/test_table.ts";
import { capitalized, formatPercent, listed, present } from "./format.ts";

function levelSentence({ tests, settings: { alpha } }: SimulationReport): string {
  const all = (Object.entries(tests) as [TestKey, SimulatedTest][]).filter(
    ([, { runs }]) => runs > 0,
  );
  const rows = all.filter(([, { standing }]) => standing);
  const clause = (side: "above" | "below", how: string) => {
    const names = rows
      .filter(([, { standing }]) => standing === side)
      .map(([key, test]) => `${testTerms[key].phrase} (${formatPercent(test.rejectionRate)})`);
    return (
      names.length > 0 &&
      `${listed(names)} reject${names.length === 1 ? "s" : ""} this true model ${how}`
    );
  };
  const clauses = present([clause("above", "too often"), clause("below", "too rarely")]);
  if (clauses.length > 0) return `${capitalized(clauses.join("; "))}.`;
  if (rows.length === 0) return "No test that claims a level could be computed in these runs.";
  const rates = rows.map(([, { rejectionRate }]) => rejectionRate);
  const span = [
    ...new Set([Math.min(...rates), Math.max(...rates)].map((rate) => formatPercent(rate))),
  ];
  const exempt = all.flatMap(([key, { standing }]) => (standing ? [] : testTerms[key].phrase));
  const which = exempt.length > 0 ? `Apart from ${listed(exempt)}, each test` : "Each test";
  const seen = `${which} rejects this true model in ${span.join(" to ")} of the data sets`;
  return rows.every(([, { standing }]) => standing === "near")
    ? `${seen}: about ${formatPercent(alpha)}, as it should.`
    : `${seen}. It takes more runs to tell whether each holds its level of ${formatPercent(alpha)}.`;
}

/** What a simulation shows, in a sentence. */
export function simulationConclusion(simulation: SimulationReport): string {
  const { settings, tests, verdict } = simulation;
  const rateOf = (key: TestKey) => formatPercent(tests[key]?.rejectionRate ?? 0);
  if (settings.scenario !== undefined) {
    const flaw = ["a true model", "a flaw too small to matter", "a large flaw"][
      (settings.scenario - 1) % 3
    ];
    return `The classic test rejects ${flaw} in ${rateOf("hosmerLemeshow")} of the data sets, and the large-sample test in ${rateOf("largeSample")}.`;
  }
  if (settings.fault === undefined || !verdict) return levelSentence(simulation);
  const misfit = formatPercent(verdict.misfit.rate);
  return verdict.named
    ? `The verdict catches this fault in ${misfit} of the data sets, and names it in ${formatPercent(verdict.named.rate)}; the Hosmer–Lemeshow test alone catches it in ${rateOf("hosmerLemeshow")}.`
    : `The verdict wrongly finds a misfit in ${misfit} of the data sets, and the Hosmer–Lemeshow test alone in ${rateOf("hosmerLemeshow")}.`;
}
