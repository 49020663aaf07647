import { Refusal, refusal } from "../api/refusal.ts";

const code = "out-of-memory";

// How Emscripten, V8, SpiderMonkey and JavaScriptCore say it.
const signs = /out of memory|\bOOM\b|bad_alloc|allocation failed|(could not|cannot) allocate/i;

export function isOutOfMemory(error: unknown): boolean {
  if (error instanceof Refusal) return error.detail.code === code;
  return signs.test(String(error));
}

export function outOfMemory(): Refusal {
  return refusal(
    code,
    "There is not enough memory for this analysis. Use fewer columns, or reduce the rows to " +
      "trials and events where they are stored: SELECT p, COUNT(y) AS trials, " +
      "SUM(CASE WHEN y = 1 THEN 1 ELSE 0 END) AS events FROM t GROUP BY p.",
  );
}
