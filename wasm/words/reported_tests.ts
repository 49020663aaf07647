import type { Model } from "../api/report.ts";
import type { Test, TestKey } from "../api/results.ts";
import { testOf } from "./test_result.ts";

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
