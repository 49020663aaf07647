import type { Model } from "../api/report.ts";
import { isAvailable, type Test, type TestKey } from "../api/results.ts";
import { testTerms } from "../api/test_table.ts";
import { formatDf, formatSignificant, formatStatistic, pPhrase } from "./format.ts";

/** The test, if it could be had and is of the kind that has a statistic. */
export function testOf({ tests }: Pick<Model, "tests">, key: TestKey): Test | undefined {
  const test = tests[key];
  return isAvailable(test) && "statistic" in test ? test : undefined;
}

/** "C = 6.299 on 8 df, p = 0.614" */
export function testResult(key: TestKey, test: Test, alpha: number): string {
  const df = formatDf(test);
  const parts = [
    "epsilon" in test && "epsilon0" in test
      ? `epsilon = ${formatSignificant(Number(test.epsilon))} against a tolerance of ${formatSignificant(Number(test.epsilon0))}`
      : `${testTerms[key].symbol} = ${formatStatistic(test.statistic)}${df && ` on ${df} df`}`,
  ];
  if (test.p !== null) parts.push(pPhrase(test.p, alpha));
  if (test.bootstrapP !== undefined) parts.push(`bootstrap ${pPhrase(test.bootstrapP, alpha)}`);
  return parts.join(", ");
}

/** The advised tests, the Hosmer–Lemeshow test, and the others that can move a verdict. */
export function reportedTests(model: Model): { key: TestKey; test: Test }[] {
  const keys = new Set<TestKey>([...model.advice.tests, "hosmerLemeshow", "lipsitz", "brant"]);
  // Defaults that move together make it meaningless.
  if (keys.has("defaultLevel")) keys.delete("hosmerLemeshow");
  return [...keys].flatMap((key) => {
    const test = testOf(model, key);
    return test ? { key, test } : [];
  });
}
